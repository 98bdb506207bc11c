package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

@Doc("List claims for compensation, and their awards.")
public record ClaimsQuery(
        @Doc("Only this incident's claims.") @Nullable String incident) implements Query<ClaimsView> {
    @Override
    public ClaimsView answer(History history) {
        if (incident != null) {
            history.incident(incident);
        }
        List<Recorded<ClaimLodged>> claims = lodgements(history, incident);
        ClaimAwards made = new ClaimAwards(history);
        List<AwardSummary> awards = Stream.concat(
                        claims.stream()
                                .map(Recorded::event)
                                .flatMap(lodged -> made.on(lodged).stream()
                                        .map(award -> AwardSummary.of(
                                                history, award, lodged.incident(), lodged.claim(), lodged.claimant()))),
                        made.withoutClaim(incident).stream()
                                .map(award -> AwardSummary.of(
                                        history,
                                        award,
                                        award.event().incident(),
                                        null,
                                        award.event().claimant())))
                .sorted(Comparator.comparing(AwardSummary::at))
                .toList();
        return new ClaimsView(
                history.position(),
                claims.stream().map(lodged -> summary(made, lodged)).toList(),
                awards,
                awards.isEmpty() ? null : AwardSummary.total(awards),
                totalClaimed(claims));
    }

    static Qualified<BigDecimal> totalClaimed(List<Recorded<ClaimLodged>> claims) {
        List<Recorded<ClaimLodged>> unstated = claims.stream()
                .filter(lodged -> lodged.event().amount() == null)
                .toList();
        return Qualified.exact(claims.stream()
                        .map(lodged -> ClaimTotals.cents(lodged.event().amount()))
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .orElse(null))
                .withIfKnown(
                        unstated.isEmpty()
                                ? List.of()
                                : List.of(Doubt.atLeast(
                                        "No amount is recorded for " + Text.count(unstated.size(), "claim") + ".",
                                        Evidence.of(unstated))));
    }

    static List<Recorded<ClaimLodged>> lodgements(History history, @Nullable String incident) {
        return history.select(CompensationEvent.LODGEMENTS.all(), ClaimLodged.class).stream()
                .filter(lodged -> incident == null || lodged.event().incident().equals(incident))
                .toList();
    }

    private static ClaimsView.Summary summary(ClaimAwards awards, Recorded<ClaimLodged> lodgement) {
        ClaimLodged lodged = lodgement.event();

        return new ClaimsView.Summary(
                lodged.claim(),
                lodged.incident(),
                lodged.claimant(),
                lodged.unit(),
                lodged.at(),
                ClaimTotals.cents(lodged.amount()),
                awards.amountOn(lodged),
                Stream.concat(Stream.of(lodgement), awards.on(lodged).stream())
                        .map(recorded -> Evidence.of(recorded))
                        .toList());
    }
}
