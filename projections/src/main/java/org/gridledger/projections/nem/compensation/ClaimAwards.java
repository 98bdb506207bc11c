package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.CompensationEvent.AwardRecorded;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Which award is on which claim. One that was recorded without a claim is taken to be on a claim if it is the only such
 * award to that claimant in the incident, and the claimant has just the one claim there that lacks an award.
 */
final class ClaimAwards {
    private final History history;
    private final List<Recorded<AwardRecorded>> unnamed;

    ClaimAwards(History history) {
        this.history = history;
        this.unnamed = history.select(CompensationEvent.FUND.all(), AwardRecorded.class);
    }

    Optional<Recorded<? extends Award>> on(ClaimLodged claim) {
        Optional<Recorded<? extends Award>> own = own(claim);
        List<Recorded<AwardRecorded>> toClaimant = own.isPresent()
                ? List.of()
                : unnamed.stream()
                        .filter(award -> award.event().claimant() != null && mayBeOn(award.event(), claim))
                        .toList();
        return toClaimant.size() == 1 && claimsFor(toClaimant.get(0).event()).size() == 1
                ? Optional.of(toClaimant.get(0))
                : own;
    }

    /** The amount awarded on a claim. With none, it says if an award on the incident may be this claim's. */
    Qualified<BigDecimal> amountOn(ClaimLodged claim) {
        return on(claim)
                .map(award -> Qualified.exact(Decimals.cents(award.event().amount())))
                .orElseGet(() -> {
                    List<Recorded<AwardRecorded>> possible = withoutClaim(claim.incident()).stream()
                            .filter(award -> mayBeOn(award.event(), claim))
                            .toList();
                    return new Qualified<>(
                            null,
                            possible.isEmpty()
                                    ? List.of()
                                    : List.of(new Doubt(
                                            Doubt.Kind.PARTIAL,
                                            "an award on the incident names no claim",
                                            "An award on incident " + claim.incident()
                                                    + " names no claim, and may be on " + claim.claim() + ".",
                                            Evidence.of(possible))));
                });
    }

    /** The awards that are on no claim, in one incident or in all. */
    List<Recorded<AwardRecorded>> withoutClaim(@Nullable String incident) {
        return unnamed.stream()
                .filter(award -> incident == null || award.event().incident().equals(incident))
                .filter(award -> claimsFor(award.event()).stream()
                        .noneMatch(claim -> on(claim).equals(Optional.of(award))))
                .toList();
    }

    private List<ClaimLodged> claimsFor(AwardRecorded award) {
        return ClaimsQuery.lodgements(history, award.incident()).stream()
                .map(Recorded::event)
                .filter(claim -> mayBeOn(award, claim) && own(claim).isEmpty())
                .toList();
    }

    private Optional<Recorded<? extends Award>> own(ClaimLodged claim) {
        return history.select(Tag.stream(claim.stream()), CompensationAwarded.class).stream()
                .findFirst()
                .map(award -> award);
    }

    private static boolean mayBeOn(AwardRecorded award, ClaimLodged claim) {
        return award.incident().equals(claim.incident())
                && !award.at().isBefore(claim.at())
                && mayBeTo(award, claim.claimant());
    }

    static boolean mayBeTo(AwardRecorded award, String claimant) {
        return award.claimant() == null || Text.folded(award.claimant()).equals(Text.folded(claimant));
    }
}
