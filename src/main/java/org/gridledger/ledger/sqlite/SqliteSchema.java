package org.gridledger.ledger.sqlite;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoreFormat;
import org.gridledger.text.Text;

/** The tables of format 1. */
final class SqliteSchema {
    /** "GLDG", in the file's header. */
    private static final int APPLICATION_ID = 0x474c4447;

    private static final String TAGS =
            "CREATE TABLE tags (topic TEXT NOT NULL, tier INTEGER NOT NULL, lo INTEGER NOT NULL,"
                    + " hi INTEGER NOT NULL, position INTEGER NOT NULL, PRIMARY KEY (topic, tier, lo, hi, position))"
                    + " STRICT, WITHOUT ROWID";

    private static final String EVENTS =
            "CREATE TABLE events (position INTEGER PRIMARY KEY, hashes BLOB NOT NULL, json TEXT NOT NULL) STRICT";
    private static final String TAG_SCHEME = "CREATE TABLE tag_scheme (scheme INTEGER NOT NULL) STRICT";
    private static final List<String> TABLES = List.of(EVENTS, TAGS, TAG_SCHEME);

    private static final String OF_OUR_TABLES =
            " FROM sqlite_schema WHERE lower(tbl_name) IN ('events', 'tags', 'tag_scheme')";

    private SqliteSchema() {}

    /** Call this inside a transaction. */
    static void create(SqliteSession session) throws SQLException {
        session.execute(EVENTS);
        clearIndex(session, Tag.SCHEME);
        session.execute("PRAGMA application_id = " + APPLICATION_ID);
        session.execute("PRAGMA user_version = " + StoreFormat.CURRENT);
    }

    /** An empty file, as mktemp makes, becomes a ledger where it is. */
    static void createIfBlank(SqliteSession session) throws SQLException {
        if (isBlank(session)) {
            session.execute("PRAGMA journal_mode = WAL");
            session.inTransaction(locked -> {
                if (isBlank(locked)) {
                    create(locked);
                }
                return true;
            });
        }
    }

    /** Drops the index's tables, with anything attached to them, and creates them empty. */
    static void clearIndex(SqliteSession session, int scheme) throws SQLException {
        for (String drop : session.texts("SELECT format('DROP %s IF EXISTS \"%w\"', type, name)" + OF_OUR_TABLES
                + " AND name <> 'events' AND sql NOTNULL")) {
            session.execute(drop);
        }
        session.execute(TAGS);
        session.execute(TAG_SCHEME);
        session.execute("INSERT INTO tag_scheme VALUES (" + scheme + ")");
    }

    static boolean isSound(SqliteSession session) throws SQLException {
        try {
            return session.texts("PRAGMA quick_check(1)").equals(List.of("ok"));
        } catch (SQLException e) {
            if (SqliteFailures.isCorruption(e)) {
                return false;
            }
            throw e;
        }
    }

    /**
     * Removes the index from a file with a corrupt page, without reading any page of the index. DROP would fail on such
     * a page, or follow a wrong pointer and free pages that hold events. VACUUM then copies what is left into sound pages.
     * Each step is atomic, and until the index is made again every reader reports the ledger as damaged.
     */
    static void discardCorruptIndex(SqliteSession session) throws SQLException {
        session.execute("PRAGMA writable_schema = ON");
        try {
            session.inTransaction(same -> {
                session.execute("DELETE" + OF_OUR_TABLES + " AND name <> 'events'");
                session.execute("PRAGMA schema_version = " + (session.number("PRAGMA schema_version") + 1));
                return true;
            });
        } finally {
            session.execute("PRAGMA writable_schema = RESET");
        }
        session.execute("VACUUM");
    }

    private static boolean isBlank(SqliteSession session) throws SQLException {
        return session.number("PRAGMA application_id") == 0
                && session.number("SELECT count(*) FROM sqlite_schema") == 0;
    }

    static void requireLedger(SqliteSession session, String name) throws SQLException {
        if (session.number("PRAGMA application_id") != APPLICATION_ID) {
            throw SqliteFailures.notALedger(name);
        }
        StoreFormat.requireKnown(name, (int) session.number("PRAGMA user_version"));
    }

    /**
     * Reports any change to the schema, and any corrupt B-tree. Either could hide an event from queries while an
     * audit's scan still sees it.
     */
    static List<String> faults(SqliteSession session) throws SQLException {
        List<String> faults = new ArrayList<>();
        List<String> found = session.texts("SELECT sql" + OF_OUR_TABLES);
        found.stream()
                .filter(sql -> !TABLES.contains(sql))
                .forEach(
                        sql -> faults.add("the file holds a definition that is not the ledger's: " + Text.quoted(sql)));
        TABLES.stream()
                .filter(sql -> !found.contains(sql))
                .forEach(sql -> faults.add("the file lacks " + Text.quoted(sql)));
        session.texts("PRAGMA integrity_check(3)").stream()
                .filter(line -> !line.equals("ok"))
                .forEach(line -> faults.add("SQLite finds the file damaged: " + Text.quoted(line)));
        if (session.number("SELECT count(*) FROM events WHERE position < 1") > 0) {
            faults.add("the file holds an event before position 1");
        }
        return faults;
    }
}
