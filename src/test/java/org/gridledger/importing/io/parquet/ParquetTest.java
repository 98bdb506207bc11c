package org.gridledger.importing.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.importing.Imports;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The synthetic files were written by pyarrow. Each holds the same two prices, in the types and compression that its name gives. */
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
    @ValueSource(strings = {"nanos-double-snappy", "utc-decimal-zstd", "int96-float-gzip", "millis-text-lz4"})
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

    @Test
    void damageIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(14);
        int refused = 0;
        for (int attempt = 0; attempt < 200; attempt++) {
            byte[] damaged = file("nanos-double-snappy");
            damaged[4 + random.nextInt(damaged.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                eventsOf(damaged);
            } catch (BadInput refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
