package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.ledger.store.OpenMode;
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
        Field.of(Lookback.class).forEach(field -> verb.parameters.addOption(spec, field));
        return spec.addOption(verb.out);
    }

    @Override
    public int run(VerbContext context) throws IOException {
        Map<String, Object> typed = parameters.typed();
        // A slip in the question is reported before a missing ledger is.
        AskedQuery.parse(question.query(), typed);
        Path file = out.getValue();
        if (file != null) {
            return OutFile.write(
                    context,
                    file,
                    FileType.ANSWERS,
                    (engine, output) -> GeneratedFiles.answer(
                            engine, question, context.asked(question.query(), typed, engine), output));
        }
        try (LedgerEngine engine = context.open(OpenMode.READ)) {
            Answer<V> answer = engine.answer(context.asked(question.query(), typed, engine));
            context.print(answer, () -> AnswerFootnote.present(answer, question.presenter()));
            if (context.format() == VerbContext.Format.TEXT) {
                context.print("\n" + AnswerFootnote.of(answer.position(), answer.lookback()) + "\n");
            } else if (context.format() == VerbContext.Format.CSV) {
                // A doubt may be about a figure that the one table of CSV does not hold.
                AnswerFootnote.reasons(answer.view()).forEach(reason -> context.warn("Doubt: " + reason.text()));
            }
        }
        return DONE;
    }
}
