package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.compensation.AwardSummary;
import org.gridledger.projections.nem.compensation.ClaimTotals;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.projections.nem.compensation.CompensationView;
import org.gridledger.projections.nem.compensation.IntervalLoss;
import org.gridledger.queries.FindingsPresenter;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Claims and their compensation, in words. */
final class CompensationPresenter {
    /** Four hours. A longer working would swamp an incident's page or report. */
    private static final int MAX_SECTION_INTERVALS = 48;

    private CompensationPresenter() {}

    static Document claims(ClaimsView view) {
        Document.Builder document = Document.titled("Claims")
                .sheet(Table.of("", view.claims())
                        .column("Claim", ClaimsView.Summary::claim)
                        .column("Incident", ClaimsView.Summary::incident)
                        .column("Claimant", ClaimsView.Summary::claimant)
                        .column("Lodged", claim -> claim.lodgedAt().toLocalDate())
                        .column("Claimed", claim -> Cell.dollars(claim.claimed()))
                        .column("Awarded", claim -> Cell.dollars(claim.awarded()))
                        .column("Evidence", ClaimsView.Summary::evidence)
                        .build());
        return document.table(
                        ClaimsTable.of(view, true),
                        view.awards().isEmpty()
                                ? "No claim is lodged. Start one with lodge-claim."
                                : "No claim is on record.")
                .table(awardsWithoutClaim(view))
                .build();
    }

    /** Several claims on one error, side by side. */
    static Document claimsSection(ClaimsView view) {
        Document.Builder document = Document.titled("Claims").table(ClaimsTable.of(view, false));
        AwardSummary.byDetermination(view.awardsOnClaims()).forEach(together -> {
            AwardSummary first = together.get(0);
            document.paragraph(
                    "The determination of " + first.precision().date(first.at()) + " awarded "
                            + Decimals.dollars(AwardSummary.total(together))
                            + " on " + Text.count(together.size(), "claim") + ". "
                            + (first.fundBalanceBefore() == null
                                    ? "What the fund held before it is not recorded."
                                    : "The fund held " + Decimals.dollars(first.fundBalanceBefore()) + " before it.")
                            + together.stream()
                                    .filter(award -> award.terms() != null)
                                    .map(award ->
                                            " " + Text.sentence("Terms for " + award.claim() + ": " + award.terms()))
                                    .collect(Collectors.joining()),
                    Evidence.merged(together.stream().flatMap(award -> award.evidence().stream())));
        });
        return document.evidence(view.claims().stream().flatMap(claim -> claim.evidence().stream()))
                .build();
    }

    /** The awards that no claim's own section tells of, if there are any. */
    static Optional<Document> awardsSection(ClaimsView view) {
        return view.awards().stream().allMatch(award -> award.claim() != null)
                ? Optional.empty()
                : Optional.of(Document.titled("Compensation awarded")
                        .table(awardsWithoutClaim(view))
                        .evidence(view.awards().stream()
                                .filter(award -> award.claim() == null)
                                .flatMap(award -> award.evidence().stream()))
                        .build());
    }

    private static Table awardsWithoutClaim(ClaimsView view) {
        return Table.of(
                        "Awards known only from their determination",
                        view.awards().stream()
                                .filter(award -> award.claim() == null)
                                .toList())
                .column("Incident", award -> Cell.named("incident", award.incident()))
                .column("Determined", award -> ClaimsTable.date(award.at(), award.precision()))
                .column("To", award -> Cell.orUnknown(award.claimant()))
                .column("Awarded", award -> Cell.dollars(award.amount()))
                .column("Particulars", CompensationPresenter::particulars)
                .column("Evidence", AwardSummary::evidence)
                .build();
    }

    private static String particulars(AwardSummary award) {
        return Stream.of(
                        award.costs() == null ? "" : "includes costs of " + Decimals.dollars(award.costs()),
                        award.assessedLoss() == null
                                ? ""
                                : "meets " + Cell.of(award.sharePercent()).text() + "% of an assessed loss of "
                                        + Decimals.dollars(award.assessedLoss()),
                        award.fundBalanceBefore() == null
                                ? ""
                                : "the fund held " + Decimals.dollars(award.fundBalanceBefore()),
                        Objects.requireNonNullElse(award.terms(), ""))
                .filter(part -> !part.isEmpty())
                .map(part -> Text.sentence(Text.capitalised(part)))
                .collect(Collectors.joining(" "));
    }

    static Document compensation(CompensationView view) {
        return document(view, true);
    }

    static Document section(CompensationView view) {
        return document(view, Qualified.items(view.intervals()).size() <= MAX_SECTION_INTERVALS);
    }

    private static Document document(CompensationView view, boolean withWorking) {
        List<IntervalLoss> all = Qualified.items(view.intervals());
        List<IntervalLoss> shown = withWorking ? all : List.of();
        Document.Builder document =
                summary(view).paragraph(basis(view), view.evidence()).table(CompensationTables.totals(view));
        document.table(CompensationTables.inputs(view))
                .table(FindingsPresenter.findings(view.findings()).captioned("Findings"));
        document.bullets("What is missing", view.missing());
        document.bullets("Notes", view.notes());
        if (shown.size() < all.size()) {
            document.paragraph("The working has " + Text.count(all.size(), "interval") + ", which are not listed here.")
                    .hint(
                            "See it with: gridledger compensation " + view.claim(),
                            "See the working.",
                            ClaimsTable.linkTo(view.claim()));
        }
        if (!shown.isEmpty()) {
            document.heading("Interval by interval")
                    .table(CompensationTables.terms(view.intervals()))
                    .table(CompensationTables.amounts(view.intervals()))
                    .sheet(CompensationTables.working(
                            view.intervals().with(view.loss().doubts())));
        }
        return document.evidence(Stream.of(
                                Stream.of(view.evidence()),
                                view.totals().stream().map(ClaimTotals::evidence),
                                view.inputs().stream().map(CompensationView.Input::evidence),
                                view.findings().stream().map(Finding::evidence),
                                shown.stream().map(IntervalLoss::evidence))
                        .flatMap(lists -> lists.flatMap(List::stream)))
                .build();
    }

    private static Document.Builder summary(CompensationView view) {
        Document.Builder summary = Document.titled("Compensation: " + view.claim())
                .detail("Claimant", view.claimant())
                .detail("Unit", view.unit() + ", " + view.region())
                .detail("Incident", view.incident() + " (" + view.verdict().text(Text::plain) + ")");
        if (view.basis() != CompensationView.Basis.NONE || view.assessedLoss() == null) {
            summary.detail("Lost revenue", Cell.dollars(view.lostRevenue()))
                    .detail("Avoided fuel", Cell.dollars(view.avoidedFuel()))
                    .detail("Loss", Cell.dollars(view.loss()));
        }
        summary.detail("Claimed", view.claimed() == null ? "no amount is recorded" : Cell.dollars(view.claimed()));
        if (!view.awarded().isKnown()) {
            return summary.detail(
                            "Awarded", view.awarded().doubts().isEmpty() ? "no award is recorded" : view.awarded())
                    .detail("Fund", Cell.dollars(view.fundBalanceBefore()));
        }
        summary.detail("Awarded", Cell.dollars(view.awarded()));
        if (view.awardedCosts() != null) {
            summary.detail("Of which costs", Cell.dollars(view.awardedCosts()));
        }
        if (view.assessedLoss() != null) {
            summary.detail("Assessed loss, met only in part", Cell.dollars(view.assessedLoss()));
        }
        BigDecimal paid = ClaimTotals.difference(view.fundBalanceBefore(), view.fundBalanceAfter());
        String occasion = paid == null || view.awarded().matches(amount -> amount.compareTo(paid) == 0)
                ? "award"
                : "determination";
        return summary.detail("Fund before the " + occasion, Cell.dollars(view.fundBalanceBefore()))
                .detail("Fund after the " + occasion, Cell.dollars(view.fundBalanceAfter()));
    }

    private static String basis(CompensationView view) {
        return switch (view.basis()) {
            case AGREED_TOTALS, REVISED_TOTALS ->
                "The loss comes from the " + Text.plain(view.basis()) + " as they were published, since "
                        + (view.intervals().matches(List::isEmpty)
                                ? "no quantities by interval are recorded."
                                : "the working by interval has gaps.");
            case NONE ->
                (view.assessedLoss() == null
                                ? "The loss is not known"
                                : "The panel assessed the loss at " + Decimals.dollars(view.assessedLoss())
                                        + ". It cannot be worked out again here")
                        + ": neither re-run quantities nor agreed totals are recorded.";
            case INTERVALS, RERUN_INTERVALS_ONLY ->
                !view.loss().isKnown()
                        ? (view.assessedLoss() == null
                                        ? "The loss is not known"
                                        : "The assessed loss cannot be worked out again here")
                                + ", since an input is missing."
                        : "The loss is the sum over "
                                + Text.count(Qualified.items(view.intervals()).size(), "re-run interval")
                                + ", rounded once."
                                + (view.basis() == CompensationView.Basis.INTERVALS
                                        ? ""
                                        : " It may not be the whole loss: intervals that were not re-run could add to it or offset it.");
        };
    }
}
