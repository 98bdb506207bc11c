package org.gridledger.report.narrative;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.gridledger.binding.ValueParser;
import org.gridledger.document.Cell;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.StringValue;
import org.gridledger.text.Text;

/** A way to show a figure, which is named after a bar. */
enum FigureFormat {
    /** {@code -$1,000.00}. */
    DOLLARS,
    /** Rounded to a whole number. */
    WHOLE,
    /** Without its sign, for a sentence that gives the direction in words. */
    UNSIGNED,
    /** {@code 09:00}. */
    TIME,
    /** {@code 22 May 2014}. */
    DAY,
    /** Nothing is printed: the sentence only cites the evidence. */
    CITE;

    static FigureFormat named(String name) {
        List<String> names = ValueParser.choices(FigureFormat.class);
        BadInput.unless(names.contains(name), Text.quoted(name) + " is not a format." + Text.suggestion(name, names));
        return values()[names.indexOf(name)];
    }

    /** Refuses a format that does not suit a field, whether or not the field has a value yet. */
    void requireSuits(Class<?> type) {
        boolean forTimes = this == TIME || this == DAY;
        BadInput.unless(
                forTimes ? isTime(type) || (this == DAY && type == LocalDate.class) : isNumber(type),
                "the format " + Text.of(this) + " is for " + (forTimes ? "a time" : "a number")
                        + ", and this field is not one.");
    }

    static boolean isNumber(Class<?> type) {
        return Number.class.isAssignableFrom(type) || type == long.class || type == int.class;
    }

    static boolean isTime(Class<?> type) {
        return type == OffsetDateTime.class || type.isAnnotationPresent(StringValue.class);
    }

    /** A single value in words. A number keeps every digit unless a format rounds it. */
    static String show(Object value, List<FigureFormat> formats, TimePrecision precision) {
        if (value instanceof Number) {
            BigDecimal number = new BigDecimal(value.toString());
            number = formats.contains(UNSIGNED) ? number.abs() : number;
            number = formats.contains(WHOLE) ? number.setScale(0, RoundingMode.HALF_UP) : number;
            if (formats.contains(DOLLARS)) {
                return formats.contains(WHOLE) ? Decimals.shortDollars(number) : Decimals.dollars(number);
            }
            return String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
        }
        if (value instanceof LocalDate day) {
            return MarketTime.fullDay(day);
        }
        if (!isTime(value.getClass())) {
            return Cell.of(value).text();
        }
        OffsetDateTime time = value instanceof OffsetDateTime own ? own : MarketTime.parseIso(value.toString());
        if (formats.contains(DAY)) {
            return precision.date(time);
        }
        if (formats.contains(TIME)) {
            return precision.hasClock() ? precision.clock(time) : "an unknown time";
        }
        return precision.plain(time);
    }
}
