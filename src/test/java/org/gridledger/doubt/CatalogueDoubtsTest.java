package org.gridledger.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.report.text.TextRenderer;
import org.gridledger.testing.SyntheticFleet;
import org.gridledger.text.BadInput;
import org.gridledger.text.RecordFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A doubt that is put on any figure of any question's answer reaches its JSON and its text. */
class CatalogueDoubtsTest {
    private static final String WORDS = "synthetic doubt";
    private static final String REASON = "A synthetic reason.";

    /** Figures whose doubt is given under "Doubts" alone: the text does not print them, prints only their items, or has none to print here. */
    private static final Set<String> NOT_PRINTED = Set.of(
            "ActivePeriod.from",
            "ActivePeriod.to",
            "CompensationView.lossAboveClaim",
            "ConditionsView.fcasDeterminations",
            "ConditionsView.powerSystemEvents",
            "CongestionTotals.residues",
            "IntervalView.schedulingErrors",
            "PowerSystemEvent.generationLostMw",
            "PowerSystemEvent.loadLostMw",
            "ReviewsView.runs",
            "SecurityView.minutesUnknown");

    @TempDir
    private Path folder;

    @Test
    void everyFigureOfEveryQuestion() {
        DoubtfulLedger ledger = DoubtfulLedger.withClaim(folder, 6)
                .declaring(DoubtfulLedger.DECLARATION + ".")
                .notice(
                        2,
                        "2025-05-06 10:10",
                        "Non-credible contingency event - SA region",
                        "At 1005 hrs the North - South 275 kV line tripped.")
                .notice(
                        4,
                        "2025-05-06 10:25",
                        "Update - Non-credible contingency event - SA region - 06/05/2025",
                        "At 1020 hrs 06/05/2025 the North - South 275 kV line was returned to service.")
                .notice(
                        3,
                        "2025-05-06 10:10",
                        "Actual Lack Of Reserve Level 2 (LOR2) in the SA region",
                        "An Actual LOR2 condition has been declared for the SA region from 1000 hrs.");
        ledger.cli().text("demo");
        SyntheticFleet.add(ledger.cli(), SyntheticFleet.REGISTRY.toArray(String[]::new));
        SyntheticFleet.add(
                ledger.cli(),
                SyntheticFleet.OUTPUT + SyntheticFleet.series("G1", "2025-05-06 09:35", "500*7 0*7"),
                "REGIONID,SETTLEMENTDATE,INTERVENTION,RRP,RAISE6SECRRP\n"
                        + SyntheticFleet.series("SA1", "2025-05-06 10:10", "0,400,2000"),
                SyntheticFleet.TARGETS + SyntheticFleet.series("G1", "2025-05-06 10:05", "500*2"),
                "REGIONID,SETTLEMENTDATE,SS_WIND_UIGF,SS_SOLAR_UIGF\n"
                        + SyntheticFleet.series("SA1", "2025-05-06 10:10", "700,300"),
                SyntheticFleet.OFFERS_USED
                        + SyntheticFleet.series(
                                "G1",
                                "2025-05-06 09:35",
                                SyntheticFleet.offer("2025-05-05T09:00", 500, 300, 100, 100) + "*9 "
                                        + SyntheticFleet.offer("2025-05-06T10:12", 0, 300, 100, 100) + "*5"),
                SyntheticFleet.OFFER_PRICES + "G1,2025-05-06,ENERGY,2025-05-06T10:12,-800,40,12000,Synthetic\n");
        Set<String> tried = new TreeSet<>();
        Set<String> printed = new TreeSet<>();
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(ledger.cli().ledger(), OpenMode.READ))) {
            for (QueryDefinition<?> question : QueryCatalog.all()) {
                for (String subject : List.of(
                        "mt-piper-2014",
                        "limit",
                        "g1",
                        "generator-x",
                        "2014-05-22 09:00",
                        "2025-05-06 10:10",
                        "1998-08-05 17:05",
                        "19980805-1652-vic1-trip",
                        "")) {
                    check(question, subject, engine, tried, printed);
                }
            }
        }

        assertThat(tried)
                .containsExactlyInAnyOrderElementsOf(QueryCatalog.all().stream()
                        .flatMap(question -> figuresOf(question.view()))
                        .collect(Collectors.toSet()));
        tried.removeAll(printed);
        assertThat(tried).containsExactlyInAnyOrderElementsOf(NOT_PRINTED);
    }

    private static <V extends View> void check(
            QueryDefinition<V> question, String subject, LedgerEngine engine, Set<String> tried, Set<String> printed) {
        Answer<V> answer;
        try {
            answer = engine.answer(AskedQuery.parse(question.query(), parameters(question, subject), engine));
        } catch (BadInput notItsKindOfSubject) {
            return;
        }
        figuresOf(question.view()).distinct().forEach(figure -> {
            V doubted = question.view().cast(doubting(answer.view(), figure));
            if (!doubted.equals(answer.view())) {
                tried.add(figure);
                Answer<V> again = new Answer<>(doubted, answer.lookback(), List.of(), List.of());
                assertThat(new String(again.json(), StandardCharsets.UTF_8))
                        .as(figure)
                        .contains(REASON);
                String text = TextRenderer.render(AnswerFootnote.present(again, question.presenter()), 2000);
                assertThat(text).as(figure).contains(REASON);
                if (text.contains(WORDS)) {
                    printed.add(figure);
                }
            }
        });
    }

    private static Map<String, String> parameters(QueryDefinition<?> question, String subject) {
        if (question.verb().equals("unit")) {
            return Map.of("unit", subject, "from", "2025-05-06 10:00", "to", "2025-05-06 10:30");
        }
        if (question.verb().equals("offers")) {
            return Map.of("interval", subject, "region", "SA1");
        }
        if (question.verb().equals("explain") && subject.startsWith("1998")) {
            return Map.of("subject", subject, "region", "VIC1");
        }
        if (question.verb().equals("high-prices")) {
            return Map.of("above", "300");
        }
        if (question.verb().equals("congestion") && subject.startsWith("1998")) {
            return Map.of("from", "1998-08-05", "to", "1998-08-06");
        }
        if (subject.isEmpty() || question.argument() == null) {
            return question.verb().equals("congestion")
                    ? Map.of(
                            "from",
                            "2014-05-22",
                            "to",
                            "2014-05-23",
                            "compareFrom",
                            "2014-05-22",
                            "compareTo",
                            "2014-05-23")
                    : Map.of();
        }
        return Map.of(question.argument(), subject);
    }

    /** Each field that is a figure, at any depth, such as {@code SecurityPeriod.to}. */
    private static Stream<String> figuresOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments()).flatMap(CatalogueDoubtsTest::figuresOf);
        }
        if (type instanceof Class<?> shapes && shapes.isSealed() && View.class.isAssignableFrom(shapes)) {
            return Stream.of(shapes.getPermittedSubclasses()).flatMap(CatalogueDoubtsTest::figuresOf);
        }
        if (!(type instanceof Class<?> record) || !record.isRecord()) {
            return Stream.empty();
        }
        return Stream.of(record.getRecordComponents())
                .flatMap(field -> Stream.concat(
                        field.getType() == Qualified.class ? Stream.of(nameOf(field)) : Stream.empty(),
                        figuresOf(field.getGenericType())));
    }

    private static String nameOf(RecordComponent field) {
        return field.getDeclaringRecord().getSimpleName() + "." + field.getName();
    }

    /** A copy in which every figure of one name is disputed. */
    private static Object doubting(Object value, String figure) {
        if (value instanceof Qualified<?> known) {
            return new Qualified<>(doubting(known.value(), figure), known.doubts());
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> doubting(item, figure)).toList();
        }
        if (!(value instanceof Record) || figuresOf(value.getClass()).noneMatch(figure::equals)) {
            return value;
        }
        RecordComponent[] fields = value.getClass().getRecordComponents();
        Object[] values = Stream.of(fields)
                .map(field -> nameOf(field).equals(figure)
                        ? ((Qualified<?>) RecordFields.value(value, field))
                                .with(List.of(new Doubt(Doubt.Kind.DISPUTED, WORDS, REASON, List.of())))
                        : doubting(RecordFields.value(value, field), figure))
                .toArray();
        try {
            return value.getClass()
                    .getConstructor(
                            Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(figure, e);
        }
    }
}
