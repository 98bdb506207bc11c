package org.gridledger.market.nem;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** The regions and constraints that an incident is about. An empty list leaves nothing out. */
@PublicName("Scope")
public record Scope(List<Region> regions, List<String> constraints) {
    public static final Scope WHOLE_MARKET = new Scope(List.of(), List.of());

    /** Whether a fact about these regions is in scope. One that names no region always is. */
    public boolean touchesRegions(Collection<Region> named) {
        return regions.isEmpty() || named.isEmpty() || !Collections.disjoint(regions, named);
    }

    /** The same for a fact about one region, or about one that is not known. */
    public boolean touchesRegion(@Nullable Region named) {
        return named == null || touchesRegions(List.of(named));
    }

    /** Whether a set or equation is in scope: by name if the scope names any, and otherwise by the regions in its name. */
    public boolean touchesConstraint(String name) {
        return constraints.isEmpty() ? touchesRegions(ConstraintNames.regionsOf(name)) : constraints.contains(name);
    }

    /** Whether a fact about these constraint sets or equations is in scope. */
    public boolean touchesConstraints(Collection<String> named) {
        return constraints.isEmpty() || named.isEmpty() || !Collections.disjoint(constraints, named);
    }
}
