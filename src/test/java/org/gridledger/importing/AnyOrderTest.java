package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridledger.events.Event;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.EventLog;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every NEM file in the shared data, through a real ledger. Views are functions of the events compared here. */
class AnyOrderTest {
    private static final List<String> FOLDERS =
            List.of("mms-whole", "mms-filtered", "price-and-demand", "resaved", "notices", "notices-relaid");

    @TempDir
    Path folder;

    @Test
    void givesTheSameEventsInAnyOrderAndAddsNothingTheSecondTime() {
        List<InputFile> files = FOLDERS.stream()
                .flatMap(name -> InputFile.of(SharedData.path(name)).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        Imports inOrder = new Imports();
        files.forEach(file -> imported(inOrder.importer(), file));
        Collections.shuffle(files, new Random(5));

        try (Ledger ledger = Ledgers.open(folder.resolve("l.db").toString(), OpenMode.WRITE)) {
            Importer importer =
                    new Importer(ledger, (entries, options) -> new RecordedLog(new CommitResult(0, 0, 0), List.of()));
            files.forEach(file -> imported(importer, file));
            Set<Event> expected = new HashSet<>(inOrder.events());
            EventLog log = ledger.at(ledger.size());
            assertThat(log.size()).isGreaterThan(365 * 48).isEqualTo(expected.size());
            for (long first = 1; first <= log.size(); first += 5000) {
                assertThat(log.read(first, first + 4999)).allMatch(recorded -> expected.remove(recorded.event()));
            }

            assertThat(files).allMatch(file -> imported(importer, file).added() == 0);
        }
    }

    private static FileResult imported(Importer importer, InputFile file) {
        FileResult result = importer.importFile(file, ImportOptions.DEFAULT, bytes -> {});
        assertThat(result.problems()).isEmpty();
        return result;
    }
}
