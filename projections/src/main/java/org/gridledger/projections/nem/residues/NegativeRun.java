package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;

/**
 * Consecutive trading intervals of negative residue that came to more than AEMO's limit.
 *
 * @param passedAt the end of the interval that took it past the limit
 * @param managed whether AEMO acted on it; "no" needs AEMO's own row for every interval
 * @param actions what AEMO did, from half an hour before the run to half an hour after
 */
@PublicName("NegativeRun")
public record NegativeRun(
        String interconnector,
        Region exporter,
        Region importer,
        OffsetDateTime from,
        OffsetDateTime to,
        BigDecimal residue,
        OffsetDateTime passedAt,
        YesNoUnknown managed,
        List<Evidence> actions,
        List<Evidence> evidence) {
    /** AEMO acts when a run is heading past this many dollars. */
    public static final BigDecimal LIMIT = BigDecimal.valueOf(100_000);
}
