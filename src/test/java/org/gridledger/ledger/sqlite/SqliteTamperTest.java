package org.gridledger.ledger.sqlite;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.gridledger.ledger.TamperConformance;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.StoredRow;
import org.junit.jupiter.api.io.TempDir;

class SqliteTamperTest extends TamperConformance {
    @TempDir
    private Path folder;

    @Override
    protected String newLocation() {
        return folder.resolve(UUID.randomUUID() + ".db").toString();
    }

    @Override
    protected void replaceLeaves(String location, List<StoredRow> leaves) {
        RawSql.run(location, "DELETE FROM events");
        leaves.forEach(leaf -> RawSql.run(
                location,
                "INSERT INTO events VALUES (?, ?, CAST(? AS TEXT))",
                leaf.position(),
                leaf.hashes(),
                leaf.bytes()));
    }

    @Override
    protected void replaceIndex(String location, List<IndexEntry> entries) {
        RawSql.run(location, "DELETE FROM tags");
        entries.forEach(row -> RawSql.run(
                location,
                "INSERT INTO tags VALUES (?, ?, ?, ?, ?)",
                row.tag().topic(),
                row.tier(),
                row.tag().from(),
                row.tag().to(),
                row.position()));
    }
}
