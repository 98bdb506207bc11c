package org.gridledger.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.ValueParser;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Decimals;
import org.gridledger.text.StringValue;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One value, as people read it and as programs do.
 *
 * @param text for people: {@code -$1,000.00}, {@code 22 May 2014 09:00}
 * @param exact for CSV and spreadsheets: {@code -1000}, {@code 2014-05-22T09:00:00+10:00}
 * @param numeric whether {@code exact} is a number
 * @param cited the events that the cell cites, for a page to link to
 * @param runs the text with its styles and citations; empty if it has none
 * @param doubts those of its figure, which {@code text} has in words and {@code exact} does not
 * @param link where a page sends its reader for more; null for most cells
 */
public record Cell(
        String text,
        String exact,
        boolean numeric,
        List<Citation> cited,
        List<TextRun> runs,
        List<Doubt> doubts,
        @Nullable Link link) {
    public static final Cell EMPTY = words("", "");
    public static final Cell UNKNOWN = words("unknown", "");

    private static final int MAX_SHOWN_POSITIONS = 8;

    public Cell(String text, String exact, boolean numeric, List<Citation> cited) {
        this(text, exact, numeric, cited, List.of(), List.of(), null);
    }

    /** The name of something, which leads to the question about it. */
    public static Cell named(String verb, Object name) {
        return of(name).linkedTo(Link.to(verb, name));
    }

    public Cell linkedTo(Link more) {
        return new Cell(text, exact, numeric, cited, runs, doubts, more);
    }

    public List<Long> positions() {
        return cited.isEmpty()
                ? List.of()
                : cited.stream().map(Citation::position).toList();
    }

    public static Cell styled(List<TextRun> runs) {
        String text = runs.stream().map(TextRun::plainText).collect(Collectors.joining());
        return new Cell(text, text, false, List.of(), List.copyOf(runs), List.of(), null);
    }

    /** Text, a number, time, interval, enum, truth value, evidence, a list of those, or null for an empty cell. */
    public static Cell of(@Nullable Object value) {
        if (value == null) {
            return EMPTY;
        }
        if (value instanceof Cell cell) {
            return cell;
        }
        if (value instanceof Qualified<?> figure) {
            return of(figure, Cell::of);
        }
        if (value instanceof BigDecimal number) {
            return new Cell(Decimals.plain(number), Decimals.plain(number), true, List.of());
        }
        if (value instanceof Long || value instanceof Integer) {
            return new Cell(
                    String.format(Locale.ROOT, "%,d", ((Number) value).longValue()), value.toString(), true, List.of());
        }
        if (value instanceof Collection<?> items) {
            return list(items);
        }
        return value instanceof Evidence evidence ? event(evidence) : words(plain(value), ValueParser.write(value));
    }

    /** A figure with its doubts, given the cell for its value alone. */
    public static <T> Cell of(Qualified<T> figure, Function<T, Cell> plain) {
        T value = figure.value();
        Cell alone = value == null ? EMPTY : plain.apply(value);
        return value == null && figure.doubts().isEmpty()
                ? alone
                : new Cell(
                        figure.text(any -> alone.text),
                        alone.exact,
                        alone.numeric,
                        alone.cited,
                        alone.runs,
                        figure.doubts(),
                        alone.link);
    }

    /** The same cell, standing for more doubts in a table for programs. */
    public Cell standingFor(List<Doubt> more) {
        return new Cell(
                text,
                exact,
                numeric,
                cited,
                runs,
                Stream.concat(doubts.stream(), more.stream()).toList(),
                link);
    }

    /** A paragraph's text, then the events that it cites in brackets. */
    public static Cell citing(Block.Paragraph paragraph) {
        Cell events = of(paragraph.evidence());
        String text = paragraph.text() + (events.cited.isEmpty() ? "" : " [" + events.text + "]");
        return new Cell(text, text, false, events.cited);
    }

    /** The cited events that the text names. */
    public List<Long> shownPositions() {
        return positions().subList(0, Math.min(cited.size(), MAX_SHOWN_POSITIONS));
    }

    /** An amount of money, rounded for display only; "unknown" if it is null. */
    public static Cell dollars(@Nullable BigDecimal amount) {
        return amount == null ? UNKNOWN : new Cell(Decimals.dollars(amount), Decimals.plain(amount), true, List.of());
    }

    public static Cell dollars(Qualified<BigDecimal> amount) {
        return amount.isKnown() || !amount.doubts().isEmpty() ? of(amount, Cell::dollars) : UNKNOWN;
    }

    /** A time that is only roughly known may be a date alone, whose midnight is left unsaid. */
    public static Cell time(Qualified<OffsetDateTime> time) {
        return of(time, time.has(Doubt.Kind.ABOUT) ? Cell::dayOrTime : Cell::of);
    }

    /** A time, worded as precisely as it is known. Programs get the instant that it is held as. */
    public static Cell time(OffsetDateTime time, TimePrecision precision) {
        return words(precision.plain(time), MarketTime.iso(time));
    }

    /** A time whose precision is not at hand: midnight, as which a date alone is held, is left unsaid. */
    public static Cell dayOrTime(OffsetDateTime time) {
        return words(MarketTime.dayOrTime(time), MarketTime.iso(time));
    }

    /** The value, or "unknown" if it is null. */
    public static Cell orUnknown(@Nullable Object value) {
        return value == null || (value instanceof Qualified<?> figure && !figure.isKnown()) ? UNKNOWN : of(value);
    }

    public static Cell event(Evidence evidence) {
        return citations(List.of(Citation.of(evidence)));
    }

    public static Cell events(List<Long> positions) {
        return citations(positions.stream().map(Citation::whole).toList());
    }

    /** {@code #12, #14}. A long list is cut short for people, and whole for programs. */
    public static Cell citations(List<Citation> cited) {
        List<Long> positions = cited.stream().map(Citation::position).toList();
        String shown =
                positions.stream().limit(MAX_SHOWN_POSITIONS).map(p -> "#" + p).collect(Collectors.joining(", "));
        String more = positions.size() > MAX_SHOWN_POSITIONS
                ? " and " + (positions.size() - MAX_SHOWN_POSITIONS) + " more"
                : "";
        String exact = positions.stream().map(String::valueOf).collect(Collectors.joining(" "));
        return new Cell(shown + more, exact, false, cited);
    }

    private static Cell words(String text, String exact) {
        return new Cell(text, exact, false, List.of());
    }

    private static Cell list(Collection<?> items) {
        if (items.stream().allMatch(Evidence.class::isInstance)) {
            return citations(Citation.merged(items.stream().map(item -> Citation.of((Evidence) item))));
        }
        List<Cell> cells = items.stream().map(Cell::of).toList();
        return words(
                cells.stream().map(Cell::text).collect(Collectors.joining(", ")),
                cells.stream().map(Cell::exact).collect(Collectors.joining("; ")));
    }

    private static String plain(Object value) {
        if (value instanceof OffsetDateTime time) {
            return MarketTime.plain(time);
        }
        if (value.getClass().isAnnotationPresent(StringValue.class)) {
            return MarketTime.plain(MarketTime.parseIso(value.toString()));
        }
        if (value instanceof LocalDate day) {
            return MarketTime.day(day);
        }
        if (value instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        return value instanceof Enum<?> constant ? Text.plain(constant) : value.toString();
    }
}
