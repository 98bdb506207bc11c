package org.gridledger.report.narrative;

import java.util.List;
import org.gridledger.document.Block;

/** The generated sections that a narrative can place. */
public interface NarrativeSections {
    List<String> names();

    /** A section's blocks, whose own headings start at level 1. */
    List<Block> blocks(String name);
}
