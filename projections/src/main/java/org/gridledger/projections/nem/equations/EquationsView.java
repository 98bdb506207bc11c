package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * The equations on record.
 *
 * @param more how many others matched, past the limit on the list
 */
@PublicName("EquationsView")
public record EquationsView(long position, @Nullable String incident, List<Listed> equations, int more)
        implements View {
    /** An equation's latest version; for an incident, the one in force at its end. */
    @PublicName("Listed")
    public record Listed(
            String equation,
            OffsetDateTime effective,
            int versionNo,
            int versions,
            int terms,
            YesNoUnknown passesFormulation,
            @Nullable String description,
            List<Evidence> evidence) {}
}
