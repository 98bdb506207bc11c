package org.gridledger.projections.nem.limits;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An interconnector over some intervals, as one of its regions sees it.
 *
 * @param intervals those in which its flow is held
 * @param intervalsAtLimit those in which the flow was at either limit; null if no limit is held
 * @param intervalsLimitingImports those in which the region could have imported no more
 * @param lowestImportMw the least that flowed into the region, which is negative if it flowed out; the next is the most
 * @param equations those that set a limit that the flow was at, the commonest first
 */
@PublicName("LinkTally")
public record LinkTally(
        String interconnector,
        Region neighbour,
        long intervals,
        Qualified<@Nullable Long> intervalsAtLimit,
        long intervalsLimitingImports,
        BigDecimal lowestImportMw,
        BigDecimal highestImportMw,
        List<String> equations,
        List<Evidence> evidence) {
    private static final int MAX_CITED = 24;

    /** Adds up one region's interconnectors. */
    public static List<LinkTally> of(Stream<LinkLimit> limits) {
        return limits
                .collect(Collectors.groupingBy(LinkLimit::interconnector, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(LinkTally::ofOne)
                .toList();
    }

    private static LinkTally ofOne(List<LinkLimit> all) {
        List<LinkLimit> atLimit = all.stream()
                .filter(limit -> Boolean.TRUE.equals(limit.atLimit()))
                .toList();
        long unknown = all.stream().filter(limit -> limit.atLimit() == null).count();
        List<BigDecimal> imports =
                all.stream().map(limit -> limit.importMw().get()).toList();
        Map<String, Long> equations = atLimit.stream()
                .map(LinkLimit::equation)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        return new LinkTally(
                all.get(0).interconnector(),
                all.get(0).neighbour(),
                all.size(),
                Qualified.exact(unknown == all.size() ? null : Long.valueOf(atLimit.size()))
                        .withIfKnown(
                                unknown == 0
                                        ? List.of()
                                        : List.of(Doubt.atLeast(
                                                "The limits of " + all.get(0).interconnector() + " are not held for "
                                                        + Text.count(unknown, "interval") + ".",
                                                List.of())))
                        .withIfKnown(all.stream()
                                .flatMap(limit ->
                                        limit.flowMw().with(limit.limitMw().doubts()).doubts().stream())
                                .limit(MAX_CITED)
                                .toList()),
                atLimit.stream().filter(LinkLimit::limitsImports).count(),
                Collections.min(imports),
                Collections.max(imports),
                equations.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(Map.Entry::getKey)
                        .toList(),
                Evidence.merged((atLimit.isEmpty() ? all : atLimit)
                        .stream().limit(MAX_CITED).flatMap(limit -> limit.evidence().stream())));
    }
}
