package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.FacilityEvent.EnergyMetered;
import org.gridledger.events.FacilityEvent.Stage;
import org.gridledger.events.OutageKind;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.wem.outages.OutageHistory;
import org.gridledger.projections.wem.outages.OutageLimits;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One interval's outage quantities. For each kind, outages reported here count in place of AEMO's ex-post figure, and
 * that in place of its ex-ante one: all three describe the same outages, so they are never added.
 */
final class OutageQuantities {
    private final Map<OutageKind, BigDecimal> reported = new EnumMap<>(OutageKind.class);
    private final Map<OutageKind, BigDecimal> published = new EnumMap<>(OutageKind.class);
    private final Map<Stage, Map<OutageKind, BigDecimal>> byStage = new EnumMap<>(Stage.class);
    private final List<Evidence> evidence = new ArrayList<>();
    private final QuantityBasis basis;
    private final boolean awaitsMeter;

    OutageQuantities(FacilityRecord facility, WemInterval interval) {
        PublishedOutages publications = facility.publications();
        for (Stage stage : Stage.values()) {
            publications.latest(interval, stage).ifPresent(listing -> {
                byStage.put(stage, listing.byKind());
                published.putAll(listing.byKind());
                evidence.add(listing.evidence());
            });
        }
        boolean metered = false;
        for (OutageHistory outage : facility.outagesIn(interval)) {
            BigDecimal mw = outage.terms().deratingIn(interval);
            reported.merge(kindOf(outage, interval), mw == null ? BigDecimal.ZERO : mw, BigDecimal::add);
            evidence.addAll(outage.evidence());
            metered |= mw == null;
        }
        awaitsMeter = metered && !addFromMeter(facility, interval);
        basis = metered ? QuantityBasis.METERED : basisOf(publications, interval);
    }

    /** An outage that is not allowed as consequential was neither planned nor excused. */
    private OutageKind kindOf(OutageHistory outage, WemInterval interval) {
        OutageLimits limits = outage.limitsIn(interval);
        if (limits.decision() != OutageLimits.Decision.DISALLOWED) {
            return outage.terms().kind();
        }
        evidence.addAll(limits.evidence());
        reported.putIfAbsent(OutageKind.CONSEQUENTIAL, BigDecimal.ZERO);
        return OutageKind.FORCED;
    }

    private boolean addFromMeter(FacilityRecord facility, WemInterval interval) {
        var standing = facility.standingIn(interval);
        var meter = facility.reading(interval, EnergyMetered.class);
        if (standing.isEmpty() || meter.isEmpty()) {
            return false;
        }
        BigDecimal mw = CapacityFormulas.outageFromMeter(
                standing.get().event().maxSentOutMw(), meter.get().event().sentOutMwh(), sum());
        reported.merge(OutageKind.FORCED, mw, BigDecimal::add);
        evidence.add(Evidence.of(meter.get()));
        return true;
    }

    private QuantityBasis basisOf(PublishedOutages publications, WemInterval interval) {
        if (!reported.isEmpty()) {
            return QuantityBasis.REPORTED;
        }
        if (!published.isEmpty()) {
            return byStage.containsKey(Stage.EX_POST) ? QuantityBasis.EX_POST : QuantityBasis.EX_ANTE;
        }
        if (!publications.everListed()) {
            return QuantityBasis.NONE_RECORDED;
        }
        publications.in(interval).forEach(listing -> evidence.add(listing.evidence()));
        return publications.in(interval).isEmpty() ? QuantityBasis.UNKNOWN : QuantityBasis.NOT_LISTED;
    }

    QuantityBasis basis() {
        return basis;
    }

    boolean awaitsMeter() {
        return awaitsMeter;
    }

    List<Evidence> evidence() {
        return evidence;
    }

    @Nullable
    BigDecimal of(OutageKind kind) {
        return basis == QuantityBasis.UNKNOWN || (awaitsMeter && kind == OutageKind.FORCED) ? null : counted(kind);
    }

    @Nullable
    BigDecimal total() {
        return basis == QuantityBasis.UNKNOWN || awaitsMeter ? null : sum();
    }

    FacilityInterval.@Nullable Listed listed(Stage stage) {
        Map<OutageKind, BigDecimal> mw = byStage.get(stage);
        return mw == null
                ? null
                : new FacilityInterval.Listed(
                        sum(mw.values().stream()),
                        mw.get(OutageKind.PLANNED),
                        mw.get(OutageKind.FORCED),
                        mw.get(OutageKind.CONSEQUENTIAL));
    }

    /** Each kind of which the reports here and AEMO's table give different quantities, in words. */
    List<String> differences() {
        List<String> differences = new ArrayList<>();
        published.forEach((kind, theirs) -> {
            BigDecimal ours = of(kind);
            if (ours != null && ours.compareTo(theirs) != 0) {
                differences.add(
                        Decimals.plain(ours) + " MW " + Text.of(kind) + " against AEMO's " + Decimals.plain(theirs));
            }
        });
        reported.forEach((kind, ours) -> {
            if (ours.signum() > 0
                    && !published.containsKey(kind)
                    && countedOfAemos().findAny().isPresent()) {
                differences.add(
                        Decimals.plain(ours) + " MW " + Text.of(kind)
                                + ", a kind that AEMO does not list (if it lists the same outage as another kind, that is counted twice)");
            }
        });
        return differences;
    }

    /** Whether a kind counts at its ex-ante figure, although another kind has an ex-post one. */
    boolean mixesStages() {
        Map<OutageKind, BigDecimal> exPost = byStage.get(Stage.EX_POST);
        return exPost != null && countedOfAemos().anyMatch(kind -> !exPost.containsKey(kind));
    }

    private Stream<OutageKind> countedOfAemos() {
        return published.keySet().stream()
                .filter(kind -> !reported.containsKey(kind) && counted(kind).signum() > 0);
    }

    private BigDecimal counted(OutageKind kind) {
        return reported.getOrDefault(kind, published.getOrDefault(kind, BigDecimal.ZERO));
    }

    private BigDecimal sum() {
        return sum(Arrays.stream(OutageKind.values()).map(this::counted));
    }

    private static BigDecimal sum(Stream<BigDecimal> quantities) {
        return Decimals.canonical(quantities.reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
