package org.gridledger.projections.nem.registry;

import java.util.stream.Stream;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** How dispatch treats a unit. */
public enum ScheduleType {
    SCHEDULED,
    /** A wind or solar farm. It offers its nameplate, whatever the weather. */
    SEMI_SCHEDULED,
    NON_SCHEDULED;

    /** Reads {@code SEMI-SCHEDULED} or {@code Semi-Scheduled}; null for anything else. */
    static @Nullable ScheduleType of(String text) {
        return Stream.of(values())
                .filter(type -> Text.folded(type.name()).equals(Text.folded(text.replace("*", ""))))
                .findFirst()
                .orElse(null);
    }
}
