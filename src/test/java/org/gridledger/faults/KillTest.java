package org.gridledger.faults;

import java.nio.file.Path;
import java.util.UUID;
import org.gridledger.faults.KillDrill.Work;
import org.gridledger.testing.MongoDatabases;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** After kill -9, nothing acknowledged is lost, nothing is half stored, and a repeat adds no duplicate. */
class KillTest {
    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    @Test
    void aWriterOnSqlite() {
        killSqliteWriters(Work.values().length);
    }

    @Test
    @Tag("long")
    void manyWritersOnSqlite() {
        killSqliteWriters(120);
    }

    @Test
    void aWriterOnMongo() {
        killMongoWriters(2, Work.IMPORTS, Work.BLOCKS);
    }

    @Test
    @Tag("long")
    void manyWritersOnMongo() {
        killMongoWriters(48, Work.values());
    }

    @Test
    void theMongoEngine() {
        killTheEngine(1, Work.COMMANDS);
    }

    @Test
    @Tag("long")
    void theMongoEngineManyTimes() {
        killTheEngine(30, Work.values());
    }

    private void killSqliteWriters(int kills) {
        new KillDrill(folder, () -> folder.resolve(UUID.randomUUID() + ".db").toString(), WriterProcess::kill)
                .run("A writer on SQLite", kills, Work.values());
    }

    private void killMongoWriters(int kills, Work... kinds) {
        new KillDrill(folder, databases::newLedger, WriterProcess::kill).run("A writer on MongoDB", kills, kinds);
    }

    private void killTheEngine(int kills, Work... kinds) {
        try (Mongod engine = new Mongod(folder.resolve("engine"))) {
            new KillDrill(folder, engine::newLedger, writer -> {
                        engine.kill();
                        writer.kill();
                        engine.start();
                    })
                    .run("The MongoDB engine", kills, kinds);
        }
    }
}
