package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.RECLASSIFICATION;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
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
    private static final String RECLASSIFIED =
            "AEMO (?:has (?:therefore |now |accordingly )?reclassified|reclassifies|will reclassify)\\b";
    private static final Pattern DECLARED = pattern(RECLASSIFIED);
    private static final Pattern DECLARED_FROM =
            pattern(RECLASSIFIED + GAP + " (?:from|at) " + TIME + "(?=,? until|\\.|$)");
    private static final Pattern DURATION = pattern("^Duration ?: ?(?:from )?" + TIME);
    private static final Pattern FIXED_DURATION = pattern("^Duration ?: ?(?:from )?" + PERIOD);
    private static final Pattern ANY_DURATION = pattern("^Duration ?:");
    private static final Pattern CANCELLATION_TIME = pattern("^Cancellation time ?: ?" + TIME);
    private static final Pattern CANCELLED =
            pattern("(?:\\bcancell?ed the reclassification\\b" + GAP + "|\\breclassification\\b" + GAP
                    + " (?:is|has been|was) cancell?ed|\\breverted to (?:an? )?non-credible(?: contingency event)?) (?:at|from) "
                    + TIME + "(?=\\.|$)");
    private static final Pattern PLANT = NoticePatterns.pattern(
            "^(?:Lines?|Circuits?|Equipment|Plant|Elements?)(?:\\(s\\))? ?: ?(?<plant>.{3,300}?)(?: and|\\.)?$");
    private static final Pattern CAUSE = pattern(
            "\\bdue to (?:the )?(?:existence of )?(?<cause>lightning|bushfires?|severe weather|widespread abnormal conditions?)");

    private ReclassificationNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        // Where a notice gives several times, nothing says which belongs to which plant.
        if (Stream.of(ANY_DURATION, CANCELLATION_TIME)
                .anyMatch(field -> field.matcher(notice.text()).results().count() > 1)) {
            return List.of();
        }
        String plant = notice.find(PLANT).map(line -> line.group("plant")).orElse(null);
        return notice
                .find(CANCELLATION_TIME)
                .or(() -> notice.stated(CANCELLED))
                .map(match -> ConditionStatement.ends(
                        RECLASSIFICATION,
                        notice.regions(),
                        notice.actualTime(match).end()))
                .or(() -> notice.isCancellation() ? Optional.empty() : start(notice))
                .map(statement -> statement.about(plant))
                .stream()
                .toList();
    }

    private static Optional<ConditionStatement> start(NoticeWording notice) {
        Optional<Matcher> declared =
                notice.find(DECLARED).filter(match -> !notice.mentions("no longer reasonably possible"));
        if (declared.isEmpty()) {
            return Optional.empty();
        }
        List<Region> regions = notice.regions();
        // With no time of its own, only what AEMO "has" reclassified is known to hold when the notice is published.
        boolean holds = notice.find(ANY_DURATION).isEmpty()
                && notice.stated(DECLARED)
                        .filter(match -> !match.group().contains("will"))
                        .isPresent();
        return notice.find(DURATION)
                .or(() -> notice.stated(DECLARED_FROM))
                .map(match -> ConditionStatement.starts(
                        RECLASSIFICATION, regions, notice.time(match).start()))
                .or(() -> holds ? Optional.of(ConditionStatement.holds(RECLASSIFICATION, regions)) : Optional.empty())
                .map(statement -> statement
                        .until(notice.find(FIXED_DURATION)
                                .map(match -> notice.period(match).end())
                                .orElse(null))
                        .noting(NoticePatterns.find(CAUSE, notice.subject())
                                .map(cause -> "Due to " + cause.group("cause").toLowerCase(Locale.ROOT) + ".")
                                .orElse(null)));
    }
}
