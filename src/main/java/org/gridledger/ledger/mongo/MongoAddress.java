package org.gridledger.ledger.mongo;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.MongoException;
import com.mongodb.ReadConcern;
import com.mongodb.ReadPreference;
import com.mongodb.WriteConcern;
import com.mongodb.event.ClusterListener;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A ledger's URI, taken apart so that only its hosts and database are ever shown. */
final class MongoAddress {
    private static final int CONNECT_SECONDS = 5;
    private static final int ELECTION_SECONDS = 20;
    private static final int MAJORITY_SECONDS = 20;
    private static final int ANSWER_SECONDS = 30;
    private static final String DEFAULT_DATABASE = "gridledger";
    private static final Set<String> SYSTEM_DATABASES = Set.of("admin", "config", "local");

    /** With a bare / or ? in it, part of a password would be taken for a host, a database or an option, and shown. */
    private static final Pattern AT_SIGN_AFTER_HOSTS = Pattern.compile("://[^/?]*[/?].*@", Pattern.DOTALL);

    private static final Pattern CA_FILE = Pattern.compile("(?<=[?&;])tlsCAFile=([^&;]*)", Pattern.CASE_INSENSITIVE);

    private final ConnectionString uri;
    private final @Nullable SSLContext trusted;

    private MongoAddress(String text) {
        Matcher caFile = CA_FILE.matcher(text);
        // Unlike a form, a URI means a plus sign by +.
        this.trusted = caFile.find()
                ? TrustedCertificates.in(URLDecoder.decode(caFile.group(1).replace("+", "%2B"), StandardCharsets.UTF_8))
                : null;
        this.uri = new ConnectionString(caFile.replaceAll("tls=true"));
    }

    /** The driver's own complaints quote the URI, so none of them is passed on. */
    static MongoAddress parse(String text) {
        if (AT_SIGN_AFTER_HOSTS.matcher(text).find()) {
            throw malformed();
        }
        try {
            MongoAddress address = new MongoAddress(text.strip());
            BadInput.unless(
                    !SYSTEM_DATABASES.contains(address.database()),
                    address + " is MongoDB's own database. Name another, and say where the user is kept with"
                            + " ?authSource=admin.");
            return address;
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw malformed();
        } catch (MongoException e) {
            throw new StoreFailure(
                    "The DNS records of the ledger's mongodb+srv:// host could not be read. Check its name.", null);
        }
    }

    static BadInput malformed() {
        return new BadInput("The ledger's MongoDB URI cannot be read, and is not shown as it may hold a password."
                + " Write mongodb://user:password@host:port/database?option=value, and percent-encode any of"
                + " : / ? # [ ] @ % in a user name, password or option.");
    }

    String database() {
        return Objects.requireNonNullElse(uri.getDatabase(), DEFAULT_DATABASE);
    }

    MongoClientSettings settings(ClusterListener listener) {
        return MongoClientSettings.builder(settings())
                .applyToClusterSettings(cluster -> cluster.addClusterListener(listener))
                .build();
    }

    /** The URI may change the waits, but cannot weaken what is written or read. */
    MongoClientSettings settings() {
        return MongoClientSettings.builder()
                .applicationName("gridledger")
                .applyToClusterSettings(cluster -> cluster.serverSelectionTimeout(
                        isReplicaSet() ? ELECTION_SECONDS : CONNECT_SECONDS, TimeUnit.SECONDS))
                .applyToSocketSettings(socket -> socket.connectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                        .readTimeout(ANSWER_SECONDS, TimeUnit.SECONDS))
                .applyConnectionString(uri)
                .applyToSslSettings(tls -> {
                    if (trusted != null) {
                        tls.enabled(true).context(trusted);
                    }
                })
                .writeConcern(WriteConcern.MAJORITY.withJournal(true).withWTimeout(MAJORITY_SECONDS, TimeUnit.SECONDS))
                .readConcern(ReadConcern.MAJORITY)
                .readPreference(ReadPreference.primary())
                .build();
    }

    /** A replica set is without a primary for about twelve seconds after losing one, which is worth waiting out. */
    private boolean isReplicaSet() {
        return uri.isSrvProtocol()
                || uri.getRequiredReplicaSetName() != null
                || uri.getHosts().size() > 1;
    }

    /** How long to keep asking what became of a commit. */
    Duration commitOutcomeWait() {
        return Duration.ofMillis(4 * settings().getClusterSettings().getServerSelectionTimeout(TimeUnit.MILLISECONDS));
    }

    @Override
    public String toString() {
        return (uri.isSrvProtocol() ? "mongodb+srv://" : "mongodb://") + String.join(",", uri.getHosts()) + "/"
                + database();
    }
}
