package org.gridledger.testing;

import com.mongodb.ConnectionString;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.bson.BsonDocument;
import org.bson.Document;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test databases of its own, and drops them after it. Use it with {@code @RegisterExtension}. */
public final class MongoDatabases implements AfterEachCallback {
    /** Names a real server for the tests to use as well as the fake. */
    public static final String SERVER = "GRIDLEDGER_TEST_MONGODB_URI";

    private final String server;
    private final List<String> made = new ArrayList<>();
    private FakeMongo fake;

    private MongoDatabases(String server) {
        this.server = server;
    }

    public static MongoDatabases onTheFake() {
        return new MongoDatabases(null);
    }

    /** On the real server if there is one, and otherwise on the fake. */
    public static MongoDatabases onTheBestServer() {
        return new MongoDatabases(namedServer());
    }

    /** For a {@code @BeforeAll} of tests that the fake has already passed, or cannot show. */
    public static void requireRealServer() {
        SharedData.require(namedServer() != null, SERVER + " names no MongoDB server (.ci/with-mongo starts one)");
    }

    private static String namedServer() {
        String named = System.getenv(SERVER);
        return named == null || named.isEmpty() ? null : named;
    }

    /** The URI of a database that holds no ledger yet. */
    public String newLedger() {
        if (server == null) {
            fake = fake == null ? new FakeMongo() : fake;
            return fake.newLedger();
        }
        String uri = server.replaceFirst("(://[^/?]+)/?[^?]*", "$1/gridledger_test_" + UUID.randomUUID());
        made.add(uri);
        return uri;
    }

    /** Works on a database behind the ledger's back. */
    public static <T> T directly(String uri, Function<MongoDatabase, T> work) {
        try (MongoClient client = MongoClients.create(uri)) {
            return work.apply(client.getDatabase(new ConnectionString(uri).getDatabase()));
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        made.forEach(uri -> directly(uri, database -> {
            database.drop();
            return true;
        }));
        made.clear();
        if (fake != null) {
            fake.close();
            fake = null;
        }
    }

    /** What makes the server wait for its disk: a standalone server does not for a majority. */
    public static BsonDocument durableConcern(String uri) {
        Document hello = directly(uri, database -> database.runCommand(new Document("isMaster", 1)));
        boolean standalone = !hello.containsKey("setName") && !"isdbgrid".equals(hello.get("msg"));
        return BsonDocument.parse("{w: " + (standalone ? "1" : "'majority'") + ", j: true, wtimeout: 20000}");
    }
}
