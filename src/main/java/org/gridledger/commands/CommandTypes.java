package org.gridledger.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/**
 * Every command, by name. The commands are read off the deciding methods of the aggregates, which are listed in
 * {@code META-INF/services} so that this package need not import the packages that import it.
 */
public final class CommandTypes {
    /** A command, and the aggregate that decides it. */
    public record CommandType(String name, Class<? extends Command> type, Class<? extends Aggregate> aggregate) {}

    private static final SortedMap<String, CommandType> BY_NAME = new TreeMap<>();

    static {
        ServiceLoader.load(Aggregate.class, Aggregate.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::type)
                .forEach(aggregate -> commandsOf(aggregate)
                        .forEach(type -> BY_NAME.put(nameOf(type), new CommandType(nameOf(type), type, aggregate))));
    }

    private static Stream<Class<? extends Command>> commandsOf(Class<? extends Aggregate> aggregate) {
        return Stream.concat(
                Arrays.stream(aggregate.getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(Decides.class))
                        .map(method -> method.getParameterTypes()[0].asSubclass(Command.class)),
                Stream.ofNullable(aggregate.getAnnotation(Shorthand.class)).map(Shorthand::value));
    }

    private CommandTypes() {}

    public static List<CommandType> all() {
        return List.copyOf(BY_NAME.values());
    }

    /** The command with a name, in any case and with spaces or underscores for hyphens. */
    public static CommandType named(String name) {
        CommandType exact = BY_NAME.get(name);
        if (exact != null) {
            return exact;
        }
        return BY_NAME.values().stream()
                .filter(type -> Text.folded(type.name()).equals(Text.folded(name)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "unknown command " + Text.quoted(name) + "." + Text.suggestion(name, BY_NAME.keySet())));
    }

    private static String nameOf(Class<? extends Command> type) {
        return Objects.requireNonNull(type.getAnnotation(PublicName.class), () -> type + " needs a @PublicName")
                .value();
    }
}
