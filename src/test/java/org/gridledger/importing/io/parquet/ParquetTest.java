package org.gridledger.importing.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.Imports;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The synthetic files were written by pyarrow, and those in the older LZ4 codec by fastparquet. Each holds the same two prices, in the types and compression that its name gives. */
class ParquetTest {
    private static final String AS_CSV = """
        SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,ROP
        2023/10/01 02:30:00,NSW1,0,-12.34567,
        2023/10/01 02:35:00,NSW1,0,16600,12500000
        """;

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/parquet", name + ".parquet"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nanos-double-snappy",
                "utc-decimal-zstd",
                "int96-float-gzip",
                "millis-text-lz4",
                "bare-lz4",
                "hadoop-lz4"
            })
    void everyTypeAndCompressionGivesWhatTheCsvGives(String name) throws IOException {
        assertThat(eventsOf(file(name))).hasSize(2).isEqualTo(eventsOf(AS_CSV));
        assertThat(eventsOf(Imports.zip(Map.of("cache/a.parquet", file(name))))).isEqualTo(eventsOf(AS_CSV));
    }

    @Test
    void aRealNemosisCacheIsRead() throws IOException {
        List<Event> events = eventsOf(Files.readAllBytes(SharedData.path("analysts/DISPATCHPRICE_202201.parquet")));
        DispatchPublished first = (DispatchPublished) events.get(0);

        assertThat(events).hasSize(48);
        assertThat(first.interval()).isEqualTo(DispatchInterval.parse("2022-01-01 00:05"));
        assertThat(first.prices()).hasSize(5);
        assertThat(first.prices().get(Region.NSW1).rrp()).isEqualByComparingTo("124.85631");
    }

    @Test
    void anUnknownCompressionOrACutFileIsRefusedInPlainWords() {
        assertThatThrownBy(() -> eventsOf(file("brotli")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("snappy, zstd");
        assertThatThrownBy(() -> eventsOf(Arrays.copyOf(file("millis-text-lz4"), 300)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("cut short");
    }

    /** The first file is read as text, and the second by column. */
    @ParameterizedTest
    @CsvSource({"nanos-double-snappy, 14", "units-second-pages-required, 23"})
    void damageIsReadOrRefusedButNeverCrashes(String name, int seed) throws IOException {
        Random random = new Random(seed);
        int refused = 0;
        for (int attempt = 0; attempt < 200; attempt++) {
            byte[] damaged = file(name);
            damaged[4 + random.nextInt(damaged.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                eventsOf(damaged);
            } catch (BadInput refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int96-arrow-zone", "int96-pandas-zone", "int96-spark-zone", "int96-hive-zone"})
    void int96TimesAreReadByTheZoneInTheMetadata(String name) throws IOException {
        Imports imports = new Imports();

        assertThat(imports.add(name, file(name), ImportOptions.DEFAULT).warnings())
                .isEmpty();
        assertThat(imports.events()).isEqualTo(eventsOf(AS_CSV));
    }

    @Test
    void int96TimesWithNoZoneKeepAWarningWithTheirSource() throws IOException {
        Imports imports = new Imports();

        assertThat(imports.add("old", file("int96-float-gzip"), ImportOptions.DEFAULT)
                        .warnings())
                .singleElement()
                .asString()
                .contains("SETTLEMENTDATE", "no time zone");
        assertThat(imports.facts)
                .hasSize(2)
                .allSatisfy(
                        fact -> assertThat(fact.provenance().origin().warning()).contains("no time zone"));
    }

    @Test
    void foldersNamedForColumnsGiveThoseColumns(@TempDir Path folder) throws IOException {
        String part = "REGIONID=NSW1/INTERVENTION=1/part-0.parquet";
        Files.createDirectories(folder.resolve(part).getParent());
        Files.write(folder.resolve(part), file("without-region-or-run"));
        List<Event> physicalRun = eventsOf(AS_CSV.replace("NSW1,0", "NSW1,1"));

        for (Path named : List.of(folder, folder.resolve("REGIONID=NSW1"), folder.resolve(part))) {
            Imports imports = new Imports();
            imports.importer().importPath(named, ImportOptions.DEFAULT);

            assertThat(imports.events()).isEqualTo(physicalRun);
            assertThat(imports.facts.get(0).provenance().citation()).isEqualTo(part + ":2");
        }
        assertThat(eventsOf(Imports.zip(Map.of("set/" + part, file("without-region-or-run")))))
                .isEqualTo(physicalRun);
    }

    @Test
    void aFoldersValueIsUnescapedAndNeverOverridesTheFilesOwn() throws IOException {
        byte[] rows = Imports.utf8("REGIONID;RRP\nSA1;12,5\n");

        assertThat(eventsOf(Imports.zip(Map.of(
                        "SETTLEMENTDATE=2023-10-01 02%3A30%3A00+10%3A00/REGIONID=VIC1/intervention=0/a.csv", rows))))
                .isEqualTo(eventsOf("SETTLEMENTDATE,REGIONID,INTERVENTION,RRP\n2023/10/01 02:30:00,SA1,0,12.5\n"));
        assertThatThrownBy(() -> eventsOf(Imports.zip(Map.of(
                        "SETTLEMENTDATE=2023-10-01 02%3A30/INTERVENTION=__HIVE_DEFAULT_PARTITION__/a.csv", rows))))
                .hasMessageContainingAll("INTERVENTION", "there is no value");
    }

    @ParameterizedTest
    @ValueSource(ints = {101, 3000, 200_000})
    void deeplyNestedColumnsAreRefused(int levels) throws IOException {
        List<SchemaElement> schema = new ArrayList<>();
        for (int level = 0; level < levels; level++) {
            schema.add(new SchemaElement("group").setNum_children(1).setRepetition_type(FieldRepetitionType.REQUIRED));
        }
        schema.add(new SchemaElement("leaf").setType(Type.INT32).setRepetition_type(FieldRepetitionType.REQUIRED));
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(new FileMetaData(1, schema, 0, List.of()), footer);

        assertThatThrownBy(() -> eventsOf(around(footer.toByteArray())))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit of 100 levels");
    }

    @Test
    void aFooterOfStructuresWithinStructuresIsRefused() {
        // In Thrift's compact form, this byte opens a structure as the fifteenth field after the last.
        byte[] footer = new byte[500_000];
        Arrays.fill(footer, (byte) 0xfc);

        assertThatThrownBy(() -> eventsOf(around(footer))).isInstanceOf(BadInput.class);
    }

    private static byte[] around(byte[] footer) {
        byte[] mark = Imports.utf8("PAR1");
        return ByteBuffer.allocate(footer.length + 12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(mark)
                .put(footer)
                .putInt(footer.length)
                .put(mark)
                .array();
    }
}
