package org.gridledger.projections.nem.conditions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Text;

/** A condition that is the same in several regions, which people read as one. */
public record ConditionGroup(Condition condition, List<Region> regions) {
    /** Keeps the order given. */
    public static List<ConditionGroup> of(List<Condition> conditions) {
        Map<List<Object>, List<Condition>> same = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            List<Object> key = List.of(
                    condition.label(),
                    condition.period(),
                    condition.details(),
                    condition.conflicts(),
                    condition.evidence());
            same.computeIfAbsent(key, any -> new ArrayList<>()).add(condition);
        }
        return same.values().stream()
                .map(group -> new ConditionGroup(
                        group.get(0), group.stream().map(Condition::region).toList()))
                .toList();
    }

    /** {@code Market suspension in NSW1 and QLD1}. */
    public String name() {
        return condition.label() + " in " + Text.list(regions);
    }

    public String describe() {
        return name() + " " + condition.period() + ".";
    }
}
