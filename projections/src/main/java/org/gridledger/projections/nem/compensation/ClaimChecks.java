package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** What is improper or doubtful about one claim. */
record ClaimChecks(Recorded<ClaimLodged> lodged) {

    Optional<Finding> againstLoss(ClaimTotals totals) {
        BigDecimal claimed = ClaimTotals.cents(lodged.event().amount());
        BigDecimal loss = totals.loss().value();
        if (claimed == null || loss == null || loss.compareTo(claimed) == 0) {
            return Optional.empty();
        }
        String from =
                totals.basis() == Basis.RERUN_INTERVALS_ONLY ? "re-run intervals alone" : Text.plain(totals.basis());
        return finding(
                "claim-differs-from-loss",
                "The " + from + " give a loss of " + totals.loss().text(Decimals::dollars) + ", which is "
                        + Decimals.dollars(loss.subtract(claimed).abs())
                        + (loss.compareTo(claimed) > 0 ? " above" : " below")
                        + " the " + Decimals.dollars(claimed) + " claimed in " + name() + ".",
                totals.evidence().stream());
    }

    /** An interval whose dispatch was unchanged claims nothing, so it may lie anywhere. */
    Optional<Finding> againstError(ErrorExtent error, List<IntervalLoss> intervals) {
        String code = "claim-outside-error";
        if (error.verdict() != Verdict.SCHEDULING_ERROR) {
            return finding(
                    code,
                    "The claim " + name() + " rests on a scheduling error, and the record for "
                            + lodged.event().incident() + " gives \"" + Text.plain(error.verdict()) + "\".",
                    error.evidence().stream());
        }
        List<IntervalLoss> outside = intervals.stream()
                .filter(row -> row.affected() == YesNoUnknown.NO
                        && row.actualMw() != null
                        && row.expectedMw().compareTo(row.actualMw()) != 0)
                .toList();
        return outside.isEmpty()
                ? Optional.empty()
                : finding(
                        code,
                        "The claim " + name() + " has "
                                + MissingClaimInputs.named(outside.stream()
                                        .map(IntervalLoss::interval)
                                        .toList()) + " outside the scheduling error, where nothing is earned.",
                        Stream.of(outside.get(0), outside.get(outside.size() - 1))
                                .flatMap(row -> row.evidence().stream()));
    }

    Optional<Finding> againstFund(@Nullable Recorded<? extends Award> award, FundBalance fund) {
        return Optional.ofNullable(award)
                .flatMap(made -> fund.exceededBy(made, " on " + name()))
                .flatMap(excess -> finding(excess.code(), excess.message(), excess.evidence().stream()));
    }

    private String name() {
        return lodged.event().claim();
    }

    private Optional<Finding> finding(String code, String message, Stream<Evidence> evidence) {
        return Optional.of(
                new Finding(code, message, Evidence.merged(Stream.concat(Stream.of(Evidence.of(lodged)), evidence))));
    }
}
