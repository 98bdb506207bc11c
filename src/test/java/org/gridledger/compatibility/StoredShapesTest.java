package org.gridledger.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.EventTypes;
import org.gridledger.events.Provenance;
import org.gridledger.ledger.Upcaster;
import org.junit.jupiter.api.Test;

/** Holds every event to the shape that {@code stored-shapes.txt} records for its revision. Lines are only added there. */
class StoredShapesTest {
    private static final Path RECORDED = Path.of("src/test/resources/stored-shapes.txt");

    /** Provenance is stored with no revision and has no upcaster, so it may only gain optional fields, and further choices at the end of a list of them. */
    private static final String PROVENANCE = "(provenance)";

    private record Shape(String type, int revision, String fields) {
        static Shape parse(String line) {
            String[] parts = line.split(" ", 3);
            return new Shape(parts[0], Integer.parseInt(parts[1]), parts[2]);
        }

        String line() {
            return type + " " + revision + " " + fields;
        }
    }

    private static List<Shape> recorded() throws IOException {
        return Files.readAllLines(RECORDED).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Shape::parse)
                .toList();
    }

    private static List<Shape> current() {
        return Stream.concat(
                        Stream.of(new Shape(PROVENANCE, 4, Shapes.of(Provenance.class))),
                        EventTypes.byName().entrySet().stream()
                                .map(type -> new Shape(
                                        type.getKey(),
                                        EventTypes.storedAs(type.getValue()).revision(),
                                        Shapes.of(type.getValue()))))
                .toList();
    }

    private static List<String> breaks(List<Shape> recorded, List<Shape> current, List<Upcaster> upcasters) {
        List<String> breaks = new ArrayList<>();
        for (Shape old : recorded) {
            Optional<Shape> now = current.stream()
                    .filter(shape -> shape.type().equals(old.type()))
                    .findFirst();
            if (now.isEmpty() || now.get().revision() < old.revision()) {
                breaks.add("no longer readable: " + old.line());
            } else if (now.get().revision() == old.revision() && !now.get().equals(old)) {
                breaks.add("changed without a new revision: " + now.get().line());
            } else if (old.type().equals(PROVENANCE)) {
                String kept = old.fields().substring(0, old.fields().length() - 1);
                if (!now.get()
                        .fields()
                        .matches(Stream.of(kept.split(", ", -1))
                                        .map(field ->
                                                Pattern.quote(field) + (field.contains("|") ? "(\\|[\\w-]+)*" : ""))
                                        .collect(Collectors.joining(", "))
                                + "(, \\w+\\?: [^,]+)*}")) {
                    breaks.add("changed by more than optional fields: " + old.line());
                }
            } else if (now.get().revision() > old.revision()
                    && upcasters.stream()
                            .noneMatch(upcaster ->
                                    upcaster.type().equals(old.type()) && upcaster.fromRevision() == old.revision())) {
                breaks.add("needs an upcaster: " + old.line());
            }
        }
        current.stream()
                .filter(now -> recorded.stream()
                        .noneMatch(old -> old.type().equals(now.type()) && old.revision() == now.revision()))
                .forEach(now -> breaks.add("add this line: " + now.line()));
        return breaks;
    }

    @Test
    void everyShapeEverStoredIsStillRead() throws IOException {
        assertThat(breaks(recorded(), current(), Upcaster.ALL)).isEmpty();
    }

    @Test
    void aChangedShapeNeedsBothARevisionAndAnUpcaster() {
        Shape first = new Shape("note-added", 1, "{text: String}");
        Shape second = new Shape("note-added", 2, "{words: String}");
        List<Upcaster> upcaster = List.of(new Upcaster("note-added", 1, data -> data));

        assertThat(breaks(List.of(first), List.of(new Shape("note-added", 1, second.fields())), upcaster))
                .containsExactly("changed without a new revision: note-added 1 {words: String}");
        assertThat(breaks(List.of(first, second), List.of(second), List.of()))
                .containsExactly("needs an upcaster: note-added 1 {text: String}");
        assertThat(breaks(List.of(first), List.of(), upcaster))
                .containsExactly("no longer readable: note-added 1 {text: String}");
        assertThat(breaks(List.of(first, second), List.of(second), upcaster)).isEmpty();
    }
}
