package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The conditions on record for a range. One that is not listed may have held: its notices may not have been imported.
 *
 * @param regions empty for all
 * @param noticesHeld how many notices the ledger holds from the range, for any region
 */
@PublicName("ConditionsView")
public record ConditionsView(
        long position,
        @Nullable String incident,
        OffsetDateTime from,
        OffsetDateTime to,
        List<Region> regions,
        int noticesHeld,
        Qualified<List<Condition>> conditions,
        Qualified<List<PowerSystemEvent>> powerSystemEvents,
        Qualified<List<FcasDetermination>> fcasDeterminations,
        List<ConditionRemark> remarks)
        implements View {}
