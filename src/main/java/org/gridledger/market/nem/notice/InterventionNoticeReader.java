package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.INTERVENTION;
import static org.gridledger.market.nem.notice.NoticePhrases.ANY_TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.DAY;
import static org.gridledger.market.nem.notice.NoticePhrases.PERIOD;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.REGIONS;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.UNDER_RULE;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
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
    private static final String CONTRACTS = "(?:the )?reserve contract(?:s|\\(s\\))?";
    private static final String USED = "(?:dispatched|activated)(?:/activated)?";
    private static final String RESERVES = CONTRACTS + " (?:was|were|has been|have been) " + USED;
    private static final String EVENT = "(?:(?:the|an) )?(?:AEMO )?intervention event";
    private static final String EXPECTED_UNTIL =
            "(?: and is (?:forecast|expected) to (?:apply|stay in place|remain in place) until (?<until>" + ANY_TIME
                    + "))?";
    private static final String PURPOSE = "to (?:maintain|restore|re-establish|return) the power system (?:in|to) a"
            + " (?:secure|satisfactory|reliable) operating state";
    private static final String RESERVES_OVER = "(?:the )?(?:activation|dispatch|use) of (?:all )?(?:RERT|" + CONTRACTS
            + ") (?:(?:has )?(?:ended|ceased)|is over)";

    /** A notice to one participant is about one of an event's directions, and load shedding is its own condition. */
    private static final Pattern OTHER_SUBJECT =
            pattern("\\bissued to\\b|\\bload (?:shed|restor)|\\bpossible\\b|\\bintention\\b|\\bforeseeable\\b");

    private static final Pattern EVENT_ENDED =
            pattern(EVENT + PLACE + "?(?: and (?:all )?(?:associated )?directions?)? "
                    + "(?:(?:is|are|was|were|has|have)(?: been)? )?(?:cancell?ed|ended|ends|ceased)" + AT);
    private static final Pattern RESERVES_ENDED = pattern(RESERVES_OVER + AT);
    private static final Pattern DIRECTION_ENDED =
            pattern("(?:(?:the|all) )?directions?(?: issued to (?:a participant|participants)" + PLACE
                    + "?)? (?:(?:is|are|was|were|has been|have been) )?cancell?ed" + AT);
    private static final Pattern RESERVES_USED = pattern(RESERVES + " from " + PERIOD);
    private static final List<Pattern> STARTED = Stream.of(
                    RESERVES + AT,
                    EVENT + " (?:(?:that|which) commenced(?=[\\s\\S]{0,80} is continuing)|commenced)" + AT
                            + "(?: is continuing)?",
                    "AEMO declares all (?:trading|dispatch) intervals during the event to be intervention (?:price )?"
                            + "(?:trading|dispatch) intervals,? commencing(?: from| at| with)? " + TIME,
                    "(?:the )?directions? (?:was|were) issued" + AT)
            .map(start -> pattern(start + EXPECTED_UNTIL))
            .toList();
    private static final Pattern DIRECTED =
            pattern("(?:In accordance with section 116 of the National Electricity Law,? )?"
                    + "AEMO (?:has )?issued (?:a direction|directions) to (?:a participant|participants)" + PLACE
                    + "?");
    private static final Pattern HEADING =
            pattern(EVENT + ", Reliability and Emergency Reserve Trader \\(RERT\\) ?- ?" + REGIONS + " ?- ?" + DAY);
    private static final Pattern NEEDED = pattern("(?:The directions? (?:was|were) necessary|AEMO has " + USED + " "
            + CONTRACTS + ") (?<purpose>" + PURPOSE + ")");
    private static final Pattern BACKGROUND = anyOf(
            "For the purposes of the National Electricity Rules,? this is a direction" + UNDER_RULE,
            "AEMO may issue or revoke additional directions in order to meet the current requirement, unless sufficient market response is provided",
            "A further market notice will be issued when all directions related to this requirement have been cancelled",
            "The issue of the direction commences " + EVENT,
            "Intervention pricing (?:does not apply|applies|will apply|may apply) to this " + EVENT,
            "AEMO has implemented " + EVENT + " for the duration " + CONTRACTS + " is " + USED + "/?",
            "To facilitate the RERT process, constraints commencing with the following identifiers may be evident at various"
                    + " times in dispatch[,:]?(?: #RT_\\w+){1,5}");
    private static final Pattern BACKGROUND_OF_END = pattern(RESERVES_OVER + "|" + DIRECTION_ENDED.pattern());

    private InterventionNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        if (notice.subjectHas(OTHER_SUBJECT)) {
            return List.of();
        }
        String means = notice.mentions("(rert)", "rert ", "reserve contract")
                ? "RERT"
                : notice.mentions("direction") ? "direction" : null;
        notice.passOver(BACKGROUND);
        String heading = notice.stated(HEADING).map(Matcher::group).orElse("");
        Optional<ConditionStatement> end = end(notice, heading);
        end.ifPresent(any -> notice.passOver(BACKGROUND_OF_END));
        return end
                .or(() -> notice.isCancellation() ? Optional.empty() : start(notice, heading))
                .map(statement -> statement.about(means))
                .stream()
                .toList();
    }

    private static Optional<ConditionStatement> end(NoticeWording notice, String heading) {
        Optional<NoticeTime> used = notice.mentions("ended", "end of")
                ? notice.stated(RESERVES_USED).map(notice::period)
                : Optional.empty();
        Optional<Matcher> ended = notice.stated(EVENT_ENDED).or(() -> notice.stated(RESERVES_ENDED));
        if (used.isPresent()) {
            return used.map(period -> ConditionStatement.starts(INTERVENTION, notice.regionsIn(heading), period.start())
                    .until(ended.map(match -> endIn(match, notice)).orElse(period.end())));
        }
        // Other directions may go on, so the cancellation of one names no region: it ends only an event that it cites.
        return ended.map(match -> ConditionStatement.ends(
                        INTERVENTION, notice.regionsIn(heading + " " + match.group()), endIn(match, notice)))
                .or(() -> notice.isCancellation()
                        ? notice.stated(DIRECTION_ENDED)
                                .map(match -> ConditionStatement.ends(INTERVENTION, List.of(), endIn(match, notice)))
                        : Optional.empty());
    }

    /** A direction is often cancelled some hours ahead, so a dated end may be up to a day after its notice. */
    private static OffsetDateTime endIn(Matcher match, NoticeWording notice) {
        OffsetDateTime end = notice.time(match).end();
        BadInput.unless(end.isBefore(notice.issued().plusDays(1)), "the end is well after the notice.");
        return end;
    }

    /** A notice may give the start in two ways, such as the time of a direction and its first interval. The first wording counts. */
    private static Optional<ConditionStatement> start(NoticeWording notice, String heading) {
        Optional<Matcher> directed = notice.stated(DIRECTED);
        List<Region> regions = notice.regionsIn(directed.map(Matcher::group).orElse(heading));
        List<Matcher> starts = STARTED.stream()
                .flatMap(wording -> notice.stated(wording).stream())
                .toList();
        OffsetDateTime expectedEnd = starts.stream()
                .flatMap(match -> Stream.ofNullable(match.group("until")))
                .map(until -> NoticeTime.parse(until, notice.issued()).end())
                .findFirst()
                .orElse(null);
        return starts.stream()
                .findFirst()
                .map(match -> ConditionStatement.starts(
                        INTERVENTION, regions, notice.time(match).start()))
                .or(() -> directed.map(match -> ConditionStatement.holds(INTERVENTION, regions)))
                .map(statement -> statement
                        .forecastUntil(expectedEnd)
                        .noting(notice.stated(NEEDED)
                                .map(needed -> "Needed "
                                        + needed.group("purpose")
                                                .replace('\n', ' ')
                                                .toLowerCase(Locale.ROOT) + ".")
                                .orElse(null)));
    }
}
