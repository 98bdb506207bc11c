package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.security.SecurityIndication;
import org.gridledger.projections.nem.security.SecurityPeriod;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.text.Text;

/** Secure states, in words. */
public final class SecurityPresenter {
    private SecurityPresenter() {}

    public static Document security(SecurityView view) {
        Document.Builder document = Document.titled("Power system security: " + view.incident());
        if (view.periods().isEmpty()) {
            return document.table(periods(view), "The incident's window had not begun.")
                    .build();
        }
        document.add(bar(view)).table(periods(view)).paragraph(totals(view));
        view.conflicts()
                .forEach(conflict ->
                        document.paragraph("Conflicting evidence. " + conflict.message(), conflict.evidence()));
        return document.table(indications(view))
                .evidence(Stream.of(
                                view.periods().stream().map(SecurityPeriod::evidence),
                                view.conflicts().stream().map(Finding::evidence),
                                view.indications().stream().map(SecurityIndication::evidence))
                        .flatMap(lists -> lists.flatMap(List::stream)))
                .build();
    }

    public static Table indications(SecurityView view) {
        return Table.of("Indications, which do not set the state", view.indications())
                .column("Time", SecurityIndication::at)
                .column("Indication", SecurityIndication::message)
                .column("Evidence", SecurityIndication::evidence)
                .build();
    }

    /** The totals, never giving time that is unknown as time that was secure. */
    public static String totals(SecurityView view) {
        if (view.periods().stream().allMatch(period -> period.kind() == SecurityState.UNKNOWN)) {
            return "The secure state is not recorded for any part of the window.";
        }
        return "Not secure for " + total(view.minutesNotSecure()) + ", and at risk for "
                + total(view.minutesAtRisk()) + "."
                + (view.minutesUnknown().is(BigDecimal.ZERO)
                        ? ""
                        : " The state is not recorded for "
                                + view.minutesUnknown().text(Text::minutes) + ".");
    }

    /** "At least 0 minutes" is true, but says little. */
    private static String total(Qualified<BigDecimal> minutes) {
        return minutes.is(BigDecimal.ZERO) && minutes.has(Doubt.Kind.AT_LEAST)
                ? new Qualified<>("none of the recorded time", minutes.disputes()).toString()
                : minutes.text(Text::minutes);
    }

    public static Block.Bar bar(SecurityView view) {
        return new Block.Bar(
                "Secure state",
                view.periods().stream()
                        .map(period -> new Block.Segment(
                                period.state().text(Text::plain), symbol(period.kind()), period.start(), period.end()))
                        .toList());
    }

    public static Table periods(SecurityView view) {
        Table.Builder<SecurityPeriod> table = Table.of("", view.periods())
                .column("From", period -> Cell.time(period.from()))
                .column("To", period -> Cell.time(period.to()))
                .column("State", SecurityPeriod::state)
                .column("Minutes", period -> SecurityPeriod.minutes(List.of(period)));
        if (view.periods().stream()
                .flatMap(period -> period.incidents().stream())
                .anyMatch(other -> !other.equals(view.incident()))) {
            table.column("Recorded in", SecurityPeriod::incidents);
        }
        return table.column("Evidence", SecurityPeriod::evidence).build();
    }

    private static char symbol(SecurityState state) {
        return switch (state) {
            case NOT_SATISFACTORY -> 'X';
            case NOT_SECURE -> '#';
            case AT_RISK -> '!';
            case SECURE_BY_PLAN -> '~';
            case SECURE -> '=';
            case UNKNOWN -> '?';
        };
    }
}
