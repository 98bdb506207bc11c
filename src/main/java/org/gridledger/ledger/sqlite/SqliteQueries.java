package org.gridledger.ledger.sqlite;

import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.events.Tag;
import org.gridledger.ledger.sqlite.ReplacementGuard.LastEvent;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoreReader.Head;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.jspecify.annotations.Nullable;

/** The ledger's SQL, on one connection. */
final class SqliteQueries implements StoreCommit {
    private static final String TAGGED =
            "SELECT position, json FROM tags CROSS JOIN events USING (position) WHERE topic = ?1 AND ";

    /**
     * Finds tags that are points in time. Most topics have no others, so the query adds a row of nulls if the topic has
     * spans too, and only then are the other tiers searched.
     */
    private static final String POINTS = overlapping(0)
            + " UNION ALL SELECT NULL, NULL WHERE EXISTS (SELECT 1 FROM tags WHERE topic = ?1 AND tier > 0)";

    private static final String SPANS = IntStream.range(1, IndexEntry.TIERS)
            .mapToObj(SqliteQueries::overlapping)
            .collect(Collectors.joining(" UNION ALL "));

    private final SqliteSession session;
    private final String name;

    private @Nullable RuntimeException failure;
    private @Nullable Head head;
    private LastEvent lastAppended = LastEvent.NONE;

    SqliteQueries(SqliteSession session, String name) {
        this.session = session;
        this.name = name;
    }

    /** The last event, and the tag scheme. */
    record HeadRow(LastEvent last, int scheme) {}

    /** In a commit, the head is read once and then follows what is appended. */
    @Override
    public Head head() {
        if (head == null) {
            HeadRow row = headRow();
            head = new Head(row.last().position(), row.scheme());
        }
        return head;
    }

    HeadRow headRow() {
        HeadRow[] found = new HeadRow[1];
        query(
                "SELECT position, hashes, (SELECT scheme FROM tag_scheme) FROM (SELECT 1) LEFT JOIN events ON position = (SELECT max(position) FROM events)",
                none -> {},
                row -> found[0] = new HeadRow(new LastEvent(row.getLong(1), bytes(row, 2)), row.getInt(3)));
        head = new Head(found[0].last().position(), found[0].scheme());
        return found[0];
    }

    /** Empty if there is no such event. */
    byte[] hashesAt(long position) {
        byte[][] found = {new byte[0]};
        query(
                "SELECT hashes FROM events WHERE position = ?",
                statement -> statement.setLong(1, position),
                row -> found[0] = bytes(row, 1));
        return found[0];
    }

    LastEvent lastAppended() {
        return lastAppended;
    }

    void requireConsistent() {
        session.requireConsistent();
    }

    @Override
    public void scan(long first, long last, Consumer<StoredRow> reader) {
        query(
                "SELECT position, json, hashes FROM events WHERE position BETWEEN ? AND ? ORDER BY position",
                statement -> {
                    statement.setLong(1, first);
                    statement.setLong(2, last);
                },
                row -> reader.accept(new StoredRow(row.getLong(1), bytes(row, 2), bytes(row, 3))));
    }

    @Override
    public void search(Tag wanted, long size, Consumer<StoredRow> reader) {

        boolean[] hasSpans = {false};
        SqliteSession.Binding parameters = statement -> {
            statement.setString(1, wanted.topic());
            statement.setLong(2, wanted.from());
            statement.setLong(3, wanted.to());
            statement.setLong(4, size);
        };
        SqliteSession.RowReader collector = row -> {
            long position = row.getLong(1);
            if (position == 0) {
                hasSpans[0] = true;
            } else {
                reader.accept(new StoredRow(position, bytes(row, 2)));
            }
        };
        query(POINTS, parameters, collector);
        if (hasSpans[0]) {
            query(SPANS, parameters, collector);
        }
    }

    private static String overlapping(int tier) {
        return TAGGED + "tier = " + tier + " AND lo BETWEEN ?2 - " + IndexEntry.longestIn(tier)
                + " AND ?3 AND hi >= ?2 AND tags.position <= ?4";
    }

    @Override
    public List<StoredRow> withAnyTag(Collection<Tag> tags) {
        List<StoredRow> found = new ArrayList<>();
        tags.stream().collect(Collectors.groupingBy(Tag::topic)).values().stream()
                .filter(this::mayHoldAny)
                .flatMap(List::stream)
                .forEach(tag -> query(
                        TAGGED + "tier = ?2 AND lo = ?3 AND hi = ?4",
                        statement -> bind(statement, tag),
                        row -> found.add(new StoredRow(row.getLong(1), bytes(row, 2)))));
        return found;
    }

    /** A newly imported file usually covers times that have no events yet. One query shows that for a whole batch. */
    private boolean mayHoldAny(List<Tag> ofOneTopic) {
        if (ofOneTopic.stream().anyMatch(tag -> IndexEntry.tierOf(tag) > 0)) {
            return true;
        }
        var starts = ofOneTopic.stream().mapToLong(Tag::from).summaryStatistics();
        boolean[] held = {false};
        query(
                "SELECT 1 FROM tags WHERE topic = ? AND tier = 0 AND lo BETWEEN ? AND ? LIMIT 1",
                statement -> {
                    statement.setString(1, ofOneTopic.get(0).topic());
                    statement.setLong(2, starts.getMin());
                    statement.setLong(3, starts.getMax());
                },
                row -> held[0] = true);
        return held[0];
    }

    @Override
    public void append(List<TaggedRow> rows) {
        batch("INSERT INTO events (position, hashes, json) VALUES (?, ?, CAST(? AS TEXT))", statement -> {
            for (TaggedRow tagged : rows) {
                statement.setLong(1, tagged.row().position());
                statement.setBytes(2, tagged.row().hashes());
                statement.setBytes(3, tagged.row().bytes());
                statement.addBatch();
            }
        });
        index(rows);
        if (!rows.isEmpty()) {
            StoredRow last = rows.get(rows.size() - 1).row();
            lastAppended = new LastEvent(last.position(), last.hashes());
            head = new Head(last.position(), head().scheme());
        }
    }

    void index(List<TaggedRow> rows) {

        batch("INSERT OR IGNORE INTO tags (topic, tier, lo, hi, position) VALUES (?, ?, ?, ?, ?)", statement -> {
            for (TaggedRow tagged : rows) {
                for (Tag tag : tagged.tags()) {
                    bind(statement, tag);
                    statement.setLong(5, tagged.row().position());
                    statement.addBatch();
                }
            }
        });
    }

    void scanIndex(Consumer<IndexEntry> reader) {
        query("SELECT topic, tier, lo, hi, position FROM tags", none -> {}, row -> {
            Tag tag = new Tag(new String(bytes(row, 1), StandardCharsets.UTF_8), row.getLong(3), row.getLong(4));
            long tier = row.getLong(2);
            reader.accept(new IndexEntry(tag, tier == (int) tier ? (int) tier : -1, row.getLong(5)));
        });
    }

    private static void bind(PreparedStatement statement, Tag tag) throws SQLException {
        statement.setString(1, tag.topic());
        statement.setInt(2, IndexEntry.tierOf(tag));
        statement.setLong(3, tag.from());
        statement.setLong(4, tag.to());
    }

    private static byte[] bytes(ResultSet row, int column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? new byte[0] : bytes;
    }

    private void batch(String sql, SqliteSession.Binding rows) {
        run(() -> session.run(sql, statement -> {
            rows.bind(statement);
            statement.executeBatch();
        }));
    }

    private void query(String sql, SqliteSession.Binding parameters, SqliteSession.RowReader reader) {
        run(() -> session.query(sql, parameters, reader));
    }

    private interface Step {
        void run() throws SQLException;
    }

    /** SQLite may have rolled back after an error, so nothing more is tried, even if the caller carries on. */
    private void run(Step step) {
        if (failure != null) {
            throw failure;
        }
        try {
            step.run();
        } catch (SQLException e) {
            failure = SqliteFailures.of(name, e);
            throw failure;
        }
    }
}
