package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.LOAD_SHEDDING;
import static org.gridledger.market.nem.notice.NoticePhrases.NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;

/** Load shedding that AEMO directed. It lasts until restoration is complete, not until restoration begins. */
final class LoadSheddingNoticeReader {
    private static final String DIRECTED = "AEMO (?:has )?(?:directed|instructed) ";
    private static final String COMMENCING =
            PLACE + "? (?:(?:commencing|starting)(?: at| from)?|from|at) " + TIME + PLACE
                    + "?(?: (?<purpose>to (?:restore|maintain) (?:the )?power system(?: security| in a (?:secure|reliable) operating state)))?";
    private static final Pattern SHED = pattern(DIRECTED + "load ?shedding" + COMMENCING);
    private static final Pattern RESTORING = pattern(DIRECTED + "load restoration" + COMMENCING);
    private static final Pattern SUBJECT = pattern("\\bload (?:shed|restor)");
    private static final String RESTORED = "Load restoration (?:as directed )?(?:is|was) completed?";
    private static final Pattern COMPLETE = pattern("(?:(?:" + RESTORED
            + "\\. )?(?:the )?(?:direction|instruction)s? (?:(?:is|are|was|has been) )?cancell?ed|" + RESTORED
            + "):? (?:at|from):? " + TIME);
    private static final Pattern AMOUNT =
            pattern("(?:The AEMO|AEMO(?: has)?) (?:instructed|directed) load ?shed(?:ding)? of " + NUMBER
                    + " ?MW(?: is being (?:progressively )?restored)?");
    private static final Pattern BACKGROUND = pattern(
            "The direction was issued under section 116 of the NEL,? and was a clause 4\\.8\\.9 instruction under the NER");

    /** A correction says this of the region that it takes back. */
    private static final Pattern DENIAL = pattern("There (?:is|was|has been) no load ?shedding" + PLACE);

    private LoadSheddingNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        Optional<StatedAmount> amount = notice.amount(AMOUNT, "load shed on instruction", StatedAmount.MW);
        notice.passOver(BACKGROUND);
        return (notice.subjectHas(SUBJECT) ? notice.stated(COMPLETE) : Optional.<Matcher>empty())
                        .map(match -> ConditionStatement.ends(
                                LOAD_SHEDDING,
                                notice.regions(),
                                notice.actualTime(match).end()))
                        .or(() -> notice.stated(RESTORING)
                                .map(match -> ConditionStatement.adds(LOAD_SHEDDING, notice.regionsIn(match.group()))
                                        .noting("Restoration was directed from "
                                                + MarketTime.plain(
                                                        notice.actualTime(match).start()) + ".")))
                        .or(() -> notice.stated(SHED).map(match -> start(match, notice)))
                        .or(() -> amount.map(stated -> ConditionStatement.adds(LOAD_SHEDDING, notice.regions())))
                        .map(statement -> statement.with(amount))
                        .stream()
                        .toList();
    }

    private static ConditionStatement start(Matcher match, NoticeWording notice) {
        List<Region> regions = notice.regionsIn(match.group());
        if (NoticeReading.isCorrection(notice.subject())) {
            notice.sentences().statements(DENIAL).stream()
                    .filter(denial -> !NamedRegions.in(denial.group()).isEmpty()
                            && Collections.disjoint(regions, NamedRegions.in(denial.group())))
                    .forEach(notice.sentences()::take);
        }
        String purpose = match.group("purpose");
        return ConditionStatement.starts(
                        LOAD_SHEDDING, regions, notice.actualTime(match).start())
                .noting(purpose == null ? null : "Directed " + purpose.replace('\n', ' ') + ".");
    }
}
