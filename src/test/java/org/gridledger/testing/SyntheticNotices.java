package org.gridledger.testing;

import static org.gridledger.testing.Histories.time;

import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.importing.nem.notice.MarketNotice;

/** Invented market notices, with the events that importing them gives. */
public final class SyntheticNotices {
    private SyntheticNotices() {}

    public static List<Event> notice(int id, String issued, String subject, String text) {
        return new MarketNotice(String.valueOf(id), time(issued), null, subject, text).events();
    }

    public static List<Event> actualLor(int id, String issued, int level, String from) {
        return notice(
                id,
                issued,
                "Actual Lack Of Reserve Level " + level + " (LOR" + level + ") in the NSW Region",
                "An Actual LOR" + level + " condition has been declared for the NSW region from " + from + ".");
    }

    /** Cancels an {@code Actual LOR2} or a {@code Forecast LOR1}, say. */
    public static List<Event> cancelLor(int id, String issued, String condition, int cited, String at) {
        return notice(
                id,
                issued,
                "Cancellation of the " + condition + " in the NSW region",
                "The " + condition + " Condition in the NSW Region advised in Market Notice No." + cited
                        + " is cancelled at " + at + ".");
    }
}
