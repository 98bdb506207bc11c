package org.gridledger.importing.wem;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.FacilityEvent.FacilityOutagesPublished;
import org.gridledger.events.FacilityEvent.PublishedOutage;
import org.gridledger.events.FacilityEvent.Stage;
import org.gridledger.events.OutageKind;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableColumns;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** AEMO's table of WEM outages: a row for each interval, facility and kind, with an ex-ante and an ex-post quantity. */
public final class OutageTable implements TableReader {
    private static final String INTERVAL = "Trading Interval";
    private static final String DAY = "Trading Date";
    private static final String NUMBER = "Interval Number";
    private static final String FACILITY = "Facility Code";
    private static final String KIND = "Outage Type";
    private static final String EXTRACTED = "Extracted At";
    private static final String EX_ANTE = "Ex-Ante Outage (MW)|Ex-Ante Outage MW";
    private static final String EX_POST = "Ex-Post Outage (MW)|Ex-Post Outage MW";
    private static final TableSignature SHAPE =
            TableSignature.of("WEM outages", INTERVAL, FACILITY, KIND).toldBy(EX_ANTE, EX_POST);

    private record Key(String facility, OutageKind kind) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::facility).thenComparing(Key::kind);
    }

    private record Listed(PublishedOutage outage, TableRow row) {}

    private final Set<OffsetDateTime> extractions = ConcurrentHashMap.newKeySet();

    /** Why a file is not read, if it starts as the outages of the five-minute market do, in a table or in JSON. */
    public static Optional<String> laterLayoutIn(String head) {
        String names = Text.folded(head);
        return (names.contains("commencementinterval") && names.contains("outage"))
                        || Stream.of("dispatchinterval", "facilitycode", "outagetype")
                                .allMatch(names::contains)
                ? Optional.of(
                        "it has WEM outages in the five-minute layout used since October 2023, which is not read. Only the half-hourly table of the market before then is, with its column "
                                + INTERVAL + ".")
                : Optional.empty();
    }

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public Predicate<TableRow> rowFilter(TableColumns columns) {
        return row -> {
            extractionOf(row).ifPresent(extractions::add);
            return true;
        };
    }

    @Override
    public Group groupOf(TableRow row) {
        return Group.of(intervalOf(row).startSecond());
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        WemInterval interval = intervalOf(rows.get(0));
        for (TableRow row : rows) {
            checkAgainstTradingDay(row, interval);
            if (row.optionalText(EX_ANTE) == null && row.optionalText(EX_POST) == null) {
                throw row.refusal(
                        row.columns().has(EX_ANTE) ? EX_ANTE : EX_POST,
                        "the row has neither an ex-ante nor an ex-post quantity. Fill one in, or remove the row.");
            }
        }
        Map<Optional<OffsetDateTime>, List<TableRow>> byExtraction = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> extractionOf(row).or(this::onlyExtraction), LinkedHashMap::new, Collectors.toList()));
        byExtraction.forEach((extracted, together) -> {
            for (Stage stage : Stage.values()) {
                List<Listed> listed = listed(together, stage == Stage.EX_ANTE ? EX_ANTE : EX_POST);
                if (!listed.isEmpty()) {
                    sink.publish(
                            new FacilityOutagesPublished(
                                    extracted.orElseGet(() -> due(interval, stage)),
                                    interval,
                                    stage,
                                    listed.stream().map(Listed::outage).toList(),
                                    extracted.isEmpty()),
                            listed.stream()
                                    .mapToLong(one -> one.row.line())
                                    .min()
                                    .orElseThrow(),
                            listed.stream()
                                    .collect(Collectors.toMap(
                                            one -> FacilityOutagesPublished.row(
                                                    one.outage.facility(), one.outage.kind()),
                                            one -> one.row.line())));
                }
            }
        });
        sink.count("WEM outage rows", rows.size());
    }

    /** An undated figure stands at the latest time by which it was due, so that looking back never shows it early. */
    private static OffsetDateTime due(WemInterval interval, Stage stage) {
        return stage == Stage.EX_ANTE ? interval.start() : interval.loggingDeadline();
    }

    /** A file may give its time of extraction once, for all its rows. */
    private Optional<OffsetDateTime> onlyExtraction() {
        return extractions.size() == 1 ? extractions.stream().findFirst() : Optional.empty();
    }

    private static Optional<OffsetDateTime> extractionOf(TableRow row) {
        return Optional.ofNullable(row.optional(EXTRACTED, MarketTime.WEM::parse));
    }

    private static WemInterval intervalOf(TableRow row) {
        return row.required(INTERVAL, WemInterval::parse);
    }

    /** The table names each interval twice, which shows up lost times, swapped dates and shifted clocks. */
    private static void checkAgainstTradingDay(TableRow row, WemInterval interval) {
        LocalDate day = row.optional(DAY, text -> MarketTime.WEM.parse(text).toLocalDate());
        Integer number = row.optionalInteger(NUMBER);
        if ((day != null && !day.equals(interval.tradingDay())) || (number != null && number != interval.number())) {
            throw row.refusal(
                    INTERVAL,
                    interval.plain() + " starts interval " + interval.number() + " of trading day "
                            + MarketTime.day(interval.tradingDay()) + ", but the row's " + DAY + " and " + NUMBER
                            + " name another. Check that the dates are day first, and the times WEM time.");
        }
    }

    private static List<Listed> listed(List<TableRow> rows, String column) {
        SortedMap<Key, Listed> byKey = new TreeMap<>(Key.ORDER);
        for (TableRow row : rows) {
            Key key = new Key(row.text(FACILITY), row.required(KIND, OutageTable::kind));
            BigDecimal mw = row.optionalDecimal(column);
            if (mw == null) {
                continue;
            }
            if (mw.signum() < 0) {
                throw row.refusal(column, Decimals.plain(mw) + " is negative. An outage is zero or more MW.");
            }
            PublishedOutage outage =
                    new PublishedOutage(key.facility, row.optionalText("Participant Code"), key.kind, mw);
            Listed earlier = byKey.putIfAbsent(key, new Listed(outage, row));
            if (earlier != null && earlier.outage.outageMw().compareTo(mw) != 0) {
                throw row.refusal(
                        column,
                        "line " + earlier.row.line() + " gives another quantity for the same interval,"
                                + " facility and outage type. Keep one, or their sum.");
            }
        }
        return List.copyOf(byKey.values());
    }

    private static OutageKind kind(String text) {
        return Arrays.stream(OutageKind.values())
                .filter(kind -> Text.of(kind).equals(Text.folded(text)))
                .findFirst()
                .orElseThrow(() -> new BadInput(Text.quoted(text) + " is not Planned, Forced or Consequential."));
    }
}
