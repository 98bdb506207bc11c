package org.gridledger.projections.nem.explain;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.text.PublicName;

/**
 * The prices of an episode or an incident.
 *
 * @param subject the episode's id, or the incident's name
 * @param regions those whose prices were furthest out come first
 */
@PublicName("PeriodExplanation")
public record PeriodExplanation(
        long position,
        String subject,
        String title,
        OffsetDateTime from,
        OffsetDateTime to,
        List<RegionExplanation> regions,
        List<String> notes)
        implements ExplanationView {}
