package org.gridledger.importing.nem.notice;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.ResidueManagementChanged;
import org.gridledger.market.nem.notice.NoticePatterns;

/** The start and end of negative residue management. */
final class ResidueNoticeParser {
    private static final Pattern CHANGE =
            NoticePatterns.pattern("(?:^ ?The negative residue|NEGRES) constraint (?:set )?"
                    + "NRM_(?<direction>\\w{1,20}) (?<verb>started|commenced|ceased) operating (?:from|at) "
                    + NoticePatterns.TIME);

    private ResidueNoticeParser() {}

    /** The subject and the text each state the change; it counts unless they disagree. */
    static List<Event> facts(MarketNotice notice) {
        Set<Event> stated = new HashSet<>();
        Matcher change = CHANGE.matcher(notice.whole());
        while (change.find()) {
            boolean started = !change.group("verb").equalsIgnoreCase("ceased");
            stated.add(new ResidueManagementChanged(
                    notice.at(),
                    change.group("direction"),
                    started,
                    NoticePatterns.time(change, notice.at()),
                    notice.id()));
        }
        return stated.size() == 1 ? List.copyOf(stated) : List.of();
    }
}
