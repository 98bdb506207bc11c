package org.gridledger.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bson.BsonDocument;
import org.gridledger.binding.Json;
import org.gridledger.testing.Cli;
import org.gridledger.testing.MongoDatabases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens what each release stored in format 1: synthetic events of every type that it had. The files in these folders
 * are never made again, as they stand for the ledgers that users hold.
 */
@ParameterizedClass
@CsvSource({"format-1, 1, synthetic-rejection", "format-1-4af6ea2, 2, storm"})
class FormatOneTest {

    /**
     * The places in the released answers that hold sentences, which may be reworded. Each item of {@code missing} is a
     * sentence, but how many there are is a conclusion.
     */
    private static final Pattern PROSE = Pattern.compile(
            ".*\\.(summary|message|settledBy|missing\\[\\d+]|proposal|grounds\\[\\d+]\\.reason|steps\\[\\d+]\\.changes|rates\\.formula)");

    /** The lists with an item for each kind of data. They gain items at their end as more kinds are read. */
    private static final Pattern BY_KIND_OF_DATA = Pattern.compile("coverage \\S+\\.kinds|episodes\\.gaps");

    /**
     * The released conclusions that a later version of the rules corrects: the place, as a failure of this test names it,
     * and the JSON that is now right. Give each entry a comment that says why.
     */
    private static final Map<String, String> CORRECTED = Map.ofEntries(
            // Notice 701 speaks of a scheduling error on that day, in words that no reader knows.
            Map.entry("assess quiet.verdict", "\"undetermined\""),
            Map.entry("assess quiet.missing", """
                    ["Market notice 701 (\\"Synthetic notice\\") could not be read, and may bear on: scheduling error. \
                    Record what it says, and then use settle-notice."]"""),
            Map.entry("assess quiet.grounds[0]", "{\"met\": \"unknown\"}"),
            Map.entry("assess quiet.grounds[1]", "{\"met\": \"unknown\"}"));

    /** A list that has gained an item, and that item's position: a claim's award is on its incident's timeline. */
    private static final Map<String, Integer> GAINED = Map.of("timeline storm.entries", 14);

    @RegisterExtension
    private final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private final Path fixture;
    private final int rulesVersion;
    private final String incident;

    FormatOneTest(String name, int rulesVersion, String incident) {
        this.fixture = Path.of("src/test/resources", name);
        this.rulesVersion = rulesVersion;
        this.incident = incident;
    }

    @Test
    void aSqliteLedgerOpensWholeAndTakesMore() throws IOException {
        Cli cli = Cli.in(folder);
        Files.copy(fixture.resolve("ledger.db"), Path.of(cli.ledger()));

        opensWholeAndTakesMore(cli);
    }

    @Test
    void aMongoLedgerOpensWholeAndTakesMore() throws IOException {
        String uri = databases.newLedger();
        for (String collection : List.of("ledger_events", "ledger_commits")) {
            List<BsonDocument> documents = lines(collection + ".jsonl").stream()
                    .map(BsonDocument::parse)
                    .toList();
            MongoDatabases.directly(
                    uri,
                    database -> database.getCollection(collection, BsonDocument.class)
                            .insertMany(documents));
        }

        opensWholeAndTakesMore(new Cli(uri, Cli.in(folder).environment()));
    }

    @Test
    void aBundleVerifies() throws IOException {
        JsonNode found = Cli.in(folder).json("verify", fixture.resolve("bundle.zip"), "--key", verifierKey());

        assertThat(found.path("valid").asBoolean()).isTrue();
        assertThat(found.path("rulesVersion").asInt()).isEqualTo(rulesVersion);
        assertThat(found.path("viewsConfirmed").asBoolean())
                .as(found.toPrettyString())
                .isEqualTo(found.path("differences").isEmpty());
        if (CORRECTED.keySet().stream().noneMatch(place -> place.contains("mt-piper-2014"))) {
            assertThat(found.path("differences")).isEmpty();
        }
        assertThat(found.path("root").asText())
                .isEqualTo(lines("checkpoint.txt").get(2));
    }

    @Test
    void aBundleWhoseVerdictTodaysRulesCorrectIsStillValid() throws IOException {
        Path other = Path.of("src/test/resources/format-1-4af6ea2");
        Cli cli = Cli.in(folder);
        Files.copy(other.resolve("ledger.db"), Path.of(cli.ledger()));

        JsonNode found = cli.json(
                "verify",
                other.resolve("bundle-quiet.zip"),
                "--key",
                Files.readString(other.resolve("verifier-key.txt")).strip());

        assertThat(found.path("valid").asBoolean()).as(found.toPrettyString()).isTrue();
        assertThat(found.path("viewsConfirmed").asBoolean())
                .as(found.toPrettyString())
                .isFalse();
    }

    @Test
    void theLedgerHoldsEveryTypeAndHashesToItsCheckpoint() throws Exception {
        Path copy = Files.copy(fixture.resolve("ledger.db"), folder.resolve("copy.db"));
        List<byte[]> leaves = new ArrayList<>();
        Set<String> types = new HashSet<>();
        try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + copy);
                Statement statement = sqlite.createStatement();
                ResultSet rows = statement.executeQuery("SELECT json, json ->> 'type' FROM events ORDER BY position")) {
            while (rows.next()) {
                leaves.add(rows.getBytes(1));
                types.add(rows.getString(2));
            }
        }

        assertThat(types).containsExactlyInAnyOrderElementsOf(lines("types.txt"));
        assertThat(Base64.getEncoder().encodeToString(root(leaves)))
                .isEqualTo(lines("checkpoint.txt").get(2));
    }

    private void opensWholeAndTakesMore(Cli cli) throws IOException {
        Object[] verify = {"verify", "--checkpoint", fixture.resolve("checkpoint.txt"), "--key", verifierKey()};
        List<String> checkpoint = lines("checkpoint.txt");

        assertThat(cli.json(verify).path("root").asText()).isEqualTo(checkpoint.get(2));
        assertThat(lines("views.jsonl")).isNotEmpty().allSatisfy(line -> {
            JsonNode view = Json.ANSWERS.readTree(line);
            String[] ask = Json.ANSWERS.treeToValue(view.path("ask"), String[].class);
            assertKept(String.join(" ", ask), view.path("answer"), cli.json((Object[]) ask));
        });
        cli.text("record", "add-note", "--at", "1998-04-01", "--incident", incident, "--text", "Later");
        assertThat(cli.json(verify).path("size").asLong()).isEqualTo(Long.parseLong(checkpoint.get(1)) + 1);
    }

    /** An answer may gain fields and be reworded. It keeps every other value, unless that is listed as corrected. */
    private static void assertKept(String place, JsonNode then, JsonNode now) {
        if (CORRECTED.containsKey(place)) {
            JsonNode corrected = parsed(CORRECTED.get(place));
            assertThat((Object) corrected).as(place + " is listed as corrected").isNotEqualTo(then);
            assertMatches(place + " (corrected)", corrected, now);
        } else if (GAINED.containsKey(place)) {
            ArrayNode others = ((ArrayNode) now)
                    .deepCopy()
                    .removeIf(item -> item.path("position").asInt() == GAINED.get(place));
            assertThat(others.size())
                    .as(place + " is listed as having gained an item")
                    .isEqualTo(now.size() - 1);
            assertMatches(place, then, others);
        } else if (PROSE.matcher(place).matches()) {
            assertThat(now.isMissingNode()).as(place + " is gone").isFalse();
        } else if (place.endsWith(".source") && then.isTextual()) {
            // An event that holds several rows is now cited in other words, but by the same file and line.
            assertThat(now.asText().replace(", rows from line ", ":")).as(place).isEqualTo(then.asText());
        } else {
            assertMatches(place, then, now);
        }
    }

    private static JsonNode parsed(String json) {
        try {
            return Json.ANSWERS.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertMatches(String place, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertKept(place + "." + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (then.isArray()
                && now.isArray()
                && (then.size() == now.size()
                        || (then.size() < now.size()
                                && BY_KIND_OF_DATA.matcher(place).matches()))) {
            IntStream.range(0, then.size()).forEach(i -> assertKept(place + "[" + i + "]", then.get(i), now.get(i)));
        } else {
            assertThat((Object) now).as(place).isEqualTo(then);
        }
    }

    /** RFC 6962's definition, apart from the product's. */
    private static byte[] root(List<byte[]> leaves) throws NoSuchAlgorithmException {
        MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
        if (leaves.size() == 1) {
            sha256.update((byte) 0);
            return sha256.digest(leaves.get(0));
        }
        int split = Integer.highestOneBit(leaves.size() - 1);
        sha256.update((byte) 1);
        sha256.update(root(leaves.subList(0, split)));
        return sha256.digest(root(leaves.subList(split, leaves.size())));
    }

    private String verifierKey() throws IOException {
        return lines("verifier-key.txt").get(0);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(fixture.resolve(name));
    }
}
