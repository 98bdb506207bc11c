package org.gridledger.projections.nem.compensation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

@Doc("List claims for compensation, and their awards.")
public record ClaimsQuery(
        @Doc("Only this incident's claims.") @Nullable String incident) implements Query<ClaimsView> {
    @Override
    public ClaimsView answer(History history) {
        if (incident != null) {
            history.incident(incident);
        }
        return new ClaimsView(
                history.position(),
                lodgements(history, incident).stream()
                        .map(lodged -> summary(history, lodged))
                        .toList());
    }

    static List<Recorded<ClaimLodged>> lodgements(History history, @Nullable String incident) {
        return history.select(CompensationEvent.LODGEMENTS.all(), ClaimLodged.class).stream()
                .filter(lodged -> incident == null || lodged.event().incident().equals(incident))
                .toList();
    }

    private static ClaimsView.Summary summary(History history, Recorded<ClaimLodged> lodgement) {
        ClaimLodged lodged = lodgement.event();
        Optional<Recorded<CompensationAwarded>> award =
                history.select(Tag.stream(lodged.stream()), CompensationAwarded.class).stream()
                        .findFirst();
        return new ClaimsView.Summary(
                lodged.claim(),
                lodged.incident(),
                lodged.claimant(),
                lodged.unit(),
                lodged.at(),
                ClaimTotals.cents(lodged.amount()),
                award.map(made -> Decimals.cents(made.event().amount())).orElse(null),
                Stream.concat(Stream.of(lodgement), award.stream())
                        .map(recorded -> Evidence.of(recorded))
                        .toList());
    }
}
