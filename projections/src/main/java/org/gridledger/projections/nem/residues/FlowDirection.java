package org.gridledger.projections.nem.residues;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;

/** One way along an interconnector. */
record FlowDirection(Interconnector link, boolean reversed) {
    static final Comparator<FlowDirection> ORDER = Comparator.comparing(
                    (FlowDirection direction) -> direction.link.id())
            .thenComparing(FlowDirection::reversed);

    Region exporter() {
        return reversed ? link.to() : link.from();
    }

    Region importer() {
        return reversed ? link.from() : link.to();
    }

    /** AEMO's names, such as {@code VIC1_SA1}, give the two regions and so cover parallel links together. */
    boolean isNamed(String name) {
        List<Optional<Region>> ends =
                Arrays.stream(name.split("[_-]", -1)).map(Region::find).toList();
        return ends.equals(List.of(Optional.of(exporter()), Optional.of(importer())));
    }
}
