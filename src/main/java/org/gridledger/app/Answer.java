package org.gridledger.app;

import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualifier;
import org.gridledger.projections.View;

/**
 * A view, with what its reader should know of how it was reached.
 *
 * @param hindsight the corrections and retractions made after the as-of time that changed what it read
 * @param warnings doubts about how the question was read
 */
public record Answer<V extends View>(V view, Lookback lookback, List<Evidence> hindsight, List<String> warnings)
        implements View {
    /** What an answer's JSON has after its view's own fields, if it was asked with an as-of time or has a warning. */
    public record Extras(
            @Doc("With asOf: the later corrections and retractions that changed what was read.")
            List<Evidence> hindsight,

            @Doc("Doubts about how the question was read.") List<String> warnings) {}

    @Override
    public long position() {
        return view.position();
    }

    /** The view's JSON object, which goes on with its qualifiers and then the fields of {@link Extras}. */
    public byte[] json() {
        return lookback.asOf() == null && warnings.isEmpty()
                ? Qualifier.json(view)
                : Qualifier.json(view, new Extras(hindsight, warnings));
    }
}
