package org.gridledger.binding;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.StringValue;
import org.gridledger.text.Text;

/** Reads and writes single values by their field's type, so that 08:05, no and 1.10 stay what the field says. */
public final class ValueParser {
    private static final Map<String, Boolean> BOOLEANS = Map.of(
            "true", true, "yes", true, "y", true, "1", true, "false", false, "no", false, "n", false, "0", false);

    private static final ClassValue<Function<String, Object>> OWN_READERS = new ClassValue<>() {
        @Override
        protected Function<String, Object> computeValue(Class<?> type) {
            return type.isEnum() ? constantReader(type) : parseMethod(type);
        }
    };

    private ValueParser() {}

    /** Whether JSON holds this type as a string, although it is not one. */
    public static boolean isWrittenAsString(Class<?> type) {
        return type == OffsetDateTime.class
                || type == LocalDate.class
                || type == YearMonth.class
                || Enum.class.isAssignableFrom(type)
                || type.isAnnotationPresent(StringValue.class);
    }

    /** A value as JSON and CSV hold it. */
    public static String write(Object value) {
        if (value instanceof OffsetDateTime time) {
            return MarketTime.iso(time);
        }
        if (value instanceof Enum<?> constant) {
            return Text.of(constant);
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    /** The words that name an enum's constants. */
    public static List<String> choices(Class<?> type) {
        return Arrays.stream(type.getEnumConstants()).map(ValueParser::write).toList();
    }

    /** Reads what {@link #write} wrote. A time keeps its offset. */
    static Function<String, Object> storedReader(Class<?> type) {
        return type == OffsetDateTime.class ? MarketTime::parseIso : reader(type, MarketTime.NEM);
    }

    static Function<String, Object> reader(Class<?> type, MarketTime clock) {
        if (type == String.class) {
            return text -> text;
        }
        if (type == BigDecimal.class) {
            return Decimals::parse;
        }
        if (type == OffsetDateTime.class) {
            return clock::parse;
        }
        if (type == LocalDate.class) {
            return text -> day(text, clock);
        }
        if (type == Long.class || type == long.class) {
            return ValueParser::wholeNumber;
        }
        if (type == Integer.class || type == int.class) {
            return ValueParser::smallWholeNumber;
        }
        if (type == Boolean.class || type == boolean.class) {
            return ValueParser::booleanValue;
        }
        if (type == DispatchInterval.class) {
            return DispatchInterval::parse;
        }
        if (type == Region.class) {
            return Region::parse;
        }
        return OWN_READERS.get(type);
    }

    private static LocalDate day(String text, MarketTime clock) {
        OffsetDateTime time = clock.parse(text);
        if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new BadInput(Text.quoted(text) + " is a time, but a day is wanted. Write it like 2014-05-22.");
        }
        return time.toLocalDate();
    }

    private static long wholeNumber(String text) {
        try {
            return Decimals.parse(text).longValueExact();
        } catch (ArithmeticException e) {
            throw new BadInput(Text.quoted(text) + " is not a whole number of a usable size.");
        }
    }

    private static int smallWholeNumber(String text) {
        long number = wholeNumber(text);
        BadInput.unless(number == (int) number, Text.quoted(text) + " is too large.");
        return (int) number;
    }

    private static Boolean booleanValue(String text) {
        Boolean booleanValue = BOOLEANS.get(Text.folded(text));
        if (booleanValue == null) {
            throw new BadInput(Text.quoted(text) + " is neither true nor false.");
        }
        return booleanValue;
    }

    private static Function<String, Object> constantReader(Class<?> type) {
        Map<String, Object> constants = new HashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(write(constant), constant);
            constants.put(Text.folded(write(constant)), constant);
        }
        return text -> {
            Object constant = constants.get(constants.containsKey(text) ? text : Text.folded(text));
            if (constant == null) {
                throw new BadInput(Text.quoted(text) + " is not one of " + String.join(", ", choices(type)) + ".");
            }
            return constant;
        };
    }

    private static Function<String, Object> parseMethod(Class<?> type) {
        Method parse = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals("parse") && method.getParameterCount() == 1)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type + " has no parse method"));
        return text -> Reflection.call(() -> parse.invoke(null, text));
    }
}
