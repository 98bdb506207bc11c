package org.gridledger.ledger.merkle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;

/** The vectors are transparency-dev's, for RFC 6962. */
class MerkleVectorsTest {
    private static JsonNode read(Path file) {
        try {
            return Json.STORED.readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<JsonNode> vectors(String kind) throws IOException {
        try (Stream<Path> files = Files.walk(SharedData.path("merkle/rfc6962/" + kind))) {
            return files.filter(Files::isRegularFile)
                    .sorted()
                    .map(MerkleVectorsTest::read)
                    .toList();
        }
    }

    private static Hash hash(JsonNode text) {
        return Hash.parse(text.asText());
    }

    private static List<Hash> path(JsonNode vector) {
        return vector.path("proof").valueStream().map(MerkleVectorsTest::hash).toList();
    }

    private static boolean accepted(Supplier<Boolean> check) {
        try {
            return check.get();
        } catch (BadInput notAHash) {
            return false;
        }
    }

    private static MerkleTree treeOf(List<byte[]> entries) {
        MerkleFrontier frontier = new MerkleFrontier();
        List<StoredRow> leaves = entries.stream().map(frontier::add).toList();
        return new MerkleTree(position -> leaves.get((int) position - 1));
    }

    private static MerkleTree vectorTree() {
        return treeOf(read(SharedData.path("merkle/rfc6962/roots.extracted.json"))
                .path("leafInputsHex")
                .valueStream()
                .map(hex -> HexFormat.of().parseHex(hex.asText()))
                .toList());
    }

    @Test
    void givesThePublishedRoots() {
        JsonNode roots =
                read(SharedData.path("merkle/rfc6962/roots.extracted.json")).path("rootHexByTreeSize");

        assertThat(IntStream.rangeClosed(0, 8).mapToObj(vectorTree()::root).map(Hash::hex))
                .containsExactlyElementsOf(
                        roots.valueStream().map(JsonNode::asText).toList());
    }

    @Test
    void judgesAndMakesInclusionProofsAsPublished() throws IOException {
        assertThat(vectors("inclusion")).hasSizeGreaterThan(90).allSatisfy(vector -> {
            long position = vector.path("leafIdx").asLong() + 1;
            long size = vector.path("treeSize").asLong();
            boolean holds = accepted(() -> new InclusionProof(
                            position, size, hash(vector.path("leafHash")), hash(vector.path("root")), path(vector))
                    .holds());

            assertThat(holds).isNotEqualTo(vector.path("wantErr").asBoolean());
            if (holds) {
                assertThat(vectorTree().inclusion(position, size)).isEqualTo(path(vector));
            }
        });
    }

    @Test
    void judgesAndMakesConsistencyProofsAsPublished() throws IOException {
        assertThat(vectors("consistency")).hasSizeGreaterThan(90).allSatisfy(vector -> {
            long earlier = vector.path("size1").asLong();
            long size = vector.path("size2").asLong();
            boolean holds = accepted(() -> new ConsistencyProof(
                            earlier, size, root(vector.path("root1")), root(vector.path("root2")), path(vector))
                    .holds());

            assertThat(holds).isNotEqualTo(vector.path("wantErr").asBoolean());
            if (holds) {
                assertThat(vectorTree().consistency(earlier, size)).isEqualTo(path(vector));
            }
        });
    }

    /** Some vectors have 12-byte placeholders for roots. A Hash is always 32 bytes, so those are padded with zeros. */
    private static Hash root(JsonNode text) {
        byte[] bytes = Base64.getDecoder().decode(text.asText());
        return bytes.length == 12
                ? Hash.parse(Base64.getEncoder().encodeToString(Arrays.copyOf(bytes, Hash.BYTES)))
                : hash(text);
    }

    @Test
    void everyProofOfEverySmallTreeHoldsAndNoneForItsNeighbour() {
        Random random = new Random(6962);
        List<byte[]> entries = Stream.generate(
                        () -> Long.toString(random.nextLong()).getBytes(StandardCharsets.UTF_8))
                .limit(70)
                .toList();
        MerkleTree tree = treeOf(entries);

        for (int size = 1; size <= entries.size(); size++) {
            Hash root = rootByDefinition(entries.subList(0, size));
            for (int n = 1; n <= size; n++) {
                Hash leaf = Hash.ofLeaf(entries.get(n - 1));
                assertThat(new InclusionProof(n, size, leaf, root, tree.inclusion(n, size)).holds())
                        .isTrue();
                assertThat(new InclusionProof(n + 1, size, leaf, root, tree.inclusion(n, size)).holds())
                        .isFalse();
                assertThat(new ConsistencyProof(n, size, tree.root(n), root, tree.consistency(n, size)).holds())
                        .isTrue();
                assertThat(new ConsistencyProof(n, size, tree.root(n - 1), root, tree.consistency(n, size)).holds())
                        .isFalse();
            }
        }
    }

    /** RFC 6962, 2.1. */
    private static Hash rootByDefinition(List<byte[]> entries) {
        int split = Integer.highestOneBit(entries.size() - 1);
        return split == 0
                ? Hash.ofLeaf(entries.get(0))
                : Hash.ofNode(
                        rootByDefinition(entries.subList(0, split)),
                        rootByDefinition(entries.subList(split, entries.size())));
    }
}
