package org.gridledger.app.cache;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.testing.SyntheticNotices;

/** Invented notices that cite, end, correct and retract one another, some months later and some in unknown words. */
final class RandomNotices {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.ROOT);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HHmm' hrs'", Locale.ROOT);
    private static final DateTimeFormatter INTERVAL = DateTimeFormatter.ofPattern("dd-MMM-yyyy HH:mm", Locale.ENGLISH);
    private static final int FIRST_NUMBER = 900_990;
    private static final int NUMBERS = 40;

    private final Random random;

    /** Notices come in any order, so one may be cited before it is held. */
    private final List<Integer> unused =
            new ArrayList<>(IntStream.range(0, NUMBERS).boxed().toList());

    RandomNotices(Random random) {
        this.random = random;
        Collections.shuffle(unused, random);
    }

    String anyNumber() {
        return String.valueOf(FIRST_NUMBER + random.nextInt(NUMBERS));
    }

    /** The events of one more notice. Each number has its own kind and time, and its neighbour below is what it cites. */
    List<Event> next() {
        if (unused.isEmpty()) {
            return List.of();
        }
        int index = unused.remove(0);
        int cited = FIRST_NUMBER + index - 1;
        OffsetDateTime about = SyntheticMarket.START.plusDays(1 + index / 5).plusHours(10);
        OffsetDateTime late = about.plusDays(20 + 3 * index);
        OffsetDateTime soon = about.plusMinutes(5 + 7 * index);
        String when = CLOCK.format(about) + " " + DAY.format(about);
        String declaration = "AEMO declares a scheduling error under NER 3.8.24 from trading interval " + when
                + " to trading interval " + CLOCK.format(about.plusMinutes(30 + 5 * (index % 2))) + " "
                + DAY.format(about) + ".";
        String lor = "An Actual LOR2 condition has been declared for the NSW region from " + when + ".";
        return switch (index % 10) {
            case 0 -> notice(index, soon, "Actual Lack Of Reserve Level 2 (LOR2) in the NSW Region", lor);
            case 1 ->
                switch (random.nextInt(3)) {
                    case 0 ->
                        notice(
                                index,
                                soon.plusHours(2),
                                "Cancellation of the Actual LOR2 in the NSW region",
                                "The Actual LOR2 Condition in the NSW Region advised in Market Notice No." + cited
                                        + " is cancelled at " + CLOCK.format(about.plusHours(2)) + ".");
                    case 1 ->
                        notice(
                                index,
                                late,
                                "Correction - Actual Lack Of Reserve Level 2 (LOR2) in the VIC Region",
                                "Refer to Market Notice " + cited + ".\n" + lor.replace("NSW", "VIC"));
                    default -> notice(index, late, "Correction", "Market Notice " + cited + " wants a second look.");
                };
            case 2 -> notice(index, late.minusDays(4), "Declaration of scheduling error", declaration);
            case 3 ->
                switch (random.nextInt(3)) {
                    case 0 ->
                        notice(
                                index,
                                late,
                                "Cancellation - Declaration of scheduling error",
                                "Market Notice " + cited + " is cancelled.");
                    case 1 ->
                        notice(
                                index,
                                late,
                                "Correction - Declaration of scheduling error",
                                "Refer to Market Notice " + cited + ".\n" + declaration);
                    default ->
                        notice(
                                index,
                                late,
                                "Scheduling error",
                                "AEMO is of two minds about the scheduling error of " + DAY.format(about) + ".");
                };
            case 4 ->
                notice(
                        index,
                        late,
                        "Prices for interval " + INTERVAL.format(about) + " have been revised",
                        "Prices have been revised for trading interval " + INTERVAL.format(about)
                                + ", following over-constrained dispatch.");
            case 5, 7 ->
                notice(
                        index,
                        soon,
                        "Reclassification of a Non-Credible Contingency Event: Alpha - Beta lines in TAS1",
                        "AEMO has reclassified it as a credible contingency event.\nRegion: TAS1\nDuration: "
                                + DAY.format(about) + " 10:00 until further notice\nConstraint set(s) invoked: T-ALBE");
            case 6 -> notice(index, late, "Retraction", "Market Notice " + cited + " was published in error.");
            case 8 ->
                notice(
                        index,
                        soon,
                        "Non-credible contingency event - SA region",
                        "At " + CLOCK.format(about) + " the North - South 275 kV line tripped.");
            default -> notice(index, soon, "Load shedding in the SA region", "Some load shedding might be afoot.");
        };
    }

    private static List<Event> notice(int index, OffsetDateTime at, String subject, String text) {
        return SyntheticNotices.notice(FIRST_NUMBER + index, MarketTime.iso(at), subject, text);
    }
}
