package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.CompensationEvent.AwardRecorded;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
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
        List<Recorded<CompensationEvent.ClaimLodged>> claims = ClaimsQuery.lodgements(history, incident.incident());
        for (Recorded<CompensationEvent.ClaimLodged> lodged : claims) {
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
        claimsAboveFund(history, claims, payments).ifPresent(findings::add);
        // Each award of a determination that exceeds the fund gives the same finding.
        Set<String> said = new HashSet<>();
        findings.removeIf(finding -> finding.code().equals("award-exceeds-fund") && !said.add(finding.message()));
        return findings;
    }

    /** The fund is taken as it was before the incident's first award, or with none at the latest. */
    private static Optional<Finding> claimsAboveFund(
            History history, List<Recorded<CompensationEvent.ClaimLodged>> claims, List<Payment> payments) {
        Qualified<BigDecimal> claimed = ClaimsQuery.totalClaimed(claims);
        if (!claimed.isKnown()) {
            return Optional.empty();
        }
        FundBalance fund = FundBalance.before(
                history,
                payments.stream()
                        .min(Comparator.comparing(payment -> payment.award().at()))
                        .map(Payment::award)
                        .orElse(null));
        return Optional.ofNullable(fund.balance())
                .filter(balance ->
                        claimed.get().compareTo(balance) > 0 && claimed.get().signum() > 0)
                .map(balance -> new Finding(
                        "claims-exceed-fund",
                        (claims.size() == 1 ? "The claim is for " : "The " + claims.size() + " claims come to ")
                                + claimed.text(Decimals::dollars) + ", and the fund held " + Decimals.dollars(balance)
                                + ", so it could not meet " + (claims.size() == 1 ? "it" : "them") + " in full.",
                        Evidence.merged(Evidence.of(claims), fund.evidence())));
    }
}
