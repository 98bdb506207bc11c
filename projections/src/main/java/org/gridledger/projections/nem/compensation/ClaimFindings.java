package org.gridledger.projections.nem.compensation;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.CompensationEvent.AwardRecorded;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The findings of each of an incident's compensation claims, and of its awards that have no claim. */
public final class ClaimFindings implements FindingRule {
    /** An award and whom it is to, which for an award on a claim is that claim's claimant. */
    private record Payment(
            Recorded<? extends Award> award, @Nullable String claimant) {
        /** Two claimants can be awarded equal amounts. */
        boolean mayBeSameAs(AwardRecorded other) {
            return award.event().amount().compareTo(other.amount()) == 0
                    && (claimant == null || ClaimAwards.mayBeTo(other, claimant));
        }
    }

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>();
        ClaimAwards made = new ClaimAwards(history);
        List<Payment> payments = new ArrayList<>();
        for (Recorded<CompensationEvent.ClaimLodged> lodged : ClaimsQuery.lodgements(history, incident.incident())) {
            findings.addAll(new CompensationQuery(lodged.event().claim())
                    .answer(history)
                    .findings());
            made.on(lodged.event())
                    .ifPresent(award ->
                            payments.add(new Payment(award, lodged.event().claimant())));
        }
        for (Recorded<AwardRecorded> award : made.withoutClaim(incident.incident())) {
            FundBalance.before(history, award).exceededBy(award, "").ifPresent(findings::add);
            payments.stream()
                    .filter(other -> other.mayBeSameAs(award.event()))
                    .findFirst()
                    .ifPresent(other -> findings.add(Finding.conflict(
                            "An award of " + Decimals.dollars(award.event().amount())
                                    + " is recorded twice, and both are counted. If they are one award, retract one.",
                            List.of(other.award(), award))));
            payments.add(new Payment(award, award.event().claimant()));
        }
        return findings;
    }
}
