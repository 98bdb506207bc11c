package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.INTERVENTION;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;

/** AEMO intervention events: directions (NER 4.8.9) and the use of emergency reserves, or RERT (3.20). */
final class InterventionNoticeReader {
    private static final String AT = ":? (?:with effect from|at|from|as of):? " + TIME;
    private static final String RESERVES =
            "reserve contract(?:s|\\(s\\))? (?:was|were|has been|have been) (?:dispatched|activated)(?:/activated)?";

    /** A notice to one participant is about one of an event's directions, and load shedding is its own condition. */
    private static final Pattern OTHER_SUBJECT =
            pattern("\\bissued to\\b|\\bload (?:shed|restor)|\\bpossible\\b|\\bintention\\b|\\bforeseeable\\b");

    private static final Pattern EVENT_ENDED =
            pattern("\\bintervention event(?: and (?:all )?(?:associated )?directions?)? "
                    + "(?:(?:is|are|was|were|has|have)(?: been)? )?(?:cancell?ed|ended|ceased)" + AT);
    private static final Pattern RESERVES_ENDED = pattern(
            "\\b(?:activation|dispatch) of (?:all |the )?(?:RERT|reserve contract(?:s|\\(s\\))?) (?:has )?(?:ended|ceased)"
                    + AT);
    private static final Pattern DIRECTION_ENDED =
            pattern("\\bdirections? (?:(?:is|are|was|were|has been|have been) )?cancell?ed" + AT);
    private static final Pattern RESERVES_USED = pattern(RESERVES + " from " + PERIOD);
    private static final Pattern RESERVES_STARTED = pattern(RESERVES + AT);
    private static final Pattern EVENT_STARTED = pattern("\\bintervention event (?:that |which )?commenced" + AT);
    private static final Pattern INTERVALS_DECLARED =
            pattern("AEMO declares all" + GAP + "\\bintervention" + GAP + "\\bcommencing(?: from| at| with)? " + TIME);
    private static final Pattern DIRECTED = pattern("AEMO (?:has )?issued (?:a direction|directions) to\\b");
    private static final Pattern DIRECTED_AT = pattern("\\bdirections? (?:was|were) issued" + AT);
    private static final Pattern FORECAST_END =
            pattern("(?:forecast|expected) to (?:apply|stay in place|remain in place) until " + TIME);
    private static final Pattern PURPOSE =
            pattern("\\bto (?:maintain|restore|re-establish|return) the power system (?:in|to) a \\w+ operating state");

    private InterventionNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        if (notice.subjectHas(OTHER_SUBJECT)) {
            return List.of();
        }
        String means = notice.mentions("(rert)", "rert ", "reserve contract")
                ? "RERT"
                : notice.mentions("direction") ? "direction" : null;
        return end(notice)
                .or(() -> notice.isCancellation() ? Optional.empty() : start(notice))
                .map(statement -> statement.about(means))
                .stream()
                .toList();
    }

    private static Optional<ConditionStatement> end(NoticeWording notice) {
        Optional<NoticeTime> used = notice.stated(RESERVES_USED)
                .filter(match -> notice.mentions("ended", "end of"))
                .map(notice::period);
        Optional<OffsetDateTime> ended = notice.stated(EVENT_ENDED)
                .or(() -> notice.stated(RESERVES_ENDED))
                .map(match -> endIn(match, notice));
        if (used.isPresent()) {
            return used.map(period -> ConditionStatement.starts(INTERVENTION, notice.regions(), period.start())
                    .until(ended.orElse(period.end())));
        }
        // Other directions may go on, so the cancellation of one names no region: it ends only an event that it cites.
        return ended.map(time -> ConditionStatement.ends(INTERVENTION, notice.regions(), time))
                .or(() -> notice.stated(DIRECTION_ENDED)
                        .filter(match -> notice.isCancellation() && !notice.mentions("continu", "remain"))
                        .map(match -> ConditionStatement.ends(INTERVENTION, List.of(), endIn(match, notice))));
    }

    /** A direction is often cancelled some hours ahead, so a dated end may be up to a day after its notice. */
    private static OffsetDateTime endIn(Matcher match, NoticeWording notice) {
        OffsetDateTime end = notice.time(match).end();
        BadInput.unless(end.isBefore(notice.issued().plusDays(1)), "the end is well after the notice.");
        return end;
    }

    private static Optional<ConditionStatement> start(NoticeWording notice) {
        List<Region> regions = notice.regions();
        return Stream.of(RESERVES_STARTED, EVENT_STARTED, INTERVALS_DECLARED, DIRECTED_AT)
                .flatMap(wording -> notice.stated(wording).stream())
                .findFirst()
                .map(match -> ConditionStatement.starts(
                        INTERVENTION, regions, notice.time(match).start()))
                .or(() -> notice.stated(DIRECTED).map(match -> ConditionStatement.holds(INTERVENTION, regions)))
                .map(statement -> statement
                        .forecastUntil(notice.find(FORECAST_END)
                                .map(end -> notice.time(end).end())
                                .orElse(null))
                        .noting(notice.stated(PURPOSE)
                                .map(purpose -> "Needed "
                                        + purpose.group().replace('\n', ' ').toLowerCase(Locale.ROOT) + ".")
                                .orElse(null)));
    }
}
