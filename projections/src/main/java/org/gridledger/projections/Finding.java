package org.gridledger.projections;

import java.util.Collection;
import java.util.List;
import org.gridledger.events.Recorded;
import org.gridledger.text.PublicName;

/** Something improper or doubtful that the record shows. */
@PublicName("Finding")
public record Finding(String code, String message, List<Evidence> evidence) {
    /** Sources disagree. */
    public static Finding conflict(String message, Collection<? extends Recorded<?>> sources) {
        return new Finding("conflicting-evidence", message, Evidence.of(sources));
    }
}
