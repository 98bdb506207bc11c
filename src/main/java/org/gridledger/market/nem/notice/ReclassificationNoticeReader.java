package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.RECLASSIFICATION;
import static org.gridledger.market.nem.notice.NoticePhrases.NAME;
import static org.gridledger.market.nem.notice.NoticePhrases.NOTICES;
import static org.gridledger.market.nem.notice.NoticePhrases.OPEN_ENDED;
import static org.gridledger.market.nem.notice.NoticePhrases.PERIOD;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.market.nem.Region;

/** A non-credible contingency reclassified as credible (NER 4.2.3A), and its return to non-credible. */
final class ReclassificationNoticeReader {
    private static final String CAUSES = "(?:lightning|bushfires?|severe weather|widespread abnormal conditions?)";
    private static final String DUE_TO =
            "(?: due to (?:the |these )?(?:existence of )?(?:" + CAUSES + "|abnormal conditions|non-credible event))?";
    private static final String EVENT = "(?:the occurrence of )?a non-credible contingency event";
    private static final String AS_CREDIBLE = "(?: as (?:a )?credible(?: contingency(?: event)?)?)?";
    private static final String REVERTED =
            "its classification has reverted to (?:an? )?non-credible(?: contingency event)?";
    private static final String THE_TRIP =
            "AEMO considers the (?:simultaneous )?trip of the following (?:circuits?|lines?|plant)";

    private static final Pattern DECLARED =
            pattern("(?:Accordingly,? )?AEMO (?:has (?:therefore |now |accordingly )?reclassified"
                    + "|reclassifies|(?<will>will) reclassify) (?:it|this(?: event)?|" + EVENT
                    + "(?: involving multiple plant)?)"
                    + DUE_TO + AS_CREDIBLE + "(?: (?:from|at) " + TIME + ")?" + OPEN_ENDED);
    private static final Pattern DURATION =
            pattern("Duration ?: ?(?:from )?(?:" + PERIOD + "|" + TIME + OPEN_ENDED + ")");
    private static final Pattern CANCELLATION_TIME = pattern("Cancellation time ?: ?" + TIME);
    private static final Pattern CANCELLED =
            pattern("(?:(?:Accordingly,? )?(?:AEMO has cancell?ed the reclassification(?: of this event)?"
                    + AS_CREDIBLE + "|" + REVERTED
                    + ")|The reclassification(?: of this event)? (?:is|has been|was) cancell?ed) (?:at|from) "
                    + TIME);
    private static final Pattern PLANT_FIELD =
            pattern("(?:Lines?|Circuits?|Equipment|Plant|Elements?)(?:\\(s\\))? ?: ?(?<plant>" + NAME + ")");
    private static final Pattern CAUSE = pattern("\\bdue to (?:the )?(?:existence of )?(?<cause>" + CAUSES + ")");
    private static final Pattern BACKGROUND_OF_START = anyOf(
            "Reclassification of " + EVENT + AS_CREDIBLE + DUE_TO,
            THE_TRIP + " to now be more likely and reasonably possible",
            "AEMO has identified that " + EVENT
                    + " impacting the power system is more likely to occur and is considered"
                    + " reasonably possible because of the existence of " + CAUSES + "(?:,? namely " + CAUSES + ")?"
                    + PLACE + "?",
            "Need for further measures is being monitored and further measures may be implemented in line with the Power"
                    + " System Security Guidelines(?: \\(SO_OP_3715\\))?",
            "Constraint set(?:s|\\(s\\))? invoked ?: ?(?:NONE|NIL)");
    private static final Pattern BACKGROUND_OF_END = anyOf(
            "Cancellation of (?:the )?reclassification of " + EVENT + AS_CREDIBLE + DUE_TO,
            "(?:" + THE_TRIP + "|AEMO considers " + EVENT + DUE_TO + "(?: advised in " + NOTICES + ")?)"
                    + " is no longer reasonably possible(?: and accordingly " + REVERTED + ")?",
            "There is no longer any (?:lightning|bushfire) activity in the vicinity of the following lines",
            "Accordingly,? " + REVERTED,
            "Constraint set(?:s|\\(s\\))? revoked ?: ?(?:NONE|NIL)");

    private ReclassificationNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        // Where a notice gives several times, nothing says which belongs to which plant.
        if (Stream.of(DURATION, CANCELLATION_TIME)
                .anyMatch(field -> notice.sentences().statements(field).size() > 1)) {
            return List.of();
        }
        String plant = notice.stated(PLANT_FIELD)
                .map(line -> line.group("plant").replaceFirst(" and$", ""))
                .orElse(null);
        return notice
                .stated(CANCELLATION_TIME)
                .or(() -> notice.stated(CANCELLED))
                .map(match -> end(match, notice))
                .or(() -> notice.stated(DECLARED).flatMap(declared -> start(declared, notice)))
                .map(statement -> statement.about(plant))
                .stream()
                .toList();
    }

    private static ConditionStatement end(Matcher match, NoticeWording notice) {
        notice.passOver(BACKGROUND_OF_END);
        return ConditionStatement.ends(
                RECLASSIFICATION, notice.regions(), notice.actualTime(match).end());
    }

    private static Optional<ConditionStatement> start(Matcher declared, NoticeWording notice) {
        notice.passOver(BACKGROUND_OF_START);
        List<Region> regions = notice.regions();
        Optional<Matcher> duration = declared.group("time") == null ? notice.stated(DURATION) : Optional.empty();
        Matcher timed = duration.orElse(declared);
        ConditionStatement statement;
        if (duration.isPresent() && timed.group("first") != null) {
            NoticeTime period = notice.period(timed);
            statement = ConditionStatement.starts(RECLASSIFICATION, regions, period.start())
                    .until(period.end());
        } else if (timed.group("time") != null) {
            statement = ConditionStatement.starts(
                    RECLASSIFICATION, regions, notice.time(timed).start());
        } else if (declared.group("will") == null && !notice.mentions("duration")) {
            // With no time of its own, only what AEMO "has" reclassified is known to hold when the notice is published.
            statement = ConditionStatement.holds(RECLASSIFICATION, regions);
        } else {
            return Optional.empty();
        }
        return Optional.of(statement.noting(NoticePatterns.find(CAUSE, notice.subject())
                .map(cause -> "Due to " + cause.group("cause").toLowerCase(Locale.ROOT) + ".")
                .orElse(null)));
    }
}
