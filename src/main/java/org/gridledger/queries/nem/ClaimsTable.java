package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gridledger.document.Cell;
import org.gridledger.document.Link;
import org.gridledger.document.Table;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.compensation.AwardSummary;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Claims with their awards and the share paid, and a row of totals if there are several. */
final class ClaimsTable {
    /** A claim, or the sum of several. A figure is null where it is not recorded. */
    private record Row(
            Cell claim,
            Cell incident,
            Cell claimant,
            Cell lodged,
            Qualified<BigDecimal> claimed,
            @Nullable BigDecimal assessedLoss,
            Qualified<BigDecimal> awarded,
            @Nullable BigDecimal paidForLoss,
            @Nullable BigDecimal owed,
            List<Evidence> evidence) {
        Cell share() {
            return paidForLoss == null || owed == null || owed.signum() == 0
                    ? Cell.UNKNOWN
                    : Cell.of(Decimals.plain(AwardSummary.percent(paidForLoss, owed)) + "%");
        }
    }

    private ClaimsTable() {}

    static Table of(ClaimsView view, boolean withIncident) {
        List<Row> rows = new ArrayList<>(view.claims().stream()
                .map(claim -> row(claim, view.awardOn(claim)))
                .toList());
        boolean assessed = rows.stream().anyMatch(row -> row.assessedLoss != null);
        if (rows.size() > 1) {
            rows.add(total(rows, view));
        }
        Table.Builder<Row> table = Table.of(
                        rows.isEmpty()
                                ? ""
                                : "Claims, and the share of each " + (assessed ? "assessed loss or claim " : "")
                                        + "that was paid, without costs",
                        rows)
                .column("Claim", Row::claim);
        if (withIncident) {
            table.column("Incident", Row::incident);
        }
        table.column("Claimant", Row::claimant)
                .column("Lodged", Row::lodged)
                .column("Claimed", row -> Cell.dollars(row.claimed));
        if (assessed) {
            table.column("Assessed loss", row -> row.assessedLoss == null ? null : Cell.dollars(row.assessedLoss));
        }
        return table.column("Awarded", row -> Cell.dollars(row.awarded))
                .column("Share paid", Row::share)
                .column("Evidence", Row::evidence)
                .build();
    }

    static Link linkTo(String claim) {
        return new Link("compensation", Map.of("claim", claim));
    }

    static Cell date(OffsetDateTime time, TimePrecision precision) {
        return precision == TimePrecision.EXACT ? Cell.of(time.toLocalDate()) : Cell.time(time, precision);
    }

    private static Row row(ClaimsView.Summary claim, Optional<AwardSummary> award) {
        Optional<BigDecimal> assessed = award.map(AwardSummary::assessedLoss);
        return new Row(
                Cell.of(claim.claim()).linkedTo(linkTo(claim.claim())),
                Cell.named("incident", claim.incident()),
                Cell.of(claim.claimant() + " (" + claim.unit() + ")"),
                date(claim.lodgedAt(), claim.evidence().get(0).precision()),
                Qualified.exact(claim.claimed()),
                assessed.orElse(null),
                claim.awarded(),
                award.map(AwardSummary::forLoss).orElse(null),
                assessed.isPresent() ? assessed.get() : claim.claimed(),
                claim.evidence());
    }

    private static Row total(List<Row> rows, ClaimsView view) {
        List<AwardSummary> awards = view.awardsOnClaims();
        return new Row(
                Cell.of("Total"),
                Cell.EMPTY,
                Cell.EMPTY,
                Cell.EMPTY,
                view.totalClaimed(),
                sum(rows, Row::assessedLoss),
                Qualified.exact(awards.isEmpty() ? null : AwardSummary.total(awards))
                        .withIfKnown(
                                awards.size() == rows.size()
                                        ? List.of()
                                        : List.of(Doubt.atLeast("Not every claim has an award on record.", List.of()))),
                sum(rows, Row::paidForLoss),
                sum(rows, Row::owed),
                List.of());
    }

    /** Null unless every row has the figure. */
    private static @Nullable BigDecimal sum(List<Row> rows, Function<Row, @Nullable BigDecimal> figure) {
        List<BigDecimal> known =
                rows.stream().map(figure).filter(Objects::nonNull).toList();
        return known.size() < rows.size() ? null : known.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
