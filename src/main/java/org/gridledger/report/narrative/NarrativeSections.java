package org.gridledger.report.narrative;

import java.util.List;
import java.util.function.Function;
import org.gridledger.document.Block;

/**
 * The generated sections that a narrative can place.
 *
 * @param blocks gives a named section's blocks, whose own headings start at level 1
 */
public record NarrativeSections(List<String> names, Function<String, List<Block>> blocks) {}
