package org.gridledger.projections;

import java.util.Comparator;
import java.util.Optional;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.text.BadInput;

/** Why something that the ledger holds is not in an answer. */
public final class MissingReason {
    private MissingReason() {}

    /**
     * Empty if the stream never had such an opening event.
     *
     * @param subject such as {@code the claim synergen}
     * @param opened such as {@code lodged}
     */
    public static Optional<BadInput> of(
            History history, Tag stream, Class<? extends Event> opening, String subject, String opened) {
        History latest = history.asOf(null);
        return latest.select(stream, opening).stream()
                .findFirst()
                .map(first -> subject + " was not " + opened + " until " + first.when() + ". Ask as of a later time.")
                .or(() -> Recorded.only(opening, latest.selectWithSuperseded(stream)).stream()
                        .flatMap(gone -> latest.amendments().supersededBy(gone).stream())
                        .max(Comparator.comparingLong(Recorded::position))
                        .map(by -> subject + " was " + opened + ", but #" + by.position()
                                + " took that entry back. To see it, ask at position " + (by.position() - 1) + "."))
                .map(BadInput::notFound);
    }
}
