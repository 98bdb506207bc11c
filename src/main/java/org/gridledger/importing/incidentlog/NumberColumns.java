package org.gridledger.importing.incidentlog;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.market.nem.Threshold;
import org.gridledger.text.Text;

/** Tells which columns of a log or a thresholds file hold numbers, from the types of the fields that they name. */
final class NumberColumns {
    private static final Set<String> NUMBERS = new HashSet<>();
    private static final Set<String> MAPS_OF_NUMBERS = new HashSet<>();
    private static final Set<String> WITH_NUMBERS_INSIDE = new HashSet<>();

    static {
        CommandTypes.all().forEach(command -> learn(command.type()));
        learn(Threshold.class);
    }

    private NumberColumns() {}

    /** Whether each cell is one number, as under {@code amount}, {@code rhs.constant} or {@code prices.NSW1}. */
    static boolean holdsOne(String column) {
        List<String> parts = partsOf(column);
        return NUMBERS.contains(parts.get(parts.size() - 1))
                || parts.subList(0, parts.size() - 1).stream().anyMatch(MAPS_OF_NUMBERS::contains);
    }

    /** Whether a cell may hold several named numbers, as {@code NSW1=50; QLD1=60} does. */
    static boolean holdsSeveral(String column) {
        List<String> parts = partsOf(column);
        return WITH_NUMBERS_INSIDE.contains(parts.get(parts.size() - 1));
    }

    private static List<String> partsOf(String column) {
        return Stream.of(column.split("\\.", -1)).map(Text::folded).toList();
    }

    /** Notes the names of the fields within a type, and says whether it is or holds a number. */
    private static boolean learn(Type type) {
        if (type instanceof ParameterizedType collection) {
            return learn(collection.getActualTypeArguments()[collection.getActualTypeArguments().length - 1]);
        }
        Class<?> raw = Field.rawType(type);
        if (!raw.isRecord() || ValueParser.isWrittenAsString(raw) || raw == ParsedCommand.class) {
            return isNumber(raw) || raw == ParsedCommand.class;
        }
        boolean any = false;
        for (Field field : Field.of(raw)) {
            if (learn(field.type())) {
                any = true;
                String name = Text.folded(field.name());
                (isNumber(field.rawType()) ? NUMBERS : WITH_NUMBERS_INSIDE).add(name);
                if (field.rawType() == Map.class) {
                    MAPS_OF_NUMBERS.add(name);
                }
            }
        }
        return any;
    }

    private static boolean isNumber(Class<?> type) {
        return Number.class.isAssignableFrom(type) || type == int.class || type == long.class;
    }
}
