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

/** The findings of each of an incident's compensation claims, and of its awards that have no claim. */
public final class ClaimFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>();
        ClaimAwards made = new ClaimAwards(history);
        List<Recorded<? extends Award>> awards = new ArrayList<>();
        for (Recorded<CompensationEvent.ClaimLodged> lodged : ClaimsQuery.lodgements(history, incident.incident())) {
            findings.addAll(new CompensationQuery(lodged.event().claim())
                    .answer(history)
                    .findings());
            made.on(lodged.event()).ifPresent(awards::add);
        }
        for (Recorded<AwardRecorded> award : made.withoutClaim(incident.incident())) {
            FundBalance.before(history, award).exceededBy(award, "").ifPresent(findings::add);
            awards.stream()
                    .filter(other -> mayBeSame(award.event(), other.event()))
                    .findFirst()
                    .ifPresent(other -> findings.add(Finding.conflict(
                            "An award of " + Decimals.dollars(award.event().amount())
                                    + " is recorded twice, and both are counted. If they are one award, retract one.",
                            List.of(other, award))));
            awards.add(award);
        }
        return findings;
    }

    /** Two claimants can be awarded equal amounts. */
    private static boolean mayBeSame(AwardRecorded award, Award other) {
        boolean otherClaimant = other instanceof AwardRecorded named
                && named.claimant() != null
                && award.claimant() != null
                && !named.claimant().equals(award.claimant());
        return award.amount().compareTo(other.amount()) == 0 && !otherClaimant;
    }
}
