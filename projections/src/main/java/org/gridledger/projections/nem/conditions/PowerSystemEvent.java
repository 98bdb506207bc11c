package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.market.nem.notice.ReturnReport;
import org.gridledger.market.nem.notice.TripReport;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A trip that AEMO or an author reported, at the time when it happened. It is known only from when it was first reported.
 *
 * @param nonCredible whether AEMO calls it a non-credible contingency event
 * @param plant what tripped, in AEMO's words
 * @param loadLostMw the latest figure given
 * @param losses what each source said was lost, oldest first
 * @param falls the units whose output fell at that time, largest first
 * @param place where the plant is, if AEMO says that apart from its name
 * @param returns what later notices say of its return to service
 * @param entered whether an author's entry is among its sources
 */
@PublicName("PowerSystemEvent")
public record PowerSystemEvent(
        Qualified<OffsetDateTime> at,
        List<Region> regions,
        boolean nonCredible,
        List<String> plant,
        Qualified<@Nullable BigDecimal> loadLostMw,
        Qualified<@Nullable BigDecimal> generationLostMw,
        List<String> losses,
        @Nullable String islands,
        List<UnitFall> falls,
        List<Evidence> evidence,
        @Nullable String place,
        List<Return> returns,
        boolean entered) {

    /**
     * Some of the plant, returned to service.
     *
     * @param stillOut what the same notice says was not
     */
    @PublicName("PlantReturn")
    public record Return(
            Qualified<OffsetDateTime> at,
            @Nullable String place,
            List<String> plant,
            List<String> stillOut,
            List<Evidence> evidence) {
        public OffsetDateTime time() {
            return at.get();
        }

        /** Without its time. */
        public String inWords() {
            return plant.isEmpty() ? "What was lost was restored." : ReturnReport.inWords(place, plant, stillOut);
        }
    }

    /** Those that happened in a range, in any of some regions, in time order. No regions means all. {@link TripsAndFalls} adds their falls. */
    public static List<PowerSystemEvent> during(History history, IntervalRange range, List<Region> regions) {
        return onRecord(history, range, regions).stream()
                .filter(event -> !event.isNil())
                .toList();
    }

    /** The same, with the entries which say that nothing was lost. */
    static List<PowerSystemEvent> onRecord(History history, IntervalRange range, List<Region> regions) {
        List<PowerSystemEvent> events = new ArrayList<>();
        for (ReadNotice notice :
                ReadNotice.between(history, range.from(), range.to().plus(ReadNotice.MARGIN))) {
            for (TripReport report : notice.reading().trips()) {
                PowerSystemEvent reported = reported(report, notice, UnreadNotices.near(history, range));
                IntStream.range(0, events.size())
                        .filter(index -> events.get(index).isSameAs(reported))
                        .findFirst()
                        .ifPresentOrElse(
                                index -> events.set(index, events.get(index).updatedBy(reported)),
                                () -> events.add(reported));
            }
            for (ReturnReport back : notice.reading().returns()) {
                IntStream.range(0, events.size())
                        .boxed()
                        .filter(index -> events.get(index).isEndedBy(back))
                        .max(Comparator.comparing(index -> events.get(index).time()))
                        .ifPresent(index -> events.set(
                                index, events.get(index).with(back, notice, UnreadNotices.near(history, range))));
            }
        }
        RecordedTrips.addTo(events, history, range);
        Scope scope = new Scope(regions, List.of());
        return events.stream()
                .filter(event -> !event.time().isBefore(range.from())
                        && !event.time().isAfter(range.to())
                        && scope.touchesRegions(event.regions))
                .sorted(Comparator.comparing(PowerSystemEvent::time))
                .toList();
    }

    private static PowerSystemEvent reported(TripReport report, ReadNotice notice, UnreadNotices unread) {
        List<Evidence> evidence = Evidence.of(notice.sources());
        List<Doubt> disputes = unread.disputing(
                        Set.of(notice.number()),
                        NoticeTopic.POWER_SYSTEM_EVENT,
                        report.at(),
                        report.at(),
                        report.regions())
                .disputes();
        Qualified<BigDecimal> load = megawatts(report.load(), "load", evidence);
        Qualified<BigDecimal> generation = megawatts(report.generation(), "generation", evidence);
        return new PowerSystemEvent(
                new Qualified<>(
                                report.at(),
                                report.approximate()
                                        ? List.of(
                                                Doubt.about("AEMO gives the time of the trip only roughly.", evidence))
                                        : List.of())
                        .with(disputes),
                report.regions(),
                report.nonCredible(),
                report.plant(),
                load.withIfKnown(disputes),
                generation.withIfKnown(disputes),
                report.losses().isEmpty() ? List.of() : List.of(report.losses() + " (notice " + notice.number() + ")"),
                report.islands(),
                List.of(),
                evidence,
                report.place(),
                List.of(),
                false);
    }

    private static Qualified<BigDecimal> megawatts(
            TripReport.@Nullable Loss loss, String what, List<Evidence> evidence) {
        if (loss == null || loss.qualifier().isEmpty()) {
            return Qualified.exact(loss == null ? null : loss.megawatts());
        }
        Doubt.Kind kind = switch (loss.qualifier()) {
            case "more than", "at least" -> Doubt.Kind.AT_LEAST;
            case "up to", "less than" -> Doubt.Kind.AT_MOST;
            default -> Doubt.Kind.ABOUT;
        };
        return new Qualified<>(
                loss.megawatts(),
                List.of(new Doubt(
                        kind,
                        loss.qualifier(),
                        "AEMO gives the " + what + " lost as " + loss.describe() + ".",
                        evidence)));
    }

    /** When it happened, for ordering and drawing. */
    public OffsetDateTime time() {
        return at.get();
    }

    /** Whether it only says that nothing was lost, and so is no trip. */
    public boolean isNil() {
        List<Qualified<BigDecimal>> known = Stream.of(loadLostMw, generationLostMw)
                .filter(Qualified::isKnown)
                .toList();
        return entered
                && !nonCredible
                && plant.isEmpty()
                && !known.isEmpty()
                && known.stream()
                        .allMatch(mw -> mw.get().signum() == 0
                                && (losses.size() == 1 || mw.disputes().isEmpty()));
    }

    /** Who says that it happened, with a verb. */
    public String reporter() {
        return entered ? "An author recorded" : "AEMO reported";
    }

    private boolean isSameAs(PowerSystemEvent other) {
        return time().isEqual(other.time()) && new Scope(regions, List.of()).touchesRegions(other.regions);
    }

    PowerSystemEvent updatedBy(PowerSystemEvent later) {
        return new PowerSystemEvent(
                at.with(later.at.doubts()),
                union(regions, later.regions),
                nonCredible || later.nonCredible,
                union(plant, later.plant),
                later.loadLostMw.isKnown() ? later.loadLostMw : loadLostMw.withIfKnown(later.at.disputes()),
                later.generationLostMw.isKnown()
                        ? later.generationLostMw
                        : generationLostMw.withIfKnown(later.at.disputes()),
                union(losses, later.losses),
                later.islands == null ? islands : later.islands,
                falls,
                union(evidence, later.evidence),
                later.place == null ? place : later.place,
                union(returns, later.returns),
                entered || later.entered);
    }

    /** A transformer's name says nothing of where it is, so the places must not differ. */
    private boolean isEndedBy(ReturnReport back) {
        String tripped = UnitRegistry.wordsOf(String.join(" ", plant));
        return back.at() != null
                && back.at().isAfter(time())
                && (place == null || back.place() == null || Text.folded(place).equals(Text.folded(back.place())))
                && back.plant().stream().anyMatch(name -> tripped.contains(UnitRegistry.wordsOf(name)));
    }

    private PowerSystemEvent with(ReturnReport back, ReadNotice notice, UnreadNotices unread) {
        OffsetDateTime time = Objects.requireNonNull(back.at());
        List<Evidence> sources = Evidence.of(notice.sources());
        Return own = new Return(
                new Qualified<>(
                        time,
                        unread.disputing(Set.of(notice.number()), NoticeTopic.POWER_SYSTEM_EVENT, time, time, regions)
                                .disputes()),
                back.place(),
                back.plant(),
                back.stillOut(),
                sources);
        return with(falls, union(returns, List.of(own)), union(evidence, sources));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    public String title() {
        return TripReport.title(nonCredible);
    }

    /** The event in a few sentences. */
    public String describe() {
        if (isNil()) {
            return "Lost in " + Text.list(regions) + " at " + at.text(MarketTime::plain) + ": "
                    + String.join("; ", losses) + ".";
        }
        return TripReport.describe(
                        nonCredible,
                        regions,
                        at.text(MarketTime::plain),
                        plant,
                        String.join(entered ? "; also given as " : "; later given as ", losses),
                        islands,
                        place)
                + (falls.isEmpty() ? "" : " " + Text.sentence(fallsInWords()))
                + returns.stream()
                        .map(back ->
                                " Returned to service at " + back.at().text(end -> MarketTime.endOfSpan(time(), end))
                                        + (back.plant().isEmpty() ? "" : ": " + String.join("; ", back.plant())) + ".")
                        .collect(Collectors.joining());
    }

    /** What the units' own readings show, without a first capital or a full stop. */
    public String fallsInWords() {
        return "by the units' own readings, " + UnitFall.wordsOf(falls);
    }

    PowerSystemEvent with(List<UnitFall> atThatTime) {
        return atThatTime.isEmpty()
                ? this
                : with(
                        atThatTime,
                        returns,
                        Evidence.merged(Stream.concat(
                                evidence.stream(), atThatTime.stream().flatMap(fall -> fall.evidence().stream()))));
    }

    private PowerSystemEvent with(List<UnitFall> allFalls, List<Return> allReturns, List<Evidence> allEvidence) {
        return new PowerSystemEvent(
                at,
                regions,
                nonCredible,
                plant,
                loadLostMw,
                generationLostMw,
                losses,
                islands,
                allFalls,
                allEvidence,
                place,
                allReturns,
                entered);
    }
}
