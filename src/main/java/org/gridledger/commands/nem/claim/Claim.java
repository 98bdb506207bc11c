package org.gridledger.commands.nem.claim;

import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.claim.ClaimCommand.AgreeClaimTotals;
import org.gridledger.commands.nem.claim.ClaimCommand.AwardCompensation;
import org.gridledger.commands.nem.claim.ClaimCommand.LodgeClaim;
import org.gridledger.commands.nem.claim.ClaimCommand.RecordRerun;
import org.gridledger.commands.nem.claim.ClaimCommand.ReviseClaimTotals;
import org.gridledger.commands.nem.claim.ClaimCommand.SetClaimInputs;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.ClaimTotalsAgreed;
import org.gridledger.events.CompensationEvent.ClaimTotalsRevised;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A claim is lodged once and decided once. Its inputs and re-runs may be dated before it was lodged. */
public final class Claim extends Aggregate {
    @Decides
    void decide(LodgeClaim c) {
        if (!all(ClaimLodged.class).isEmpty()) {
            throw BadInput.conflict(
                    "the claim " + c.claim() + " is already lodged. To change it, correct its lodge-claim entry.");
        }
        accept(c, new ClaimLodged(c.at(), c.claim(), c.incident(), c.claimant(), c.unit(), c.region(), c.amount()));
    }

    @Decides
    void decide(SetClaimInputs c) {
        requireLodged(c);
        accept(c, new ClaimInputsSet(c.at(), c.claim(), c.from(), c.lossFactor(), c.heatRate(), c.gasPrice()));
    }

    @Decides
    void decide(RecordRerun c) {
        requireLodged(c);
        accept(c, new RerunRecorded(c.at(), c.claim(), c.interval(), c.expectedMw(), c.actualMw()));
    }

    @Decides
    void decide(AgreeClaimTotals c) {
        requireLodged(c);
        accept(c, new ClaimTotalsAgreed(c.at(), c.claim(), c.lostRevenue(), c.avoidedFuel()));
    }

    @Decides
    void decide(ReviseClaimTotals c) {
        requireLodged(c);
        if (backFrom(c.at(), ClaimTotalsAgreed.class).findAny().isEmpty()) {
            throw BadInput.conflict("cannot revise the totals of " + c.claim() + ": none are agreed at "
                    + MarketTime.plain(c.at()) + ". Record agree-claim-totals first.");
        }
        accept(c, new ClaimTotalsRevised(c.at(), c.claim(), c.lostRevenue(), c.avoidedFuel(), c.reason()));
    }

    @Decides
    void decide(AwardCompensation c) {
        requireLodged(c);
        if (until(c.at(), ClaimLodged.class).isEmpty()) {
            throw BadInput.conflict("cannot award on " + c.claim() + " at " + MarketTime.plain(c.at())
                    + ": it was lodged later. Check both dates.");
        }
        if (!all(CompensationAwarded.class).isEmpty()) {
            throw BadInput.conflict("the claim " + c.claim()
                    + " already has an award. To change it, correct its award-compensation entry.");
        }
        accept(c, new CompensationAwarded(c.at(), c.claim(), c.amount(), c.terms(), c.costs(), c.assessedLoss()));
    }

    private void requireLodged(ClaimCommand c) {
        if (all(ClaimLodged.class).isEmpty()) {
            throw BadInput.notFound("there is no claim " + Text.quoted(c.claim())
                    + ". Check its name, or record lodge-claim first."
                    + (c instanceof AwardCompensation ? " If only the determination is known, use record-award." : ""));
        }
    }
}
