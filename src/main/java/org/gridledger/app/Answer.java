package org.gridledger.app;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.binding.QuickJson;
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
        return lookback.asOf() == null && warnings.isEmpty() ? json(view) : json(view, new Extras(hindsight, warnings));
    }

    /** A view as JSON, with its qualifiers and then the fields of any other records. */
    public static byte[] json(View view, Record... extras) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        byte[] own = QuickJson.ANSWERS.bytes(view);
        whole.write(own, 0, own.length - 1);
        Stream.concat(Stream.of(new Qualifier.All(Qualifier.in(view))), Stream.of(extras))
                .map(QuickJson.ANSWERS::bytes)
                .forEach(fields -> {
                    whole.write(',');
                    whole.write(fields, 1, fields.length - 2);
                });
        whole.write('}');
        return whole.toByteArray();
    }
}
