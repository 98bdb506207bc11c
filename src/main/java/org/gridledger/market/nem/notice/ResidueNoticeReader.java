package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.DAY;
import static org.gridledger.market.nem.notice.NoticePhrases.REGION;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;

/** The start and end of negative residue management, which concerns the regions at both ends of the flow. */
final class ResidueNoticeReader {
    private static final String SET = "NRM_(?<exporter>[A-Z]{2,5}1)_(?<importer>[A-Z]{2,5}1)";
    private static final Pattern CHANGE = pattern("(?:The negative residue|NEGRES) constraint (?:set )?" + SET
            + " (?<verb>started|commenced|ceased) operating (?:from|at) " + TIME);
    private static final String FLOW = REGION + " to " + REGION;
    private static final Pattern BACKGROUND = anyOf(
            "(?:CANCELLATION - )?ACTUAL NEGATIVE SETTLEMENT RESIDUES - " + FLOW + " - " + DAY,
            "Electricity Market outcomes have resulted in the accumulation of negative settlement residues that have exceeded"
                    + " the allowable negative residue threshold for the " + FLOW + " directional interconnector",
            "AEMO has ceased taking action to minimi[sz]e the further accumulation of negative settlement residues on the "
                    + FLOW + " directional interconnector",
            ConstraintNoticeReader.LINKS,
            "The RHS of the constraint equation may be adjusted to manage residues");

    private ResidueNoticeReader() {}

    /** The subject and the text each state the change; it counts unless they disagree. */
    static List<ConditionStatement> read(NoticeWording notice) {
        notice.passOver(BACKGROUND);
        return notice
                .stated(CHANGE)
                .map(change -> statement(change, notice))
                .filter(stated -> NoticePatterns.find(CHANGE, notice.subject())
                        .map(subject -> statement(subject, notice).equals(stated))
                        .orElse(true))
                .stream()
                .toList();
    }

    private static ConditionStatement statement(Matcher change, NoticeWording notice) {
        List<Region> ends = List.of(Region.parse(change.group("exporter")), Region.parse(change.group("importer")));
        OffsetDateTime time = notice.time(change).end();
        return (change.group("verb").equalsIgnoreCase("ceased")
                        ? ConditionStatement.ends(ConditionKind.RESIDUE_MANAGEMENT, ends, time)
                        : ConditionStatement.starts(ConditionKind.RESIDUE_MANAGEMENT, ends, time))
                .about(ends.get(0) + " to " + ends.get(1));
    }
}
