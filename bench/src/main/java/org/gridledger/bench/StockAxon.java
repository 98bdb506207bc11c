package org.gridledger.bench;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.axonframework.serialization.Serializer;
import org.axonframework.serialization.json.JacksonSerializer;
import org.gridledger.binding.Json;
import org.gridledger.commands.Command;
import org.gridledger.commands.nem.review.IntervalReview;
import org.gridledger.commands.nem.review.ReviewCommand.ConfirmPrice;
import org.gridledger.commands.nem.review.ReviewCommand.TriggerMiiReview;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/**
 * The product's own aggregate on Axon's JDBC storage engine, with SQLite set up as the ledger sets it up. SQLite has one
 * writer at a time, so writers queue for one open connection, which is quicker than a pool that waits on the file's lock.
 */
final class StockAxon implements CommandLoad.Target {
    private final Connection connection;
    private final SimpleCommandBus bus = SimpleCommandBus.builder().build();
    private final EmbeddedEventStore events;

    StockAxon(String file) throws SQLException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setJournalMode(SQLiteConfig.JournalMode.WAL);
        settings.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        settings.enableFullSync(true);
        settings.setGetGeneratedKeys(false);
        settings.setOpenMode(SQLiteOpenMode.NOMUTEX);
        connection = settings.createConnection("jdbc:sqlite:" + file);
        try (Statement sql = connection.createStatement()) {
            sql.execute("PRAGMA cache_size = -16384");
            sql.execute("PRAGMA wal_autocheckpoint = 3500");
            String entry =
                    "aggregateIdentifier TEXT NOT NULL, sequenceNumber INTEGER NOT NULL, type TEXT, eventIdentifier TEXT NOT NULL UNIQUE, "
                            + "metaData BLOB, payload BLOB NOT NULL, payloadRevision TEXT, payloadType TEXT NOT NULL, timeStamp TEXT NOT NULL, UNIQUE (aggregateIdentifier, sequenceNumber))";
            sql.execute("CREATE TABLE DomainEventEntry (globalIndex INTEGER PRIMARY KEY, " + entry);
            sql.execute("CREATE TABLE SnapshotEventEntry (" + entry);
        }
        connection.setAutoCommit(false);
        Connection shared = neverClosed(connection);
        Serializer json =
                JacksonSerializer.builder().objectMapper(Json.STORED.copy()).build();
        events = EmbeddedEventStore.builder()
                .storageEngine(JdbcEventStorageEngine.builder()
                        .connectionProvider(() -> shared)
                        .transactionManager(NoTransactionManager.INSTANCE)
                        .eventSerializer(json)
                        .snapshotSerializer(json)
                        .build())
                .build();
        AggregateAnnotationCommandHandler.<IntervalReview>builder()
                .aggregateType(IntervalReview.class)
                .commandTargetResolver(message ->
                        new VersionedAggregateIdentifier((Object) ((Command) message.getPayload()).stream(), null))
                .repository(EventSourcingRepository.builder(IntervalReview.class)
                        .eventStore(events)
                        .lockFactory(NullLockFactory.INSTANCE)
                        .build())
                .build()
                .subscribe(bus);
    }

    @Override
    public synchronized void send(String command, LocalDateTime at, LocalDateTime interval) {
        OffsetDateTime time = at.atOffset(MarketTime.NEM.offset());
        DispatchInterval ending = DispatchInterval.ending(interval.atOffset(MarketTime.NEM.offset()));
        CompletableFuture<CommandResultMessage<?>> result = new CompletableFuture<>();
        bus.dispatch(
                new GenericCommandMessage<>(
                        command.equals("confirm-price")
                                ? new ConfirmPrice(time, ending)
                                : new TriggerMiiReview(time, ending)),
                (sent, outcome) -> result.complete(outcome));
        if (result.join().isExceptional()) {
            throw new IllegalStateException(result.join().exceptionResult());
        }
        try {
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Long> stored() throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet counts = sql.executeQuery(
                        "SELECT sum(payloadType LIKE '%PriceConfirmed'), count(*) FROM DomainEventEntry")) {
            counts.next();
            return List.of(counts.getLong(1), counts.getLong(2));
        }
    }

    @Override
    public void close() throws SQLException {
        events.shutDown();
        connection.close();
    }

    private static Connection neverClosed(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                StockAxon.class.getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("close") ? null : method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
