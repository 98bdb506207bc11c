package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodeQuery;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.OffersQuery;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

@Doc("Show who set a price and what changed, for an interval, an episode or an incident.")
public record ExplainQuery(
        @Doc("The end of a five-minute interval, an episode's id, or an incident.") @Nullable
        String subject,

        @Doc("An incident, in place of the subject.") @Nullable
        String incident,

        @Doc("The region. It is needed with an interval; otherwise all of the episode's or incident's, if left out.")
        @Nullable
        Region region)
        implements Query<ExplanationView> {

    /** A subject that starts like this is taken for a time, unless an incident or an episode has that name. */
    private static final Pattern LIKE_A_TIME = Pattern.compile("\\s*\\d+[-/. ]\\w+[-/. ]\\d+.*");

    public ExplainQuery {
        BadInput.unless(
                (subject == null) != (incident == null),
                "name one thing to explain: an interval with its region, an episode or an incident.");
    }

    /**
     * The question about the as-of time: the last interval with a price by then, in the region whose price was furthest from zero.
     *
     * @param regions empty for all
     */
    public record OfMoment(OffsetDateTime moment, List<Region> regions) implements Query<IntervalExplanation> {
        @Override
        public IntervalExplanation answer(History history) {
            List<Region> wanted = regions.isEmpty() ? Thresholds.REGIONS : regions;
            DispatchInterval running = DispatchInterval.containing(moment);
            // A spot price is known only when its trading interval ends.
            IntervalRange recent = IntervalRange.of(
                    TradingInterval.holding(running).parts().get(0).plus(-1), running);
            MarketData data = new MarketData(history, recent);
            DispatchInterval interval = recent.intervals().stream()
                    .filter(each -> wanted.stream().anyMatch(region -> data.price(region, each) != null))
                    .max(Comparator.naturalOrder())
                    .orElse(running);
            return IntervalExplainer.explain(
                    history,
                    Collections.max(
                            wanted,
                            Comparator.comparing(region -> Optional.ofNullable(data.price(region, interval))
                                    .map(price -> price.price().abs())
                                    .orElse(BigDecimal.ONE.negate()))),
                    interval);
        }
    }

    /** The question about an incident. */
    public record OfIncident(String incident, @Nullable Region region) implements Query<PeriodExplanation> {
        @Override
        public PeriodExplanation answer(History history) {
            IncidentEvent.IncidentOpened opened = history.incident(incident).event();
            BadInput.unless(
                    opened.market() == MarketTime.NEM,
                    "prices are explained only in the NEM. For an incident in the WEM, ask for facilities.");
            return period(
                    history,
                    incident,
                    opened.title(),
                    opened.window(),
                    region == null ? opened.regions() : List.of(region));
        }
    }

    @Override
    public ExplanationView answer(History history) {
        String name = history.presentNameOf(Objects.requireNonNullElse(subject, incident));
        if (incident == null && history.findIncident(name).isEmpty()) {
            if (EpisodeQuery.isId(name)) {
                Episode episode = new EpisodeQuery(name).answer(history).episode();
                return period(
                        history,
                        episode.id(),
                        episode.title(),
                        episode.range(),
                        region == null ? episode.regions() : List.of(region));
            }
            if (LIKE_A_TIME.matcher(name).matches()) {
                BadInput.unless(
                        !MarketTime.isDateAlone(name),
                        Text.quoted(name)
                                + " is a day. Add the time at which an interval ends, or name one of that day's episodes.");
                DispatchInterval interval = DispatchInterval.parse(name);
                if (region == null) {
                    throw new BadInput(
                            "region: an interval is explained for one region. Give NSW1, QLD1, SA1, TAS1 or VIC1.");
                }
                return IntervalExplainer.explain(history, region, interval);
            }
        }
        return new OfIncident(name, region).answer(history);
    }

    /** What comes after the as-of time is no gap in the record. */
    private static PeriodExplanation period(
            History history, String subject, String title, IntervalRange window, List<Region> regions) {
        OffsetDateTime asOf = history.asOf();
        IntervalRange known = asOf == null
                ? window
                : new IntervalRange(
                        window.from(),
                        MarketTime.later(
                                window.from(),
                                MarketTime.earlier(
                                        window.to(),
                                        DispatchInterval.containing(asOf).end())));
        GeneratorOffers offers = new GeneratorOffers(history);
        List<RegionCourse> courses =
                new ArrayList<>(RegionCourse.of(history, known, regions.isEmpty() ? Thresholds.REGIONS : regions));
        Map<Region, BigDecimal> weights =
                courses.stream().collect(Collectors.toMap(course -> course.region, RegionCourse::weight));
        courses.sort(Comparator.comparing((RegionCourse course) -> Objects.requireNonNull(weights.get(course.region)))
                .reversed());
        List<RegionExplanation> explained = courses.stream()
                .map(course -> new PeriodExplainer(history, offers, known, course).explain())
                .toList();
        return new PeriodExplanation(
                history.position(),
                subject,
                title,
                window.from(),
                window.to(),
                explained,
                explained.stream()
                                .anyMatch(region -> region.atPeak() != null
                                        && region.atPeak().offeredMw().isKnown())
                        ? OffersQuery.notesFor(history)
                        : List.of());
    }
}
