package org.gridledger.projections.nem.episodes;

import java.time.OffsetDateTime;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One episode, and the incident that it would make. That takes the episode's title and regions.
 *
 * @param windowFrom the start of the incident's window
 * @param incident the incident already opened for it, if there is one
 */
@PublicName("EpisodeView")
public record EpisodeView(
        long position,
        Episode episode,
        OffsetDateTime windowFrom,
        OffsetDateTime windowTo,
        @Nullable String incident) implements View {}
