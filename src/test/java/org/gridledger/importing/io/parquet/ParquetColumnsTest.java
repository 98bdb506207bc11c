package org.gridledger.importing.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading by column. The synthetic files were written by pyarrow, with the rows of {@link #asCsv} and the encoding that their names give. */
class ParquetColumnsTest {
    private static String asCsv() {
        return "DUID,SETTLEMENTDATE,INITIALMW,TOTALCLEARED\n"
                + IntStream.range(0, 5000)
                        .mapToObj(row -> "U" + row / 100 + ","
                                + DispatchInterval.parse("2025-05-06 04:05")
                                        .plus(row % 100)
                                        .end() + ","
                                + (row % 11 == 0 || (row >= 2000 && row < 2600)
                                        ? ""
                                        : String.valueOf(row * row % 97 / 4.0))
                                + "," + row / 10 + "\n")
                        .collect(Collectors.joining());
    }

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/parquet", "units-" + name + ".parquet"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dictionary", "second-pages-required", "dictionary-then-plain", "delta"})
    void everyEncodingGivesTheBlocksAndLinesThatTheCsvGives(String name) throws IOException {
        assertThat(eventsOf(file(name))).hasSize(1).isEqualTo(eventsOf(asCsv()));
    }

    @Test
    void aBadEntryOfADictionaryIsRefusedAtTheRowThatUsesIt() {
        assertThatThrownBy(() -> eventsOf(file("bad-time")))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(":4502: column SETTLEMENTDATE", "noon");
    }

    @Test
    void runsOfEveryWidthAreReadAsTheLibraryWroteThem() throws IOException {
        Random random = new Random(23);
        for (int width = 0; width <= 31; width++) {
            int[] written = new int[1 + random.nextInt(3000)];
            try (var encoder =
                    new RunLengthBitPackingHybridEncoder(width, 64, 1 << 20, new HeapByteBufferAllocator())) {
                for (int index = 0; index < written.length; index++) {
                    boolean repeats = index > 0 && index / 50 % 2 == 0 && random.nextInt(20) > 0;
                    written[index] = repeats ? written[index - 1] : (int) random.nextLong(1L << width);
                    encoder.writeInt(written[index]);
                }
                RunLengthDecoder decoder = new RunLengthDecoder(
                        ByteBuffer.wrap(encoder.toBytes().toInputStream().readAllBytes()), width);

                for (int from = 0, count; from < written.length; from += count) {
                    count = Math.min(written.length - from, 1 + random.nextInt(70));
                    int[] read = new int[count];
                    decoder.read(read, count);
                    assertThat(read)
                            .as("width %d, from %d", width, from)
                            .isEqualTo(Arrays.copyOfRange(written, from, from + count));
                }
            }
        }
    }
}
