package org.gridledger.faults;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.bson.Document;

/** Three mongods on loopback, with MongoDB's default election timings. */
final class ReplicaSet implements AutoCloseable {
    private final List<Mongod> members = new ArrayList<>();

    private final List<MemberProxy> proxies = new ArrayList<>();
    private final List<String> hosts = new ArrayList<>();
    private volatile MemberProxy isolated;

    ReplicaSet(Path folder) {
        this(folder, false);
    }

    /** @param partitionable whether members are reached through proxies, so that one can be {@linkplain #isolate isolated} */
    ReplicaSet(Path folder, boolean partitionable) {
        try {
            List<Document> described = new ArrayList<>();
            for (int id = 0; id < 3; id++) {
                members.add(new Mongod(
                        folder.resolve("member-" + id),
                        "--replSet=drill",
                        "--oplogSize=200",
                        "--networkMessageCompressors=disabled"));
                if (partitionable) {
                    proxies.add(new MemberProxy(members.get(id).host(), () -> isolated));
                }
                hosts.add(
                        partitionable ? proxies.get(id).host() : members.get(id).host());
                described.add(new Document("_id", id).append("host", hosts.get(id)));
            }
            members.get(0)
                    .admin(new Document("replSetInitiate", new Document("_id", "drill").append("members", described)));
            awaitHealth();
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    String newLedger() {
        return "mongodb://" + String.join(",", hosts) + "/test_" + UUID.randomUUID() + "?replicaSet=drill";
    }

    /** Every member must be running. */
    Mongod primary() {
        return those("isWritablePrimary").get(0);
    }

    List<Mongod> secondaries() {
        return those("secondary");
    }

    private List<Mongod> those(String role) {
        return members.stream()
                .filter(member -> member.admin(new Document("hello", 1)).getBoolean(role, false))
                .toList();
    }

    /** Cuts a member off from the others, but not from clients. */
    void isolate(Mongod member) {
        isolated = proxies.get(members.indexOf(member));
    }

    void heal() {
        isolated = null;
    }

    void awaitHealth() {
        await().pollInterval(Duration.ofMillis(500))
                .atMost(Child.PATIENCE)
                .until(() ->
                        those("isWritablePrimary").size() == 1 && secondaries().size() == 2);
    }

    @Override
    public void close() {
        members.forEach(Mongod::close);
        proxies.forEach(MemberProxy::close);
    }
}
