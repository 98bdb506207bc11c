package org.gridledger.events;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Versions of constraint equations. AEMO names a version by its effective date and its number within that date. */
@PublicName("EquationEvent")
public sealed interface EquationEvent extends CongestionEvent {
    Topic TOPIC = new Topic("equations");

    static String streamOf(String equation) {
        return "equation/" + equation;
    }

    String equation();

    OffsetDateTime effective();

    int versionNo();

    @Override
    default String stream() {
        return streamOf(equation());
    }

    @Override
    default List<Tag> tags() {
        return List.of(TOPIC.at(at()));
    }

    /** {@code version 1 of 4 Oct 2013}. */
    default String versionName() {
        boolean wholeDay = effective().toLocalTime().equals(LocalTime.MIDNIGHT);
        return "version " + versionNo() + " of "
                + (wholeDay ? MarketTime.day(effective().toLocalDate()) : MarketTime.plain(effective()));
    }

    /** How the left side must stand to the right. */
    enum Relation {
        AT_MOST("<="),
        AT_LEAST(">="),
        EQUAL("=");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        public static Relation ofSymbol(String text) {
            return Arrays.stream(values())
                    .filter(relation -> relation.symbol.equals(text))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(Text.quoted(text) + " is not one of <=, >= and =."));
        }
    }

    /**
     * All of an equation but its terms.
     *
     * @param weight its violation penalty, as a multiple of the price cap
     * @param defaultRhs the right side in MW, where nothing else is calculated
     */
    @PublicName("Particulars")
    record Particulars(
            Relation relation,
            @Nullable String description,
            @Nullable String limitType,
            @Nullable BigDecimal weight,
            @Nullable BigDecimal defaultRhs,
            @Nullable String change) {}

    /** A whole version, entered by an author. */
    @EventType("equation-defined")
    @PublicName("EquationDefined")
    record EquationDefined(
            OffsetDateTime at,
            String equation,
            OffsetDateTime effective,
            int versionNo,
            Particulars particulars,
            List<EquationTerm> lhs,
            @Nullable RightSide rhs,
            @Nullable RightSide predispatchRhs)
            implements EquationEvent {
        @Override
        public String describe() {
            return "Constraint equation " + equation + " defined: " + versionName() + ", with "
                    + Text.count(lhs.size(), "term") + " on the left";
        }
    }

    /** A row of GENCONDATA. */
    @EventType("equation-published")
    @PublicName("EquationPublished")
    record EquationPublished(
            OffsetDateTime at, String equation, OffsetDateTime effective, int versionNo, Particulars particulars)
            implements EquationEvent {
        @Override
        public String describe() {
            return "Constraint equation " + equation + " published: " + versionName();
        }
    }

    /** When a version was authorised, where its row of GENCONDATA was last changed at some other time. */
    @EventType("equation-authorised")
    @PublicName("EquationAuthorised")
    record EquationAuthorised(OffsetDateTime at, String equation, OffsetDateTime effective, int versionNo)
            implements EquationEvent {
        @Override
        public String describe() {
            return "Constraint equation " + equation + " authorised: " + versionName();
        }
    }

    /**
     * One factor table's rows for a version.
     *
     * @param wholeFile whether the file is shown to have had all its rows
     */
    @EventType("equation-factors-published")
    @PublicName("FactorsPublished")
    record FactorsPublished(
            OffsetDateTime at,
            String equation,
            OffsetDateTime effective,
            int versionNo,
            EquationTerm.Kind table,
            List<EquationTerm> terms,
            boolean wholeFile)
            implements EquationEvent, TableRows {
        /** The rows of one table that came from whole files. */
        public static Topic wholeFilesOf(EquationTerm.Kind table) {
            return new Topic("whole-factor-files/" + Text.of(table));
        }

        @Override
        public List<Tag> tags() {
            return wholeFile ? List.of(TOPIC.at(at), wholeFilesOf(table).at(at)) : List.of(TOPIC.at(at));
        }

        @Override
        public List<String> rows() {
            return terms.stream().map(EquationTerm::label).toList();
        }

        @Override
        public String describe() {
            return Text.count(terms.size(), Text.plain(table) + " factor") + " published for " + equation + ", "
                    + versionName();
        }
    }
}
