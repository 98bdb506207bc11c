package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A band that set a price, or that appears to have.
 *
 * @param unit as AEMO names it, which may be a load or {@code T-V-MNSP1,TAS1}
 * @param region the unit's own; null if the registry lacks it
 * @param service the market that the band is of, by the dispatch engine's code: {@code ENOF} to generate, {@code LDOF} to consume, or one such as {@code R6SE}
 * @param bandPrice at the unit's regional node
 * @param contribution its part of the price, by AEMO's file. Over several intervals, this and {@code bandPrice} are those of the first.
 * @param through for an inferred one in another region, the interconnectors that lead to it
 * @param intervals how many it is named in
 */
@PublicName("PriceSetter")
public record PriceSetter(
        String unit,
        @Nullable String station,
        @Nullable Region region,
        int band,
        Basis basis,
        String service,
        @Nullable BigDecimal bandPrice,
        @Nullable BigDecimal contribution,
        List<String> through,
        long intervals,
        DispatchInterval firstInterval,
        List<Evidence> evidence) {
    static final String GENERATION = "ENOF";
    private static final int MAX_CITED_INTERVALS = 24;

    public enum Basis {
        AEMO,

        /** Its price matches the region's. */
        INFERRED
    }

    /** {@code Murray (MURRAY)}. */
    public String name() {
        return UnitRegistry.nameOf(station, unit);
    }

    /** Whether it is a band of energy, and not of an ancillary service that moved with it. */
    boolean isOfEnergy() {
        return service.endsWith("OF");
    }

    PriceSetter reachedThrough(List<String> links, List<Evidence> flows) {
        return new PriceSetter(
                unit,
                station,
                region,
                band,
                basis,
                service,
                bandPrice,
                contribution,
                links,
                intervals,
                firstInterval,
                Evidence.merged(evidence, flows));
    }

    /** Each band once, with the count of its intervals, the commonest first. */
    static List<PriceSetter> tallied(Stream<PriceSetter> inTimeOrder) {
        return inTimeOrder
                .collect(Collectors.groupingBy(
                        each -> List.of(each.unit, each.band, each.service, each.basis),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(same -> {
                    PriceSetter first = same.get(0);
                    return new PriceSetter(
                            first.unit,
                            first.station,
                            first.region,
                            first.band,
                            first.basis,
                            first.service,
                            first.bandPrice,
                            first.contribution,
                            same.stream()
                                    .flatMap(each -> each.through.stream())
                                    .distinct()
                                    .toList(),
                            same.size(),
                            first.firstInterval,
                            Evidence.merged(
                                    same.stream().limit(MAX_CITED_INTERVALS).flatMap(each -> each.evidence.stream())));
                })
                .sorted(Comparator.comparing((PriceSetter each) -> !each.isOfEnergy())
                        .thenComparing(each -> -each.intervals))
                .toList();
    }
}
