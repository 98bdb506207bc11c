package org.gridledger;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/**
 * A ledger, for a Java program. This class is the whole of the library: everything in other packages is internal.
 *
 * <p>One instance can be shared between threads. Refused input throws {@link IllegalArgumentException}, with a line for
 * each problem. A store that cannot be read or written throws {@link IllegalStateException}.
 */
public final class Gridledger implements AutoCloseable {

    /** Whether an interval was subject to review. The lack of a record is {@code UNKNOWN}, never {@code NO}. */
    public enum Reviewed {
        YES,
        NO,
        UNKNOWN
    }

    private final LedgerEngine engine;

    private Gridledger(LedgerEngine engine) {
        this.engine = engine;
    }

    /** Opens a SQLite file or a MongoDB URI. A new ledger is created with its first event. */
    public static Gridledger open(String location) {
        return translated(() -> new Gridledger(new LedgerEngine(Ledgers.open(location, OpenMode.WRITE))));
    }

    /** Records commands written as YAML, JSON or JSON Lines, all or none, and gives the ledger's position. */
    public long record(String commands) {
        return translated(() ->
                engine.submit(CommandSubmission.of(LogText.entries(commands))).position());
    }

    /** Imports a file or a folder, and gives the ledger's position. If any file is refused, the others stay imported. */
    public long importPath(Path path) {
        ImportSummary summary = translated(() -> ImporterFactory.of(engine).importPath(path, ImportOptions.DEFAULT));
        engine.cacheUpdater(warning ->
                        System.getLogger(Gridledger.class.getName()).log(System.Logger.Level.WARNING, warning))
                .catchUp();
        if (!summary.errors().isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", summary.errors()));
        }
        return summary.position();
    }

    /** Answers for the five-minute interval that ends at an instant. A {@code NO} that is disputed is {@code UNKNOWN}. {@link #ask} gives the evidence and the doubts. */
    public Reviewed subjectToReview(Instant intervalEnd) {
        IntervalView view = translated(() ->
                engine.ask(new IntervalQuery(new DispatchInterval(intervalEnd.getEpochSecond())), Lookback.LATEST));
        return view.subjectToReview().is(YesNoUnknown.NO)
                        && view.subjectToReview().has(Doubt.Kind.DISPUTED)
                ? Reviewed.UNKNOWN
                : Reviewed.valueOf(view.subjectToReview().get().name());
    }

    /**
     * Gives the JSON that the command line and the API give.
     *
     * @param verb a question such as {@code interval} or {@code assess}
     * @param parameters its fields, and optionally {@code asOf}, {@code strict} and {@code position}
     */
    public String ask(String verb, Map<String, String> parameters) {
        return translated(() -> {
            QueryDefinition<?> question = QueryCatalog.named(verb)
                    .orElseThrow(() -> new BadInput("unknown question " + Text.quoted(verb) + "."
                            + Text.suggestion(
                                    verb,
                                    QueryCatalog.all().stream()
                                            .map(QueryDefinition::verb)
                                            .toList())));
            return new String(answer(question, parameters).json(), StandardCharsets.UTF_8);
        });
    }

    private <V extends View> Answer<V> answer(QueryDefinition<V> question, Map<String, String> parameters) {
        return engine.answer(AskedQuery.parse(question.query(), parameters, engine));
    }

    @Override
    public void close() {
        engine.close();
    }

    private static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput refused) {
            throw new IllegalArgumentException(refused.getMessage(), refused);
        } catch (StoreFailure failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }
}
