package org.gridledger.ledger;

import java.time.Clock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.ledger.mongo.MongoStore;
import org.gridledger.ledger.sqlite.SqliteStore;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.BadInput;

/** Opens a ledger by its location: a SQLite file, or a MongoDB URI. */
public final class Ledgers {

    private static final Pattern URI_SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+)://");

    /** What a URI's user and password look like, whatever has become of its scheme. */
    private static final Pattern CREDENTIALS = Pattern.compile(":[^/\\\\]*@");

    private Ledgers() {}

    public static StoredLedger open(String location, OpenMode mode) {
        return open(location, mode, Clock.systemUTC());
    }

    public static StoredLedger open(String location, OpenMode mode, Clock clock) {
        return new StoredLedger(store(location, mode), clock);
    }

    public static Store store(String location, OpenMode mode) {
        if (location.startsWith("mongodb://") || location.startsWith("mongodb+srv://")) {
            return MongoStore.open(location, mode);
        }
        Matcher uri = URI_SCHEME.matcher(location);
        if (uri.find()) {
            // Only the scheme is shown, as the rest may hold a password.
            throw new BadInput("A ledger cannot be at a " + uri.group(1)
                    + ":// address. Give a file's path, or a URI that starts with mongodb:// or mongodb+srv://.");
        }
        BadInput.unless(
                !CREDENTIALS.matcher(location).find(),
                "The ledger looks like a mistyped URI, and is not shown as it may hold a password. Start it with mongodb:// or mongodb+srv://.");
        return SqliteStore.open(location, mode);
    }
}
