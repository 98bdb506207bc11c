package org.gridledger.report.narrative;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.AskedQuery;
import org.gridledger.binding.Field;
import org.gridledger.document.Citation;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.narrative.NamedEntryQuery;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.projections.nem.compensation.ClaimsQuery;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.projections.wem.facility.FacilitiesQuery;
import org.gridledger.projections.wem.facility.FacilitiesView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Looks up a narrative's figures and citations, all at one position. Each question is asked once. */
final class LedgerFigures {

    private static final String ENTRY = "entry";
    private static final String INCIDENT = "incident";
    private static final String SERIES = "series";
    private static final int MAX_QUESTIONS = 100;
    private static final int MAX_LISTED = 20;
    private static final int MAX_REASONS = 3;

    /**
     * A figure in words, or a citation, which has none.
     *
     * @param remark what a reader must know about it, for its note; empty if nothing
     * @param warning what its author should know; empty if nothing
     */
    record Value(String text, List<Citation> evidence, String remark, String warning) {
        static final Value NO_ENTRY = new Value("", List.of(), "The entry cited here is not on record.", "");

        static Value unknown(String why) {
            return new Value(
                    Qualified.UNKNOWN, List.of(), "", why + ", so it is printed as \"" + Qualified.UNKNOWN + "\".");
        }
    }

    private final QueryRunner asker;
    private final IncidentsView.Summary incident;
    private final Map<Query<?>, View> answers = new HashMap<>();
    private final Map<String, NamedEntryQuery.Found> entries = new HashMap<>();

    LedgerFigures(QueryRunner asker, IncidentsView.Summary incident) {
        this.asker = asker;
        this.incident = incident;
    }

    Value citation(String reference) {
        NamedEntryQuery.Found found = entry(reference);
        EventView named = found.named();
        EventView standing = found.standing();
        if (named == null) {
            return new Value("", List.of(), Value.NO_ENTRY.remark(), "the entry was not yet known at the as-of time.");
        }
        if (named.status() == EntryStatus.STANDING) {
            return new Value("", List.of(Citation.whole(named.position())), "", "");
        }
        return new Value(
                "",
                Stream.concat(Stream.of(named), Stream.ofNullable(standing))
                        .map(event -> Citation.whole(event.position()))
                        .toList(),
                "",
                "it cites a superseded entry, which was " + Text.plain(named.status()) + " by event "
                        + named.supersededBy()
                        + (standing == null
                                ? ". Check that the sentence still holds."
                                : ". Check the sentence, and cite [#" + standing.position() + "]."));
    }

    Value figure(String typed) {
        FigurePath path = FigurePath.parse(typed);
        FigureCursor cursor = start(path);
        boolean countsAList = false;
        for (FigurePath.Step step : path.steps()) {
            countsAList = cursor.isList() && step.text().equals("count");
            cursor = step.text().equals("data") ? eventOf(cursor).after(step) : cursor.after(step);
        }
        if (path.formats().contains(FigureFormat.CITE)) {
            List<Citation> evidence = cursor.evidence();
            return evidence.isEmpty()
                    ? new Value(
                            "",
                            evidence,
                            Value.NO_ENTRY.remark(),
                            "nothing on record matches, so there is nothing to cite.")
                    : new Value("", evidence, "", "");
        }
        Class<?> type = cursor.isList() ? Field.rawType(cursor.typeArgument(0)) : cursor.rawType();
        if (FigureCursor.hasFields(type)) {
            throw new BadInput("this is more than one value. Add one of its fields: "
                    + String.join(", ", FigureCursor.fieldNames(type)) + (cursor.isList() ? "; or count." : "."));
        }
        BadInput.unless(
                !Map.class.isAssignableFrom(type)
                        && !Collection.class.isAssignableFrom(type)
                        && !(type.isSealed() && type.isInterface()),
                "this is more than one value. Add the name of one, as in prices.NSW1.");
        if (type != Object.class) {
            path.formats().forEach(format -> format.requireSuits(type));
        }
        return shown(cursor, path.formats(), countsAList);
    }

    /** A timeline's entry has only its words, so its own fields are read from its event. */
    private FigureCursor eventOf(FigureCursor cursor) {
        FigureCursor one = cursor.isList() ? cursor.onlyItem() : cursor;
        return one.rawType() != TimelineEntry.class
                ? cursor
                : FigureCursor.at(
                        EventView.class,
                        one.value() instanceof TimelineEntry entry
                                ? entry("#" + entry.position()).standing()
                                : null);
    }

    private static Value shown(FigureCursor cursor, List<FigureFormat> formats, boolean countsAList) {
        Object value = cursor.value();
        FigureContext context = new FigureContext(cursor);
        if (value == null && new Qualified<>(null, cursor.doubts()).has(Doubt.Kind.OPEN_ENDED)) {
            return qualified("", cursor);
        }
        if (value == null || value == YesNoUnknown.UNKNOWN) {
            return Value.unknown("the ledger holds no value for it");
        }
        if (cursor.isList()) {
            List<String> items = cursor.items().stream()
                    .map(item -> FigureFormat.show(item, formats, TimePrecision.EXACT))
                    .toList();
            String text = items.size() > MAX_LISTED
                    ? String.join(", ", items.subList(0, MAX_LISTED)) + " and " + (items.size() - MAX_LISTED) + " more"
                    : Text.list(items);
            return items.isEmpty() && cursor.doubts().isEmpty()
                    ? new Value(
                            "none recorded",
                            context.evidence(),
                            "",
                            "the list is empty, so it is printed as \"none recorded\".")
                    : qualified(items.isEmpty() ? "none recorded" : text, cursor);
        }
        boolean nothing = value.equals(false) || (value instanceof Number number && number.doubleValue() == 0);
        if (nothing && context.zeroMeansUnknown(countsAList)) {
            return Value.unknown("none is recorded, but the record has gaps");
        }
        return qualified(FigureFormat.show(value, formats, context.precision()), cursor);
    }

    /** A figure is printed with its doubts. Its note gives their reasons, and its author is told of them. */
    private static Value qualified(String plain, FigureCursor cursor) {
        String text = new Qualified<>(plain, cursor.doubts()).toString();
        String reasons = cursor.doubts().stream()
                .map(Doubt::message)
                .distinct()
                .limit(MAX_REASONS)
                .collect(Collectors.joining(" "));
        return new Value(
                text,
                Citation.merged(Stream.concat(
                        new FigureContext(cursor).evidence().stream(),
                        cursor.doubts().stream()
                                .flatMap(doubt -> doubt.evidence().stream())
                                .map(Citation::of))),
                reasons,
                cursor.doubts().stream().allMatch(doubt -> doubt.kind() == Doubt.Kind.ABOUT)
                        ? ""
                        : "it is not exact, so it is printed as \"" + text + "\". " + reasons);
    }

    private FigureCursor start(FigurePath path) {
        String argument = path.argument();
        if (path.verb().equals(ENTRY)) {
            if (argument == null) {
                throw new BadInput("name the entry by its id or position, as in {{entry(plan).at}}.");
            }
            return FigureCursor.at(
                    EventView.class, entry(argument.replaceFirst("^#", "")).standing());
        }
        if (path.verb().equals(INCIDENT) || path.verb().equals(SERIES)) {
            BadInput.unless(
                    argument == null,
                    path.verb() + " is always the report's own. Leave out the part in round brackets.");
            return path.verb().equals(INCIDENT)
                    ? FigureCursor.at(IncidentsView.Summary.class, incident)
                    : FigureCursor.at(SeriesView.class, answer(new SeriesQuery(incident.incident(), null, null)));
        }
        QueryDefinition<?> question = QueryCatalog.named(path.verb())
                .filter(named -> named.argument() != null)
                .orElseThrow(() -> new BadInput("there is no question " + Text.quoted(path.verb())
                        + " that a narrative can ask." + Text.suggestion(path.verb(), verbs())));
        String field = Objects.requireNonNull(question.argument());
        Optional<String> subject = Optional.ofNullable(argument).or(() -> subjectOfIncident(question.verb(), field));
        View view = subject.map(name -> answer(
                        AskedQuery.parse(question.query(), Map.of(field, name)).query()))
                .orElse(null);
        // A question may have answers of more than one shape.
        return FigureCursor.at(view == null ? question.view() : view.getClass(), view);
    }

    /** With nothing in round brackets, a question is about the incident, or its only claim or facility. */
    private Optional<String> subjectOfIncident(String verb, String field) {
        List<String> names = switch (field) {
            case INCIDENT, "subject" -> List.of(incident.incident());
            case "claim" ->
                ((ClaimsView) answer(new ClaimsQuery(incident.incident())))
                        .claims().stream().map(ClaimsView.Summary::claim).toList();
            case "facility" ->
                ((FacilitiesView) answer(new FacilitiesQuery(incident.incident())))
                        .facilities().stream()
                                .map(FacilitiesView.Summary::facility)
                                .toList();
            default ->
                throw new BadInput("say which " + field + " is meant, as in {{" + verb + "("
                        + field.toUpperCase(Locale.ROOT) + ").field}}.");
        };
        if (names.size() > 1) {
            throw BadInput.conflict("the incident has more than one " + field + ". Say which, as in {{" + verb + "("
                    + names.get(0) + ").field}}.");
        }
        return names.stream().findFirst();
    }

    private View answer(Query<?> query) {
        BadInput.unless(
                answers.containsKey(query) || answers.size() < MAX_QUESTIONS,
                "a narrative can ask " + MAX_QUESTIONS + " different questions, and this is one more.");
        return answers.computeIfAbsent(query, asker::ask);
    }

    private NamedEntryQuery.Found entry(String reference) {
        NamedEntryQuery.Found found = entries.computeIfAbsent(reference, name -> asker.ask(new NamedEntryQuery(name)));
        if (!found.exists()) {
            List<String> ids = ((TimelineView) answer(new TimelineQuery(incident.incident())))
                    .entries().stream()
                            .map(TimelineEntry::id)
                            .filter(Objects::nonNull)
                            .toList();
            throw BadInput.notFound("no entry has the id or position " + Text.quoted(reference) + "."
                    + Text.suggestion(reference, ids));
        }
        return found;
    }

    private static List<String> verbs() {
        return Stream.concat(
                        Stream.of(INCIDENT, ENTRY, SERIES),
                        QueryCatalog.all().stream()
                                .filter(question -> question.argument() != null)
                                .map(QueryDefinition::verb))
                .toList();
    }
}
