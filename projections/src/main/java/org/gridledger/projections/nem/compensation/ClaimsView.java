package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Sourced;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * Claims, in order of lodging.
 *
 * @param awards every award in time order, with those that have no claim on record
 * @param totalAwarded their sum; null if no award is recorded
 * @param totalClaimed the sum of the claims; null if none gives an amount
 */
@PublicName("ClaimsView")
public record ClaimsView(
        long position,
        List<Summary> claims,
        List<AwardSummary> awards,
        @Nullable BigDecimal totalAwarded,
        Qualified<@Nullable BigDecimal> totalClaimed)
        implements View, Sourced {
    @Override
    public Stream<Evidence> evidenceFor(String field) {
        return field.equals("totalClaimed")
                ? claims.stream().map(claim -> claim.evidence().get(0))
                : awards.stream().flatMap(award -> award.evidence().stream());
    }

    public List<AwardSummary> awardsOnClaims() {
        return awards.stream().filter(award -> award.claim() != null).toList();
    }

    public Optional<AwardSummary> awardOn(Summary claim) {
        return awards.stream()
                .filter(award -> claim.claim().equals(award.claim()))
                .findFirst();
    }

    @PublicName("Summary")
    public record Summary(
            String claim,
            String incident,
            String claimant,
            String unit,
            OffsetDateTime lodgedAt,
            @Nullable BigDecimal claimed,
            Qualified<@Nullable BigDecimal> awarded,
            List<Evidence> evidence) {}
}
