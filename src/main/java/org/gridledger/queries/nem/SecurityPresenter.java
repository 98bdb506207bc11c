package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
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
        return document.add(bar(view))
                .table(periods(view))
                .paragraph(totals(view))
                .evidence(view.periods().stream().flatMap(period -> period.evidence().stream()))
                .build();
    }

    /** The totals, never giving time that is unknown as time that was secure. */
    public static String totals(SecurityView view) {
        if (view.periods().stream().allMatch(period -> period.state() == SecurityState.UNKNOWN)) {
            return "The secure state is not recorded for any part of the window.";
        }
        return "Not secure for " + minutes(view.minutesNotSecure()) + ", and at risk for "
                + minutes(view.minutesAtRisk()) + "."
                + (view.minutesUnknown().signum() == 0
                        ? ""
                        : " The state is not recorded for " + minutes(view.minutesUnknown()) + ".");
    }

    public static Block.Bar bar(SecurityView view) {
        return new Block.Bar(
                "Secure state",
                view.periods().stream()
                        .map(period -> new Block.Segment(
                                Text.plain(period.state()), symbol(period.state()), period.from(), period.to()))
                        .toList());
    }

    public static Table periods(SecurityView view) {
        return Table.of("", view.periods())
                .column("From", SecurityPeriod::from)
                .column("To", SecurityPeriod::to)
                .column("State", SecurityPeriod::state)
                .column("Minutes", period -> SecurityPeriod.minutes(Stream.of(period)))
                .column("Evidence", SecurityPeriod::evidence)
                .build();
    }

    public static String minutes(BigDecimal minutes) {
        return String.format(Locale.ROOT, "%,." + minutes.scale() + "f", minutes)
                + (minutes.compareTo(BigDecimal.ONE) == 0 ? " minute" : " minutes");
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
