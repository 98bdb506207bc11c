package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.LOAD_SHEDDING;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;

/** Load shedding that AEMO directed. It lasts until restoration is complete, not until restoration begins. */
final class LoadSheddingNoticeReader {
    private static final String DIRECTED = "AEMO (?:has )?(?:directed|instructed) ";
    private static final String COMMENCING = GAP + "\\b(?:(?:commencing|starting)(?: at| from)?|from|at) " + TIME;
    private static final Pattern SHED = pattern(DIRECTED + "load ?shedding\\b" + COMMENCING);
    private static final Pattern RESTORING = pattern(DIRECTED + "load restoration\\b" + COMMENCING);
    private static final Pattern SUBJECT = pattern("\\bload (?:shed|restor)");
    private static final Pattern COMPLETE =
            pattern("(?:\\b(?:direction|instruction)s? (?:(?:is|are|was|has been) )?cancell?ed"
                    + "|\\brestoration (?:as directed )?(?:is|was) completed?):? (?:at|from):? " + TIME);
    private static final Pattern PURPOSE =
            pattern("\\bto (?:restore|maintain) (?:the )?power system(?: security| in a \\w+ operating state)");
    private static final Pattern AMOUNT =
            pattern("\\b(?:instructed|directed) load ?shed(?:ding)? of " + NUMBER + " ?MW");

    private LoadSheddingNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        List<Region> regions = notice.regions();
        Optional<StatedAmount> amount = notice.stated(AMOUNT)
                .map(match ->
                        new StatedAmount("load shed on instruction", NoticeWording.number(match), StatedAmount.MW));
        return notice
                .stated(COMPLETE)
                .filter(match -> notice.subjectHas(SUBJECT))
                .map(match -> ConditionStatement.ends(
                        LOAD_SHEDDING, regions, notice.actualTime(match).end()))
                .or(() -> notice.stated(RESTORING)
                        .map(match -> ConditionStatement.adds(LOAD_SHEDDING, regions)
                                .noting("Restoration was directed from "
                                        + MarketTime.plain(
                                                notice.actualTime(match).start()) + ".")))
                .or(() -> notice.stated(SHED)
                        .filter(match -> !notice.isCancellation())
                        .map(match -> ConditionStatement.starts(
                                        LOAD_SHEDDING,
                                        regions,
                                        notice.actualTime(match).start())
                                .noting(notice.find(PURPOSE)
                                        .map(purpose ->
                                                "Directed " + purpose.group().replace('\n', ' ') + ".")
                                        .orElse(null))))
                .or(() -> amount.map(stated -> ConditionStatement.adds(LOAD_SHEDDING, regions)))
                .map(statement -> statement.with(amount))
                .stream()
                .toList();
    }
}
