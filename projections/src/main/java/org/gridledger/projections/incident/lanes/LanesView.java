package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.projections.View;

/**
 * An incident on one time axis. Marks keep their true ends, which may lie outside {@code from} and {@code to}.
 *
 * @param knownTo where the as-of time cuts the axis; {@code to} if it does not
 * @param summarised whether any marks or tracks were joined to keep the answer small
 */
public record LanesView(
        long position,
        String incident,
        OffsetDateTime from,
        OffsetDateTime to,
        OffsetDateTime knownTo,
        boolean summarised,
        List<Lane> lanes)
        implements View {
    /** One subject. It has no tracks if nothing is recorded. */
    public record Lane(String name, List<Track> tracks) {}

    /** One row of a lane, such as one constraint set. The only row of its lane may have no name. */
    public record Track(String name, List<LaneMark> marks) {}
}
