package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.TripReport;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A trip that AEMO reported, at the time when it happened. It is known only from when its first notice was published.
 *
 * @param nonCredible whether AEMO calls it a non-credible contingency event
 * @param plant what tripped, in AEMO's words
 * @param loadLostMw the latest figure given, which may be a bound or an estimate; {@code losses} has each in words
 * @param losses what each notice said was lost, oldest first
 */
@PublicName("PowerSystemEvent")
public record PowerSystemEvent(
        OffsetDateTime at,
        List<Region> regions,
        boolean nonCredible,
        List<String> plant,
        @Nullable BigDecimal loadLostMw,
        @Nullable BigDecimal generationLostMw,
        List<String> losses,
        @Nullable String islands,
        List<Evidence> evidence) {

    /** Those that happened in a range, in any of some regions, in time order. No regions means all. */
    public static List<PowerSystemEvent> during(History history, IntervalRange range, List<Region> regions) {
        List<PowerSystemEvent> events = new ArrayList<>();
        for (ReadNotice notice : ReadNotice.between(
                history,
                range.from(),
                range.to().plus(ReadNotice.MARGIN),
                notice -> NoticeReading.isAboutTrips(notice.subject()))) {
            for (TripReport report : notice.reading().trips()) {
                PowerSystemEvent reported = reported(report, notice);
                IntStream.range(0, events.size())
                        .filter(index -> events.get(index).isSameAs(reported))
                        .findFirst()
                        .ifPresentOrElse(
                                index -> events.set(index, events.get(index).updatedBy(reported)),
                                () -> events.add(reported));
            }
        }
        Scope scope = new Scope(regions, List.of());
        return events.stream()
                .filter(event -> !event.at.isBefore(range.from())
                        && !event.at.isAfter(range.to())
                        && scope.touchesRegions(event.regions))
                .sorted(Comparator.comparing(PowerSystemEvent::at))
                .toList();
    }

    private static PowerSystemEvent reported(TripReport report, ReadNotice notice) {
        TripReport.Loss load = report.load();
        TripReport.Loss generation = report.generation();
        return new PowerSystemEvent(
                report.at(),
                report.regions(),
                report.nonCredible(),
                report.plant(),
                load == null ? null : load.megawatts(),
                generation == null ? null : generation.megawatts(),
                report.losses().isEmpty() ? List.of() : List.of(report.losses() + " (notice " + notice.number() + ")"),
                report.islands(),
                List.of(Evidence.of(notice.recorded())));
    }

    private boolean isSameAs(PowerSystemEvent other) {
        return at.isEqual(other.at) && new Scope(regions, List.of()).touchesRegions(other.regions);
    }

    private PowerSystemEvent updatedBy(PowerSystemEvent later) {
        return new PowerSystemEvent(
                at,
                union(regions, later.regions),
                nonCredible || later.nonCredible,
                union(plant, later.plant),
                later.loadLostMw == null ? loadLostMw : later.loadLostMw,
                later.generationLostMw == null ? generationLostMw : later.generationLostMw,
                union(losses, later.losses),
                later.islands == null ? islands : later.islands,
                union(evidence, later.evidence));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    public String title() {
        return TripReport.title(nonCredible);
    }

    /** The event in a few sentences. */
    public String describe() {
        return new TripReport(at, regions, nonCredible, plant, null, null, islands).describe()
                + (losses.isEmpty() ? "" : " Lost: " + String.join("; later given as ", losses) + ".");
    }
}
