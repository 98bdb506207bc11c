package org.gridledger.projections.nem.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One interval's part of a {@link DayTable}, with every publication of each row. The later publication wins. */
public final class PublishedRows<K, V> {
    private static final BigDecimal ROUNDING = new BigDecimal("0.5");

    private final List<Publication> publications;
    private final IntFunction<K> keys;
    private final IntFunction<@Nullable V> values;

    /** Both functions take a row's number in the table. A row with no value is passed over. */
    PublishedRows(List<Publication> publications, IntFunction<K> keys, IntFunction<@Nullable V> values) {
        this.publications = publications;
        this.keys = keys;
        this.values = values;
    }

    /** Those of an interval for which nothing was published. */
    public static <K, V> PublishedRows<K, V> none() {
        return new PublishedRows<>(
                List.of(),
                row -> {
                    throw new NoSuchElementException();
                },
                row -> null);
    }

    /** Oldest first. */
    public List<Publication> publications() {
        return publications;
    }

    /** The events that published any of it, oldest first. */
    public List<Recorded<?>> sources() {
        return publications.stream().<Recorded<?>>map(Publication::source).toList();
    }

    /** Gives every publication of every row, oldest first. */
    public void forEach(BiConsumer<K, PublishedValue<V>> reader) {
        for (Publication publication : publications) {
            for (int row = publication.firstRow(); row < publication.endRow(); row++) {
                V value = values.apply(row);
                if (value != null) {
                    K key = keys.apply(row);
                    reader.accept(key, new PublishedValue<>(value, publication, key));
                }
            }
        }
    }

    /** Gives the current value of each row, in the order of their keys. */
    public void forEachLatest(BiConsumer<K, PublishedValue<V>> reader) {
        if (publications.size() == 1) {
            forEach(reader);
        } else {
            latest().forEach(reader);
        }
    }

    /** Gives each row's publications, oldest first, in the order of their keys. */
    public void forEachRow(BiConsumer<K, List<PublishedValue<V>>> reader) {
        if (publications.size() == 1) {
            forEach((key, value) -> reader.accept(key, List.of(value)));
        } else {
            Map<K, List<PublishedValue<V>>> rows = new TreeMap<>();
            forEach((key, value) ->
                    rows.computeIfAbsent(key, any -> new ArrayList<>()).add(value));
            rows.forEach(reader);
        }
    }

    /** The current value of each row. */
    public Map<K, PublishedValue<V>> latest() {
        Map<K, PublishedValue<V>> latest = new TreeMap<>();
        forEach(latest::put);
        return latest;
    }

    public Optional<PublishedValue<V>> latest(K key) {
        List<PublishedValue<V>> all = all(key);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    /**
     * The doubt about one of a row's figures, if its publications differ on it by more than rounding.
     *
     * @param what such as {@code VIC1's demand in interval 16 May 2019 07:20}
     */
    public List<Doubt> disagreement(K key, Function<V, @Nullable BigDecimal> figure, String what) {
        List<PublishedValue<V>> rows = all(key);
        List<BigDecimal> given = rows.stream()
                .map(row -> figure.apply(row.value()))
                .filter(Objects::nonNull)
                .toList();
        return given.size() < 2
                        || Collections.max(given)
                                        .subtract(Collections.min(given))
                                        .compareTo(ROUNDING)
                                <= 0
                ? List.of()
                : List.of(Doubt.disputed(
                        "Sources disagree on " + what + ": "
                                + Text.list(given.stream().map(Decimals::plain).toList())
                                + ". The last of those is used.",
                        Evidence.of(rows.stream().map(PublishedValue::source).toList())));
    }

    /** Every publication of one row, oldest first. */
    public List<PublishedValue<V>> all(K key) {
        List<PublishedValue<V>> found = new ArrayList<>(1);
        for (Publication publication : publications) {
            for (int row = publication.firstRow(); row < publication.endRow(); row++) {
                V value = key.equals(keys.apply(row)) ? values.apply(row) : null;
                if (value != null) {
                    found.add(new PublishedValue<>(value, publication, key));
                }
            }
        }
        return found;
    }
}
