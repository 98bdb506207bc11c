package org.gridledger.market.nem;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.Threshold.Rule;
import org.jspecify.annotations.Nullable;

/** The dated figures of the automated review test (SO_OP_3705, Appendix B) and the price limits, with a user's own rows. */
public final class Thresholds {
    /** The regions that the test is run for. */
    public static final List<Region> REGIONS = List.of(Region.NSW1, Region.QLD1, Region.SA1, Region.TAS1, Region.VIC1);

    private static final LocalDate TEST_KNOWN_FROM = LocalDate.of(2022, 7, 1);
    private static final LocalDate LIMITS_KNOWN_FROM = LocalDate.of(2002, 4, 1);

    private static final List<Threshold> PUBLISHED = List.of(
            row(TEST_KNOWN_FROM, Rule.PRICE_RATIO, 3),
            new Threshold(TEST_KNOWN_FROM, Rule.PRICE_RATIO, Region.TAS1, null, BigDecimal.valueOf(4)),
            row(TEST_KNOWN_FROM, Rule.PRICE_MINIMUM, 20),
            flow(Interconnector.QNI, Region.QLD1, 240),
            flow(Interconnector.QNI, Region.NSW1, 450),
            flow(Interconnector.TERRANORA, null, 100),
            flow(Interconnector.VIC_NSW, null, 500),
            flow(Interconnector.HEYWOOD, null, 300),
            flow(Interconnector.MURRAYLINK, null, 100),
            flow(Interconnector.BASSLINK, null, 190),
            row(LocalDate.of(2023, 12, 6), Rule.FCAS_VOLUME, 500),
            row(LIMITS_KNOWN_FROM, Rule.PRICE_FLOOR, -1000),
            row(LIMITS_KNOWN_FROM, Rule.PRICE_CAP, 10_000),
            cap(2010, 12_500),
            cap(2012, 12_900),
            cap(2013, 13_100),
            cap(2014, 13_500),
            cap(2015, 13_800),
            cap(2016, 14_000),
            cap(2017, 14_200),
            cap(2018, 14_500),
            cap(2019, 14_700),
            cap(2020, 15_000),
            cap(2021, 15_100),
            cap(2022, 15_500),
            cap(2023, 16_600),
            cap(2024, 17_500),
            cap(2025, 20_300),
            cap(2026, 23_200),
            row(LIMITS_KNOWN_FROM, Rule.CUMULATIVE_PRICE, 150_000),
            cumulative(2010, 187_500),
            cumulative(2012, 193_900),
            cumulative(2013, 197_100),
            cumulative(2014, 201_900),
            cumulative(2015, 207_000),
            cumulative(2016, 210_100),
            cumulative(2017, 212_800),
            cumulative(2018, 216_900),
            cumulative(2019, 221_100),
            cumulative(2020, 224_600),
            cumulative(2021, 226_500),
            // From here the sum is of 2,016 five-minute prices, not 336 half-hour prices.
            row(LocalDate.of(2021, 10, 1), Rule.CUMULATIVE_PRICE, 1_359_100),
            cumulative(2022, 1_398_100),
            cumulative(2023, 1_490_200),
            cumulative(2024, 1_573_700),
            cumulative(2025, 1_823_600),
            cumulative(2026, 2_225_900));

    public static final Thresholds BUILT_IN = new Thresholds(List.of());

    private final List<Threshold> added;

    /** Each rule's rows, with the one that prevails last: the later day, then the added row, then the one for a region. */
    private final Map<Rule, List<Threshold>> byRule;

    private final Map<Region, List<String>> links = new ConcurrentHashMap<>();

    private Thresholds(List<Threshold> added) {
        this.added = List.copyOf(added);
        Comparator<Threshold> generalFirst = Comparator.comparing(row -> row.region() != null);
        this.byRule = Stream.concat(PUBLISHED.stream(), added.stream().sorted(generalFirst))
                .sorted(Comparator.comparing(Threshold::from))
                .collect(Collectors.groupingBy(Threshold::rule));
    }

    public Thresholds plus(List<Threshold> more) {
        return new Thresholds(Stream.concat(added.stream(), more.stream()).toList());
    }

    /** The rows that are not built in. */
    public List<Threshold> added() {
        return added;
    }

    /** The row in force for a region; or, before there was any, the first to come, whose result is only indicative. */
    public Optional<Threshold> nearest(
            Rule rule, Region region, @Nullable String interconnector, DispatchInterval interval) {
        Threshold nearest = null;
        for (Threshold row : rowsOf(rule)) {
            boolean applies = Objects.equals(row.interconnector(), interconnector) && row.covers(region);
            if (applies
                    && (nearest == null
                            || row.hasBegunBy(interval)
                            || row.from().equals(nearest.from()))) {
                nearest = row;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The links that have a flow threshold for a region, on any day. */
    public List<String> interconnectorsOf(Region region) {
        return links.computeIfAbsent(
                region,
                any -> rowsOf(Rule.FLOW_CHANGE).stream()
                        .filter(row -> row.covers(region))
                        .map(row -> Objects.requireNonNull(row.interconnector()))
                        .distinct()
                        .toList());
    }

    /** The cap is indexed each 1 July, so the last one known says nothing of the years after its own. */
    public Optional<BigDecimal> cap(DispatchInterval interval) {
        List<Threshold> caps = rowsOf(Rule.PRICE_CAP);
        LocalDate lastKnown = caps.get(caps.size() - 1).from();
        boolean known = interval.epochDay() <= lastKnown.toEpochDay() || sharesCapYear(lastKnown, interval);
        return known ? limit(Rule.PRICE_CAP, interval) : Optional.empty();
    }

    /** Whether an interval starts in the same July-to-June year as a day. */
    public static boolean sharesCapYear(LocalDate day, DispatchInterval interval) {
        return day.plusMonths(6).getYear() == interval.start().plusMonths(6).getYear();
    }

    public Optional<BigDecimal> floor(DispatchInterval interval) {
        return limit(Rule.PRICE_FLOOR, interval);
    }

    private Optional<BigDecimal> limit(Rule rule, DispatchInterval interval) {
        BigDecimal limit = null;
        for (Threshold row : rowsOf(rule)) {
            limit = row.hasBegunBy(interval) ? row.value() : limit;
        }
        return Optional.ofNullable(limit);
    }

    /** A rule's rows, with the one that prevails last. */
    public List<Threshold> rowsOf(Rule rule) {
        return byRule.getOrDefault(rule, List.of());
    }

    private static Threshold row(LocalDate from, Rule rule, long value) {
        return new Threshold(from, rule, null, null, BigDecimal.valueOf(value));
    }

    private static Threshold cap(int financialYear, long dollars) {
        return row(LocalDate.of(financialYear, 7, 1), Rule.PRICE_CAP, dollars);
    }

    private static Threshold cumulative(int financialYear, long dollars) {
        return row(LocalDate.of(financialYear, 7, 1), Rule.CUMULATIVE_PRICE, dollars);
    }

    private static Threshold flow(Interconnector link, @Nullable Region region, long mw) {
        return new Threshold(TEST_KNOWN_FROM, Rule.FLOW_CHANGE, region, link.id(), BigDecimal.valueOf(mw));
    }
}
