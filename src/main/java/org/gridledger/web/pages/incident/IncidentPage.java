package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.UnrecordedIncidentQuery;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodeView;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.report.drawing.SeriesCharts;
import org.gridledger.web.pages.BoundForm;
import org.gridledger.web.pages.PageQueries;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/** An incident from one viewpoint. Every panel is answered at the same position and the same moment. */
public final class IncidentPage {
    public static final int MAX_FINDINGS = 6;
    public static final int MAX_ROWS = 25;
    public static final int MAX_ENTRIES = 80;
    public static final int PHONE_WIDTH = 400;

    private static final int MAX_DAYS_AT_ONCE = 7;
    private static final Pattern ALLEGATION =
            Pattern.compile("(?i)scheduling.error|^(?:check-recorded|conclusion-recorded|price-rejected) ");
    private static final Set<String> IN_EITHER_MARKET = Set.of("timeline", "events", "findings");

    private final Function<Lookback, QueryRunner> answers;
    private final @Nullable Episode episode;
    private final BoundForm<ReplayParameters> form;
    private final ReplayParameters viewpoint;
    private final long position;
    private final QueryRunner asker;
    private final String incident;
    private final IncidentsView.Summary summary;

    private IncidentPage(
            Function<Lookback, QueryRunner> answers,
            long position,
            String incident,
            Map<String, String> typed,
            @Nullable Episode episode) {
        this.answers = answers;
        this.position = position;
        this.episode = episode;
        this.form = ReplayParameters.read(typed, summaryOf(whole(), incident));
        this.viewpoint = form.value();
        this.asker = answers.apply(lookback(viewpoint.asOf()));
        this.summary = summaryOf(asker, incident);
        this.incident = summary.incident();
    }

    static IncidentPage of(PageQueries answers, String incident, Map<String, String> typed) {
        long position = answers.position(ReplayParameters.roughly(typed).position());
        return new IncidentPage(answers::at, position, incident, typed, null);
    }

    /** The page of the incident that an episode would make, with nothing recorded. */
    static IncidentPage ofEpisode(PageQueries answers, EpisodeView view, Map<String, String> typed) {
        Episode episode = view.episode();
        // No recorded incident has a slash in its name, so none of its entries is taken for the episode's.
        String name = "episode/" + episode.id();
        IncidentEvent.IncidentOpened opening = new IncidentEvent.IncidentOpened(
                view.windowFrom(),
                name,
                episode.title(),
                view.windowFrom(),
                view.windowTo(),
                episode.regions(),
                List.of(),
                null);
        Function<Lookback, QueryRunner> asIfOpened = lookback -> new QueryRunner() {
            @Override
            public <V extends View> V ask(Query<V> query) {
                return answers.at(lookback).ask(new UnrecordedIncidentQuery<>(opening, query));
            }
        };
        return new IncidentPage(asIfOpened, view.position(), name, typed, episode);
    }

    /** The episode that is replayed; null for a recorded incident. */
    public @Nullable Episode episode() {
        return episode;
    }

    /** Only a recorded incident can be written in, reported on, or named in a question. */
    public boolean recorded() {
        return episode == null;
    }

    private QueryRunner whole() {
        return answers.apply(new Lookback(null, position));
    }

    private Lookback lookback(@Nullable OffsetDateTime asOf) {
        return new Lookback(asOf, position, viewpoint.strict());
    }

    /** The corrections and retractions, made after this page's moment, that changed what is on its timeline. */
    public List<Evidence> hindsight() {
        return viewpoint.asOf() == null
                ? List.of()
                : asker.ask(new AskedQuery<>(new TimelineQuery(incident), lookback(viewpoint.asOf())))
                        .hindsight();
    }

    /** An unknown incident is refused, naming the nearest. */
    static IncidentsView.Summary summaryOf(QueryRunner asker, String incident) {
        return asker.ask(new IncidentQuery(incident)).incidents().get(0);
    }

    public IncidentsView.Summary summary() {
        return summary;
    }

    /** Verdicts, secure states, reviews and dispatch are the NEM's. A WEM incident's page has none of them. */
    public boolean inNem() {
        return summary.market() == MarketTime.NEM;
    }

    public ReplayParameters viewpoint() {
        return viewpoint;
    }

    /** The address as it was typed, with any mistakes in it. */
    public BoundForm<ReplayParameters> form() {
        return form;
    }

    /** Where its tables are shown whole; null if they are here. */
    public @Nullable String allRows() {
        return viewpoint.allRows() ? null : address().with("allRows", true).href() + "#sections";
    }

    public long position() {
        return position;
    }

    /** Whether a panel is worked out for this response. One that is not says so, and the script fetches it next. */
    public boolean has(ReplayParameters.Detail detail) {
        ReplayParameters.Detail usual =
                inNem() && summary.to().isAfter(summary.from().plusDays(MAX_DAYS_AT_ONCE))
                        ? ReplayParameters.Detail.VIEW
                        : ReplayParameters.Detail.ALL;
        return detail.compareTo(Objects.requireNonNullElse(viewpoint.detail(), usual)) <= 0;
    }

    public PageUrl address() {
        return viewpoint.on(episode == null ? PageUrl.incident(incident) : PageUrl.of("episodes", episode.id()));
    }

    /** Another page, at this page's moment and pin. */
    public PageUrl lookingBack(PageUrl other) {
        return other.with("asOf", viewpoint.asOf())
                .with("strict", viewpoint.strict() ? true : null)
                .with("position", viewpoint.position());
    }

    public String asking(String verb) {
        return lookingBack(PageUrl.of("ask", verb).with("incident", incident)).href();
    }

    public List<QueryDefinition<?>> questions() {
        return QueryCatalog.all().stream()
                .filter(question -> Field.of(question.query()).stream()
                        .anyMatch(field -> field.name().equals("incident")))
                .filter(question -> Field.clockOf(question.query()) == summary.market()
                        || IN_EITHER_MARKET.contains(question.verb()))
                .toList();
    }

    public AssessmentView assessment() {
        return asker.ask(new AssessmentQuery(incident));
    }

    /** Whether anyone has alleged a scheduling error, at any time. A long incident's first response has no assessment, and goes by its timeline. */
    public boolean leadsWithVerdict() {
        String name = summaryOf(whole(), incident).incident();
        return inNem()
                && (has(ReplayParameters.Detail.VERDICT)
                        ? whole().ask(new AssessmentQuery(name)).isAlleged()
                        : whole().ask(new TimelineQuery(name)).entries().stream()
                                .anyMatch(entry -> ALLEGATION
                                        .matcher(entry.type() + " " + entry.summary())
                                        .find()));
    }

    public List<ExplanationPanel> explanations() {
        OffsetDateTime asOf = viewpoint.asOf();
        return asOf != null
                ? ExplanationPanel.atMoment(asker, asOf, summary.regions())
                : has(ReplayParameters.Detail.ALL)
                        ? ExplanationPanel.ofWindow(asker, incident, episode == null ? incident : episode.id())
                        : List.of();
    }

    public String inFull(ExplanationPanel panel) {
        return lookingBack(PageUrl.of("ask", "explain")
                        .with("subject", panel.subject())
                        .with("region", panel.region().name()))
                .href();
    }

    public List<Finding> findings() {
        return asker.ask(new FindingsQuery(incident)).findings();
    }

    public LanesView lanes() {
        return asker.ask(new LanesQuery(incident, viewpoint.from(), viewpoint.to()));
    }

    public List<Block.Chart> charts() {
        return SeriesCharts.all(series());
    }

    public TimeSlider scrubber() {
        NavigableSet<OffsetDateTime> times = new TreeSet<>(OffsetDateTime.timeLineOrder());
        whole().ask(new TimelineQuery(summaryOf(whole(), incident).incident())).entries().stream()
                .filter(entry -> entry.position() != UnrecordedIncidentQuery.UNRECORDED)
                .forEach(entry -> times.add(summary.market().of(entry.at())));
        return new TimeSlider(inView(), viewpoint.asOf(), times);
    }

    public boolean zoomed() {
        return inNem() && (viewpoint.from() != null || viewpoint.to() != null);
    }

    public List<ZoomLevels.Part> zooms() {
        return ZoomLevels.of(inView());
    }

    public List<SummaryTile> tiles() {
        if (!inNem()) {
            return List.of();
        }
        OffsetDateTime asOf = viewpoint.asOf();
        IntervalRange range = inView();
        SummaryTile reviews = SummaryTile.reviews(
                asker.ask(
                        zoomed()
                                ? new ReviewsQuery(null, range.from(), range.to())
                                : new ReviewsQuery(incident, null, null)),
                asOf == null);
        if (asOf == null) {
            return List.of(
                    SummaryTile.worstState(asker.ask(new SecurityQuery(incident))),
                    reviews,
                    SummaryTile.priceRange(series()));
        }
        // Periods stop short of their as-of time. One second more takes in what happened at that very moment.
        SecurityView security = answers.apply(lookback(asOf.plusSeconds(1))).ask(new SecurityQuery(incident));
        IntervalView interval = asker.ask(new IntervalQuery(DispatchInterval.containing(asOf)));
        Scope scope = new Scope(summary.regions(), summary.constraints());
        return List.of(
                SummaryTile.stateAtEnd(security, !asOf.isBefore(summary.to())),
                reviews,
                SummaryTile.prices(
                        interval,
                        scope,
                        () -> asker.ask(new IntervalQuery(DispatchInterval.ending(
                                TradingInterval.holding(interval.interval()).start())))));
    }

    /** The entries known at this moment; when zoomed in, only those in view. */
    public List<TimelineEntry> entries() {
        IntervalRange range = inView();
        return asker
                .ask(new AskedQuery<>(new TimelineQuery(incident), lookback(viewpoint.asOf())))
                .view()
                .entries()
                .stream()
                .filter(entry -> entry.position() != UnrecordedIncidentQuery.UNRECORDED)
                .filter(entry -> !zoomed()
                        || (!entry.at().isBefore(range.from()) && !entry.at().isAfter(range.to())))
                .toList();
    }

    /** What happened last, by the scrubber's moment. */
    public List<TimelineEntry> latest() {
        OffsetDateTime asOf = viewpoint.asOf();
        List<TimelineEntry> known = entries().stream()
                .filter(entry -> asOf != null && !entry.at().isAfter(asOf) && entry.status() == EntryStatus.STANDING)
                .toList();
        return known.stream()
                .filter(entry -> entry.at().isEqual(known.get(known.size() - 1).at()))
                .toList();
    }

    public List<Document> sections() {
        return IncidentSections.below(asker, summary);
    }

    /** A section's title, without the incident's name. */
    public String titleOf(Document section) {
        return section.title().replace(": " + incident, "");
    }

    /** The tile of a price spike in view, if there is one. A spike is no finding, but must not read as calm. */
    public Optional<SummaryTile> spike() {
        return inNem()
                ? Optional.of(SummaryTile.priceRange(series()))
                        .filter(tile -> tile.tone().equals("warn"))
                : Optional.empty();
    }

    private SeriesView series() {
        return asker.ask(new SeriesQuery(incident, viewpoint.from(), viewpoint.to()));
    }

    private IntervalRange inView() {
        return inNem()
                ? new IntervalRange(lanes().from(), lanes().to())
                : new IntervalRange(
                        summary.market().of(summary.from()), summary.market().of(summary.to()));
    }

    HttpResponse<?> shownTo(HttpRequest<?> request) {
        return PageResponses.show(request, "incident/replay", this, form.problems());
    }
}
