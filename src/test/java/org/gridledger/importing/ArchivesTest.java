package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.importing.Imports.gzip;
import static org.gridledger.importing.Imports.utf8;
import static org.gridledger.importing.Imports.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    private static final byte[] PRICES = prices("5");

    private static byte[] prices(String price) {
        return utf8(Imports.mms("DISPATCH,PRICE,5", "SETTLEMENTDATE,REGIONID,RRP", "2025/03/01 10:05:00,SA1," + price));
    }

    @Test
    void zipsInZipsAndGzipAreOpenedByContent() throws IOException {
        Imports imports = new Imports();
        byte[] file = gzip(zip(Map.of("day/a", zip(Map.of("b", gzip(PRICES))), "README", utf8("Hello"))));

        FileResult result = imports.add("download", file, new ImportOptions(false, false, List.of(), "analyst", null));

        assertThat(imports.events()).hasSize(1).isEqualTo(eventsOf(PRICES));
        assertThat(imports.facts.get(0).provenance())
                .isEqualTo(Provenance.published(
                        new Origin("download", "day/a!b", Sha256.hex(file), 3, null), "analyst", List.of()));
        assertThat(result.warnings()).singleElement().asString().startsWith("download!README: skipped");
    }

    @Test
    void oneBadEntryRefusesTheWholeZipAndCreatesNoLedger(@TempDir Path folder) throws IOException {
        byte[] file = zip(Map.of("a.csv", PRICES, "b.csv", prices("x")));
        try (Ledger ledger = Ledgers.open(folder.resolve("l.db").toString(), OpenMode.WRITE)) {
            Importer importer =
                    new Importer(ledger, (entries, options) -> new RecordedLog(new CommitResult(0, 0, 0), List.of()));

            assertThatThrownBy(
                            () -> importer.importStream("p.zip", new ByteArrayInputStream(file), ImportOptions.DEFAULT))
                    .hasMessageStartingWith("p.zip!b.csv:3: column RRP");
            assertThat(ledger.size()).isZero();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anArchiveCutAnywhereIsRefused() throws IOException {
        for (byte[] whole : List.of(zip(Map.of("a.csv", PRICES, "b.csv", prices("6"))), gzip(PRICES))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);

                assertThatThrownBy(() -> eventsOf(cut)).as("%d bytes", length).isInstanceOf(BadInput.class);
            }
        }
    }

    @Test
    void nestingPastTheLimitIsRefused() throws IOException {
        byte[] file = PRICES;
        for (int depth = 0; depth < 5; depth++) {
            file = zip(Map.of("a", file));
        }
        byte[] tooDeep = gzip(file);

        assertThat(eventsOf(file)).hasSize(1);
        assertThatThrownBy(() -> eventsOf(tooDeep)).hasMessageContaining("nested deeper than the limit of 5");
    }

    @Test
    void expansionPastTheLimitIsRefused() throws IOException {
        byte[] padded = utf8("C,NEMP.WORLD\n" + ("C," + "x".repeat(100_000) + "\n").repeat(400));
        byte[] file = zip(Map.of("a", gzip(padded)));

        assertThatThrownBy(() -> eventsOf(file)).hasMessageContaining("limit of 300 times its size");
    }

    @Test
    void aFolderGoesOnPastABadFileAndNamesWhatIsNoData(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.csv"), prices("x"));
        Files.write(Files.createDirectory(folder.resolve("more")).resolve("b.csv"), PRICES);
        Files.write(folder.resolve("z.csv"), PRICES);
        Files.write(folder.resolve(".DS_Store"), new byte[] {0, 0, 0, 1, 'B', 'u', 'd', '1'});
        Files.writeString(folder.resolve("README.md"), "# Downloads\n\nSome prices.\n");

        ImportSummary summary = new Imports().importer().importPath(folder, ImportOptions.DEFAULT);

        assertThat(List.of(summary.added(), summary.duplicates())).containsExactly(1L, 1L);
        assertThat(summary.errors()).singleElement().asString().startsWith("a.csv:3");
        assertThat(summary.warnings())
                .map(warning -> warning.substring(0, warning.indexOf(',')))
                .containsExactly(".DS_Store: skipped", "README.md: skipped");
    }
}
