package org.gridledger.importing.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.importing.Imports;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowOrderTest {
    /** Gives each interval's lines as the text of one event. */
    private static final class Lines implements TableReader {
        @Override
        public TableSignature shape() {
            return TableSignature.of("lines", "KEY", "NAME");
        }

        @Override
        public Group groupOf(TableRow row) {
            return new Group(row.integer("KEY"), row.text("NAME"));
        }

        @Override
        public void read(List<TableRow> rows, ImportSink intake) {
            intake.count(
                    rows.stream()
                            .map(row -> row.integer("KEY") + row.text("NAME") + row.line())
                            .toList()
                            .toString(),
                    1);
        }

        @Override
        public boolean givesCommands() {
            return true;
        }
    }

    private static final class Counted implements ImportSink {
        final List<String> groups = new ArrayList<>();

        @Override
        public void count(String what, long more) {
            groups.add(what);
        }

        @Override
        public void publish(Event event, long line, Map<String, Long> rowLines) {}

        @Override
        public void enter(Map<String, Object> fields, long line) {}

        @Override
        public void warn(String warning) {}

        @Override
        public void defer(Iterable<Consumer<ImportSink>> batches) {}
    }

    @ParameterizedTest
    @CsvSource({"1,false", "1000,false", "50000,false", "10000000,false", "1,true", "1000,true", "50000,true"})
    void rowsInAnyOrderMeetTheirGroupsHoweverLittleFitsInMemory(long runBytes, boolean nearlySorted)
            throws IOException {
        Random random = new Random(runBytes);
        StringBuilder file = new StringBuilder("KEY,NAME\n");
        Map<String, List<String>> expected = new TreeMap<>();
        for (int line = 2; line < 2000; line++) {
            int key = 10 + (nearlySorted && random.nextInt(20) > 0 ? line / 23 : random.nextInt(90));
            // A few rows are longer than the buffers that the temporary file is written and read through.
            String name = line % 700 == 0 ? "z".repeat(line * 200) : random.nextBoolean() ? "a" : "é";
            file.append(key).append(',').append(name).append('\n');
            expected.computeIfAbsent(key + name, unused -> new ArrayList<>()).add(key + name + line);
        }
        Counted intake = new Counted();

        try (TableFormats tables = new TableFormats(() -> List.of(new Lines()), List.of(), runBytes)) {
            new PlainFormat(tables)
                    .read(SourceFile.ofText("t", new ByteArrayInputStream(Imports.utf8(file.toString()))), intake);
        }

        assertThat(intake.groups)
                .isEqualTo(expected.values().stream().map(List::toString).toList());
    }
}
