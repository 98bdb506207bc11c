package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Any question from the catalogue, as a verb. */
final class QuestionVerb<V extends View> implements Verb {
    private final QueryDefinition<V> question;
    private final RecordFlags parameters = new RecordFlags();
    private final RecordFlags lookback = new RecordFlags();

    private final OptionSpec out = OptionSpec.builder("--out")
            .type(Path.class)
            .paramLabel("FILE")
            .description("Write the answer to a file: " + FileType.listed(FileType.ANSWERS) + ".")
            .build();

    private QuestionVerb(QueryDefinition<V> question) {
        this.question = question;
    }

    static CommandSpec spec(QueryDefinition<?> question) {
        QuestionVerb<?> verb = new QuestionVerb<>(question);
        CommandSpec spec = CommandSpec.wrapWithoutInspection(verb).name(question.verb());
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .description(CommandLineBuilder.literal(Field.docOf(question.query())))
                .footer(CommandLineBuilder.examples(question.examples()));
        for (Field field : Field.of(question.query())) {
            if (field.name().equals(question.argument())) {
                verb.parameters.addArgument(spec, field);
            } else {
                verb.parameters.addOption(spec, field);
            }
        }
        Field.of(Lookback.class).forEach(field -> verb.lookback.addOption(spec, field));
        return spec.addOption(verb.out);
    }

    @Override
    public int run(VerbContext console) throws IOException {
        Query<V> query = question.bind(parameters.typed());
        Lookback back = RecordBinder.bind(Lookback.class, lookback.typed(), Field.clockOf(question.query()));
        Path file = out.getValue();
        if (file != null) {
            return OutFile.write(
                    console,
                    file,
                    FileType.ANSWERS,
                    (engine, output) -> GeneratedFiles.answer(engine, question, query, back, output));
        }
        try (LedgerEngine engine = console.open(OpenMode.READ)) {
            V view = engine.ask(query, back);
            console.print(view, () -> question.presenter().apply(view));
            if (console.format() == VerbContext.Format.TEXT) {
                console.print("\n" + AnswerFootnote.of(view.position(), back) + "\n");
            }
        }
        return DONE;
    }
}
