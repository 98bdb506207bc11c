package org.gridledger.commands.nem.claim;

import java.util.Objects;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.FundBalanceRecorded;

/** Any balance may follow any other, since contributions and interest are not recorded. */
public final class CompensationFund extends Aggregate {
    @Decides
    void decide(RecordAward c) {
        accept(
                c,
                new CompensationEvent.AwardRecorded(
                        c.at(), c.incident(), c.amount(), c.claimant(), c.costs(), c.assessedLoss(), c.terms()));
    }

    @Decides
    void decide(RecordFundBalance c) {
        accept(c, new FundBalanceRecorded(c.at(), Objects.requireNonNullElse(c.asAt(), c.at()), c.balance()));
    }
}
