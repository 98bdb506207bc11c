package org.gridledger.market.nem;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A state of the market that has a start and an end. */
public enum ConditionKind {
    MARKET_SUSPENSION("Market suspension", Duration.ofDays(14)),
    ADMINISTERED_PRICING("Administered pricing", Duration.ofDays(1)),
    SCHEDULING_ERROR("Scheduling error", Duration.ofDays(1)),
    LOAD_SHEDDING("Load shedding", Duration.ofHours(12)),
    LACK_OF_RESERVE("Lack of reserve", Duration.ofHours(12)),
    INTERVENTION("Intervention", Duration.ofDays(2)),
    MINIMUM_SYSTEM_LOAD("Minimum system load", Duration.ofHours(12)),
    FORECAST_LACK_OF_RESERVE("Forecast lack of reserve", Duration.ofHours(12)),
    RESIDUE_MANAGEMENT("Negative residue management", Duration.ofHours(12)),
    RECLASSIFICATION("Reclassification", Duration.ofDays(2)),
    NON_CONFORMANCE("Non-conformance", Duration.ofHours(12));

    private final String title;
    private final Duration presumedFor;

    ConditionKind(String title, Duration presumedFor) {
        this.title = title;
        this.presumedFor = presumedFor;
    }

    public String title() {
        return title;
    }

    /** How long one with no end on record is taken to hold after it was last known to. Later it is only mentioned. */
    public Duration presumedFor() {
        return presumedFor;
    }

    /** Whether it arises on most days, and so says little about an incident by itself. */
    public boolean isRoutine() {
        return this == RESIDUE_MANAGEMENT || this == RECLASSIFICATION || this == NON_CONFORMANCE;
    }

    /** Whether AEMO declares it at level 1, 2 or 3. */
    public boolean hasLevels() {
        return this == LACK_OF_RESERVE || this == FORECAST_LACK_OF_RESERVE || this == MINIMUM_SYSTEM_LOAD;
    }

    /** {@code LOR3} or {@code MSL1}. */
    public String levelName(int level) {
        return (this == MINIMUM_SYSTEM_LOAD ? "MSL" : "LOR") + level;
    }

    /** {@code Lack of reserve (LOR3)} or {@code Intervention (direction)}. */
    public String label(@Nullable Integer level, @Nullable String subject) {
        String withLevel = level == null ? title : title + " (" + levelName(level) + ")";
        return subject == null ? withLevel : withLevel + " (" + subject + ")";
    }
}
