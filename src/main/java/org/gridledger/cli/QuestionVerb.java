package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridledger.app.Engine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Binder;
import org.gridledger.binding.Field;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.queries.Footnote;
import org.gridledger.queries.Question;
import org.gridledger.report.files.Downloads;
import org.gridledger.report.files.Output;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Any question from the catalogue, as a verb. */
final class QuestionVerb<V extends View> implements Verb {
    private final Question<V> question;
    private final Flags parameters = new Flags();
    private final Flags lookback = new Flags();

    private final OptionSpec out = OptionSpec.builder("--out")
            .type(Path.class)
            .paramLabel("FILE")
            .description("Write the answer to a file: " + Output.listed(Output.ANSWERS) + ".")
            .build();

    private QuestionVerb(Question<V> question) {
        this.question = question;
    }

    static CommandSpec spec(Question<?> question) {
        QuestionVerb<?> verb = new QuestionVerb<>(question);
        CommandSpec spec = CommandSpec.wrapWithoutInspection(verb).name(question.verb());
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .description(Grammar.literal(Field.docOf(question.query())))
                .footer(Grammar.examples(question.examples()));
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
    public int run(Console console) throws IOException {
        Query<V> query = question.bind(parameters.typed());
        Lookback back = Binder.bind(Lookback.class, lookback.typed(), Field.clockOf(question.query()));
        Path file = out.getValue();
        if (file != null) {
            return OutFile.write(
                    console,
                    file,
                    Output.ANSWERS,
                    (engine, output) -> Downloads.answer(engine, question, query, back, output));
        }
        try (Engine engine = console.open(OpenMode.READ)) {
            V view = engine.ask(query, back);
            console.print(view, () -> question.presenter().apply(view));
            if (console.format() == Console.Format.TEXT) {
                console.print("\n" + Footnote.of(view.position(), back) + "\n");
            }
        }
        return DONE;
    }
}
