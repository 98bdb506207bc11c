package org.gridledger.projections.nem.falls;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A fall of 100 MW or more, and of at least half, in a unit's output or availability.
 *
 * @param region null, as {@code station} is, for a unit that is not in the registry
 * @param interval that of the lower reading. Output is read at its start.
 * @param targetMw what the unit was to have reached by that reading, if that is held
 * @param load whether the megawatts are consumption, as a pump's are
 * @param basis why it is of its kind
 * @param reason the participant's own words, in a rebid that goes with it
 */
@PublicName("UnitFall")
public record UnitFall(
        String unit,
        @Nullable String station,
        @Nullable Region region,
        DispatchInterval interval,
        Qualified<BigDecimal> fromMw,
        Qualified<BigDecimal> toMw,
        Qualified<Kind> kind,
        @Nullable BigDecimal targetMw,
        boolean load,
        String basis,
        @Nullable String reason,
        Evidence lowerReading,
        List<Evidence> evidence) {
    public static final Comparator<UnitFall> LARGEST_FIRST = Comparator.comparing(
                    (UnitFall fall) -> fall.size().get())
            .reversed()
            .thenComparing(UnitFall::interval)
            .thenComparing(UnitFall::unit);

    /** Falls of output before withdrawals of availability, and then the largest first. */
    public static final Comparator<UnitFall> OUTPUT_FIRST =
            Comparator.comparing((UnitFall fall) -> !fall.isOfOutput()).thenComparing(LARGEST_FIRST);

    public enum Kind {
        /** A notice says so. */
        TRIP,
        PROBABLE_TRIP,
        AVAILABILITY_WITHDRAWN,
        /** Ordinary running, or a fall that cannot be judged. */
        OTHER
    }

    public Qualified<BigDecimal> size() {
        return fromMw.map(from -> Decimals.canonical(from.subtract(toMw.get()))).with(toMw.doubts());
    }

    /** When the lower reading was taken, or the withdrawal took effect. */
    public OffsetDateTime time() {
        return interval.start();
    }

    public boolean isOfOutput() {
        return !kind.is(Kind.AVAILABILITY_WITHDRAWN);
    }

    /** The same fall, once a notice has said that it was a trip. Only a dispute still casts doubt on that. */
    public UnitFall reportedBy(String how, List<Evidence> notices, List<Doubt> disputes) {
        return new UnitFall(
                unit,
                station,
                region,
                interval,
                fromMw,
                toMw,
                new Qualified<>(Kind.TRIP, kind.disputes()).with(disputes),
                targetMw,
                load,
                how,
                reason,
                lowerReading,
                Evidence.merged(evidence, notices));
    }

    /** {@code Mt Piper (MP1)}. */
    public String name() {
        return UnitRegistry.nameOf(station, unit);
    }

    /** A sentence without its time, first capital or full stop. */
    public String words() {
        return "the " + (!isOfOutput() ? "availability" : load ? "consumption" : "output") + " of " + name()
                + " fell from " + fromMw.text(UnitFall::megawatts) + " to "
                + toMw.text(UnitFall::megawatts) + ", "
                + kind.text(own -> switch (own) {
                    case TRIP -> "in a trip";
                    case PROBABLE_TRIP -> "in a probable trip";
                    case AVAILABILITY_WITHDRAWN -> "by a late offer";
                    case OTHER -> "with no sign of a trip";
                });
    }

    /** A sentence with a space before it; empty if no rebid goes with it. */
    public String rebidInWords() {
        return reason == null ? "" : " Its rebid says: \"" + reason + "\"";
    }

    /** The same for falls of output at about one time. */
    public static String wordsOf(List<UnitFall> falls) {
        Map<String, List<String>> byStation = new LinkedHashMap<>();
        falls.forEach(fall -> byStation
                .computeIfAbsent(fall.plant(), any -> new ArrayList<>())
                .add(fall.unit));
        return "the output of "
                + Text.list(byStation.entrySet().stream()
                        .map(station -> station.getKey() + " ("
                                + station.getValue().stream()
                                        .sorted()
                                        .distinct()
                                        .collect(Collectors.joining(", ")) + ")")
                        .toList())
                + " fell by " + total(falls).text(UnitFall::megawatts);
    }

    /** Its station's short name, or else its own. */
    public String plant() {
        return station == null ? unit : UnitRegistry.shortName(station);
    }

    public static Qualified<BigDecimal> total(List<UnitFall> falls) {
        return Qualified.sum(falls.stream().map(UnitFall::size));
    }

    /** To a tenth of a megawatt. */
    public static String megawatts(BigDecimal mw) {
        return StatedAmount.megawatts(Decimals.canonical(mw.setScale(1, RoundingMode.HALF_UP)));
    }
}
