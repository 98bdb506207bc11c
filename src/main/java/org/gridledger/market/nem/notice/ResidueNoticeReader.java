package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;

/** The start and end of negative residue management, which concerns the regions at both ends of the flow. */
final class ResidueNoticeReader {
    private static final Pattern CHANGE = NoticeWording.pattern("(?:^The negative residue|NEGRES) constraint (?:set )?"
            + "NRM_(?<exporter>[A-Z]{2,5}1)_(?<importer>[A-Z]{2,5}1) (?<verb>started|commenced|ceased) operating (?:from|at) "
            + NoticeWording.TIME);

    private ResidueNoticeReader() {}

    /** The subject and the text each state the change; it counts unless they disagree. */
    static List<ConditionStatement> read(NoticeWording notice) {
        Set<ConditionStatement> stated = new HashSet<>();
        for (Matcher change = CHANGE.matcher(notice.subject() + ".\n" + notice.text()); change.find(); ) {
            List<Region> ends = List.of(Region.parse(change.group("exporter")), Region.parse(change.group("importer")));
            OffsetDateTime time = notice.time(change).end();
            stated.add((change.group("verb").equalsIgnoreCase("ceased")
                            ? ConditionStatement.ends(ConditionKind.RESIDUE_MANAGEMENT, ends, time)
                            : ConditionStatement.starts(ConditionKind.RESIDUE_MANAGEMENT, ends, time))
                    .about(ends.get(0) + " to " + ends.get(1)));
        }
        return stated.size() == 1 ? List.copyOf(stated) : List.of();
    }
}
