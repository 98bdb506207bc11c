package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.compensation.AwardSummary;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** A summary's sentences on claims and awards. Several claims get one sentence, as do the awards of one determination. */
final class CompensationSummary {
    private static final int MAX_NAMED = 6;

    private CompensationSummary() {}

    static void write(ClaimsView view, SectionText text) {
        claims(view, text);
        Collection<List<AwardSummary>> determinations = AwardSummary.byDetermination(view.awards());
        determinations.stream()
                .limit(MAX_NAMED)
                .forEach(awards -> text.sentence(
                        ReportTimes.onDate(awards.get(0).at(), awards.get(0).precision())
                                + ", the dispute resolution panel awarded "
                                + (awards.size() == 1 ? one(awards.get(0)) : several(awards)) + ".",
                        Evidence.merged(awards.stream().flatMap(award -> award.evidence().stream()))));
        if (determinations.size() > 1) {
            text.sentence("The " + view.awards().size() + " awards come to "
                    + Decimals.dollars(AwardSummary.total(view.awards())) + ".");
        }
    }

    private static void claims(ClaimsView view, SectionText text) {
        List<ClaimsView.Summary> claims = view.claims();
        if (claims.isEmpty()) {
            return;
        }
        long undecided = claims.stream()
                .filter(claim ->
                        !claim.awarded().isKnown() && claim.awarded().doubts().isEmpty())
                .count();
        text.sentence(
                Text.firstFew(
                                claims.stream()
                                        .map(ClaimsView.Summary::claimant)
                                        .distinct()
                                        .toList(),
                                MAX_NAMED,
                                "other") + " claimed "
                        + (view.totalClaimed().isKnown() ? view.totalClaimed().text(Decimals::dollars) : "compensation")
                        + (claims.size() == 1 ? " for " + claims.get(0).unit() : " in " + claims.size() + " claims")
                        + (undecided == 0
                                ? "."
                                : ", and no award is recorded"
                                        + (undecided == claims.size() ? "." : " on " + undecided + " of them.")),
                claims.stream().map(claim -> claim.evidence().get(0)).toList());
    }

    private static String one(AwardSummary award) {
        return Decimals.dollars(award.amount()) + (award.claimant() == null ? "" : " to " + award.claimant())
                + " from the participant compensation fund"
                + (award.costs() == null ? "" : ", including costs of " + Decimals.dollars(award.costs()))
                + (award.assessedLoss() == null
                        ? ""
                        : ", as the fund's share of an assessed loss of " + Decimals.dollars(award.assessedLoss()));
    }

    private static String several(List<AwardSummary> awards) {
        List<BigDecimal> shares =
                awards.stream().map(AwardSummary::sharePercent).distinct().toList();
        BigDecimal share = shares.size() == 1 ? shares.get(0) : null;
        return Decimals.dollars(AwardSummary.total(awards)) + " from the participant compensation fund, in "
                + awards.size() + " awards"
                + (share == null ? "" : " that each meet " + Decimals.plain(share) + "% of the loss that it assessed");
    }
}
