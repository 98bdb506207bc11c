package org.gridledger.bench;

import static org.gridledger.bench.NoticeTemplate.DIRECTED;
import static org.gridledger.bench.NoticeTemplate.DIRECTION_CANCELLED;
import static org.gridledger.bench.NoticeTemplate.DIRECTION_FORESEEN;
import static org.gridledger.bench.NoticeTemplate.LOAD_RECOVERED;
import static org.gridledger.bench.NoticeTemplate.LOAD_TOO_LOW;
import static org.gridledger.bench.NoticeTemplate.NON_CONFORMING;
import static org.gridledger.bench.NoticeTemplate.PRICES_CONFIRMED;
import static org.gridledger.bench.NoticeTemplate.PRICES_UNDER_REVIEW;
import static org.gridledger.bench.NoticeTemplate.RECLASSIFICATION_CANCELLED;
import static org.gridledger.bench.NoticeTemplate.RECLASSIFIED;
import static org.gridledger.bench.NoticeTemplate.RESERVE_FORECAST;
import static org.gridledger.bench.NoticeTemplate.RESERVE_FORECAST_CANCELLED;
import static org.gridledger.bench.NoticeTemplate.RESERVE_FORECAST_UPDATED;
import static org.gridledger.bench.NoticeTemplate.RESERVE_LACKING;
import static org.gridledger.bench.NoticeTemplate.RESERVE_RESTORED;
import static org.gridledger.bench.NoticeTemplate.RESIDUE_MANAGED;
import static org.gridledger.bench.NoticeTemplate.RESIDUE_RELEASED;
import static org.gridledger.bench.NoticeTemplate.ROUTINE;
import static org.gridledger.bench.NoticeTemplate.TRANSFER_LIMITED;
import static org.gridledger.bench.NoticeTemplate.TRANSFER_RESTORED;
import static org.gridledger.bench.NoticeTemplate.TRIPPED;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Something that happens in the market, as the one or more notices that tell of it. How often each happens is an
 * estimate, and not AEMO's measured mix. Rare events, such as load shedding and suspension, are left out.
 */
enum NoticeStory {
    FORECAST_LACK_OF_RESERVE(1100),
    ACTUAL_LACK_OF_RESERVE(70),
    RECLASSIFICATION(1500),
    PRICE_REVIEW(1100),
    NEGATIVE_RESIDUE(420),
    NON_CONFORMANCE(850),
    TRANSFER_LIMIT(300),
    DIRECTION(170),
    TRIP(90),
    MINIMUM_SYSTEM_LOAD(15),
    MAINTENANCE(500);

    /** A region is listed more often the more notices it has. */
    private static final List<String> REGIONS = List.of("NSW NSW NSW NSW QLD QLD QLD SA SA SA VIC VIC TAS".split(" "));

    /** An exporting region, an importing region, and the interconnector between them. */
    private static final List<List<String>> FLOWS = List.of(
            List.of("NSW", "VIC", "VIC1-NSW1"),
            List.of("VIC", "NSW", "VIC1-NSW1"),
            List.of("VIC", "SA", "V-SA"),
            List.of("SA", "VIC", "V-SA"),
            List.of("QLD", "NSW", "NSW1-QLD1"),
            List.of("NSW", "QLD", "NSW1-QLD1"));

    private static final int PAIRS_OF_LINES = 84;
    private static final int PAIRS_WITH_A_SET = 48;
    private static final int TRANSFER_SETS = 150;
    private static final int UNITS = 200;
    private static final List<Integer> DAYS_OF_WARNING = List.of(0, 0, 1, 1, 2, 3, 5);
    private static final List<Integer> FORECAST_UPDATES = List.of(0, 0, 1, 2, 3);
    private static final DateTimeFormatter INTERVAL = SyntheticNotice.format("dd-MMM-uuuu HH:mm");
    private static final DateTimeFormatter EVENT = SyntheticNotice.format("uuuuMMddHHmm");

    private final int timesAYear;

    NoticeStory(int timesAYear) {
        this.timesAYear = timesAYear;
    }

    /** Any story, each as often as it happens. */
    static NoticeStory draw(SplittableRandom random) {
        int left = random.nextInt(
                Stream.of(values()).mapToInt(story -> story.timesAYear).sum());
        for (NoticeStory story : values()) {
            left -= story.timesAYear;
            if (left < 0) {
                return story;
            }
        }
        throw new AssertionError();
    }

    /** Gives the story's last notice, which leads back to the others. It starts as an interval does. */
    SyntheticNotice tell(LocalDateTime start, SplittableRandom random) {
        Map<String, Object> values = new HashMap<>();
        values.put("region", oneOf(REGIONS, random));
        return switch (this) {
            case FORECAST_LACK_OF_RESERVE -> forecast(start, values, random);
            case ACTUAL_LACK_OF_RESERVE -> {
                putReserves(values, chance(92, random) ? 1 : 2, random);
                yield first(start, RESERVE_LACKING, values).then(random.nextInt(30, 200), RESERVE_RESTORED);
            }
            case RECLASSIFICATION -> {
                int pair = putLines(values, random);
                values.put("set", pair < PAIRS_WITH_A_SET ? "S-SYNTH" + pair + "_N-2" : "NONE");
                SyntheticNotice declared = first(start, RECLASSIFIED, values);
                yield chance(99, random)
                        ? declared.then(random.nextInt(30, 480), RECLASSIFICATION_CANCELLED)
                        : declared;
            }
            case PRICE_REVIEW -> {
                values.put("interval", INTERVAL.format(start.plusMinutes(5)));
                values.put("event", EVENT.format(start.plusMinutes(5)));
                yield first(start, PRICES_UNDER_REVIEW, values).then(20, PRICES_CONFIRMED);
            }
            case NEGATIVE_RESIDUE -> {
                List<String> flow = oneOf(FLOWS, random);
                values.putAll(Map.of("exporter", flow.get(0), "importer", flow.get(1), "link", flow.get(2)));
                yield first(start, RESIDUE_MANAGED, values).then(5 * random.nextInt(12, 60), RESIDUE_RELEASED);
            }
            case NON_CONFORMANCE -> {
                values.put("unit", "SYNTH" + random.nextInt(UNITS));
                values.put("since", SyntheticNotice.CLOCK.format(start.minusMinutes(10)));
                values.put("mw", random.nextInt(10, 80));
                yield first(start, NON_CONFORMING, values);
            }
            case TRANSFER_LIMIT -> {
                int set = random.nextInt(TRANSFER_SETS);
                List<String> flow = FLOWS.get(set % FLOWS.size());
                values.putAll(Map.of(
                        "region", flow.get(0), "link", flow.get(2), "line", line(set, 3), "set", "I-SYNTH_" + set));
                SyntheticNotice limited = first(start, TRANSFER_LIMITED, values);
                yield chance(70, random) ? limited.then(random.nextInt(60, 3000), TRANSFER_RESTORED) : limited;
            }
            case DIRECTION -> {
                values.put("region", "SA");
                yield first(start, DIRECTION_FORESEEN, values)
                        .then(random.nextInt(60, 300), DIRECTED)
                        .then(random.nextInt(200, 1200), DIRECTION_CANCELLED);
            }
            case TRIP -> {
                putLines(values, random);
                values.put("mw", random.nextInt(2, 40));
                yield first(start, TRIPPED, values);
            }
            case MINIMUM_SYSTEM_LOAD -> {
                values.put("region", "SA");
                yield first(start, LOAD_TOO_LOW, values).then(random.nextInt(60, 200), LOAD_RECOVERED);
            }
            case MAINTENANCE -> first(start, ROUTINE, values);
        };
    }

    /** A forecast for an evening peak, which may be updated, and is usually cancelled. */
    private static SyntheticNotice forecast(LocalDateTime start, Map<String, Object> values, SplittableRandom random) {
        int days = oneOf(DAYS_OF_WARNING, random);
        // A forecast that is made after midday is for the next day's peak at the soonest.
        values.put("forecastDay", SyntheticNotice.DAY.format(start.plusHours(12).plusDays(days)));
        putReserves(values, chance(60, random) ? 1 : 2, random);
        int longestGapMinutes = 60 + 200 * days;
        SyntheticNotice latest = first(start, RESERVE_FORECAST, values);
        for (int updates = oneOf(FORECAST_UPDATES, random); updates > 0; updates--) {
            latest = latest.then(random.nextInt(30, longestGapMinutes), RESERVE_FORECAST_UPDATED);
        }
        return chance(80, random)
                ? latest.then(random.nextInt(20, longestGapMinutes), RESERVE_FORECAST_CANCELLED)
                : latest;
    }

    private static void putReserves(Map<String, Object> values, int level, SplittableRandom random) {
        values.putAll(Map.of("level", level, "requiredMw", random.nextInt(500, 900), "mw", random.nextInt(200, 500)));
    }

    /** Chooses a pair of lines, which is always in the same region, and gives its number. */
    private static int putLines(Map<String, Object> values, SplittableRandom random) {
        int pair = random.nextInt(PAIRS_OF_LINES);
        values.put("region", REGIONS.get(pair % REGIONS.size()));
        values.put("lines", line(pair, 1) + " and " + line(pair, 2));
        return pair;
    }

    private static String line(int route, int circuit) {
        return "Northtown" + route + " - Southtown" + route + " No." + circuit + " 275 kV line";
    }

    private static SyntheticNotice first(LocalDateTime start, NoticeTemplate template, Map<String, Object> values) {
        return new SyntheticNotice(start.plusSeconds(20), template, values, null);
    }

    private static boolean chance(int percent, SplittableRandom random) {
        return random.nextInt(100) < percent;
    }

    private static <T> T oneOf(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
