package org.gridledger.projections;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.gridledger.text.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * A figure with its doubts. JSON shows the bare value where the figure stands, and lists the doubts as the answer's
 * {@link Qualifier qualifiers}. Everything else prints it through {@link #text}: {@code ArchitectureTest} keeps code that
 * presents answers from taking the value alone.
 *
 * @param value null if it is unknown, where the field's type allows that
 */
public record Qualified<T extends @Nullable Object>(
        @Nullable T value, List<Doubt> doubts) implements Wrapper {
    public static final String UNKNOWN = "unknown";

    public Qualified {
        doubts = doubts.size() < 2
                ? List.copyOf(doubts)
                : doubts.stream().distinct().toList();
    }

    public static <T> Qualified<T> exact(@Nullable T value) {
        return new Qualified<>(value, List.of());
    }

    /** The value of a figure that is always known. */
    public T get() {
        return Objects.requireNonNull(value);
    }

    public boolean isKnown() {
        return value != null;
    }

    public boolean is(T other) {
        return other.equals(value);
    }

    /** Whether it is known and passes a test. */
    public boolean matches(Predicate<T> test) {
        return value != null && test.test(value);
    }

    public boolean has(Doubt.Kind kind) {
        return doubts.stream().anyMatch(doubt -> doubt.kind() == kind);
    }

    /** Something that follows from this figure, and so has its doubts. */
    public <R> Qualified<R> map(Function<T, @Nullable R> result) {
        return new Qualified<>(value == null ? null : result.apply(value), doubts);
    }

    public Qualified<T> with(Collection<Doubt> more) {
        return more.isEmpty()
                ? this
                : new Qualified<>(
                        value, Stream.concat(doubts.stream(), more.stream()).toList());
    }

    /** As {@link #with}, for doubts that would add nothing to "unknown". */
    public Qualified<T> withIfKnown(Collection<Doubt> more) {
        return value == null ? this : with(more);
    }

    /** The doubts that are about the fact itself, and so pass to whatever rests on it. */
    public List<Doubt> disputes() {
        return doubts.stream()
                .filter(doubt -> doubt.kind() == Doubt.Kind.DISPUTED)
                .toList();
    }

    /** The same figure, for a sentence that itself says what disputes it. */
    public Qualified<T> undisputed() {
        return new Qualified<>(
                value,
                doubts.stream()
                        .filter(doubt -> doubt.kind() != Doubt.Kind.DISPUTED)
                        .toList());
    }

    /** The items of a list. Its doubts are about the whole, such as that it may be incomplete, and not about any item. */
    public static <T> List<T> items(Qualified<List<T>> list) {
        return list.get();
    }

    /** The keys of a map. {@link #at} gives each value, with the map's doubts. */
    public static <K, V> Set<K> keys(Qualified<Map<K, V>> map) {
        return map.get().keySet();
    }

    public static <K, V> Qualified<V> at(Qualified<Map<K, V>> map, K key) {
        return map.map(values -> values.get(key));
    }

    /** {@code at least 3 intervals}. */
    public static String count(Qualified<? extends Number> count, String noun) {
        return count.text(number -> Text.count(number.longValue(), noun));
    }

    /** The sum of some known figures, with the doubts of all. */
    public static Qualified<BigDecimal> sum(Stream<Qualified<BigDecimal>> figures) {
        return figures.reduce(
                exact(BigDecimal.ZERO),
                (one, other) -> new Qualified<>(one.get().add(other.get()), one.doubts).with(other.doubts));
    }

    /** One figure less another, with the doubts of both; unknown if either is. */
    public static Qualified<BigDecimal> minus(Qualified<BigDecimal> one, Qualified<BigDecimal> other) {
        return one.value == null || other.value == null
                ? exact(null)
                : new Qualified<>(Decimals.canonical(one.value.subtract(other.value)), one.doubts).with(other.doubts);
    }

    /** Orders known figures by their values. */
    public static <T extends Comparable<? super T>> Comparator<Qualified<T>> byValue() {
        return Comparator.comparing(Qualified::get);
    }

    /** {@code at least 590 minutes}, or {@code $60,000.00 (6 of 12 intervals)}, given how the value alone is worded. */
    public String text(Function<T, String> plain) {
        return bounded(plain) + remarks(doubts);
    }

    /** {@code from no later than 08:10 to 09:00 (disputed)}, or {@code from 08:10, with no end on record}. */
    public static <T> String period(
            Qualified<T> from, Qualified<T> to, Function<T, String> time, Function<T, String> endTime) {
        return "from " + from.bounded(time) + (to.has(Doubt.Kind.OPEN_ENDED) ? ", with " : " to ") + to.bounded(endTime)
                + remarks(from.with(to.doubts).doubts);
    }

    /** {@code $10.00 to $60.00 (12 of 48 intervals)}. */
    public static <T> String range(Qualified<T> lowest, Qualified<T> highest, Function<T, String> plain) {
        return lowest.bounded(plain) + " to " + highest.bounded(plain) + remarks(lowest.with(highest.doubts).doubts);
    }

    /** The words of some doubts, for a column that stands beside their figures. */
    public static String words(Collection<Doubt> doubts) {
        return doubts.stream().map(Doubt::words).distinct().collect(Collectors.joining("; "));
    }

    private String bounded(Function<T, String> plain) {
        Optional<Doubt> open = first(Doubt.Kind.OPEN_ENDED);
        if (open.isPresent() || value == null) {
            return open.map(Doubt::words).orElse(UNKNOWN);
        }
        if (has(Doubt.Kind.AT_LEAST) && has(Doubt.Kind.AT_MOST)) {
            return plain.apply(value) + " (could be more or less)";
        }
        return Stream.of(Doubt.Kind.AT_LEAST, Doubt.Kind.AT_MOST, Doubt.Kind.ABOUT)
                        .flatMap(kind -> first(kind).stream())
                        .map(doubt -> doubt.words() + " ")
                        .collect(Collectors.joining())
                + plain.apply(value);
    }

    private Optional<Doubt> first(Doubt.Kind kind) {
        return doubts.stream().filter(doubt -> doubt.kind() == kind).findFirst();
    }

    private static String remarks(List<Doubt> doubts) {
        String words = words(doubts.stream()
                .filter(doubt -> !doubt.leads() && doubt.kind() != Doubt.Kind.OPEN_ENDED)
                .toList());
        return words.isEmpty() ? "" : " (" + words + ")";
    }

    @Override
    public String toString() {
        return text(String::valueOf);
    }
}
