package org.gridledger.web.api;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;

/** Receives an upload block by block. Few threads do this, so a sender who stalls or only trickles is cut off. */
public final class UploadReceiver {
    private static final int MIN_BYTES_A_SECOND = 16 << 10;
    private static final int BLOCKS_AHEAD = 16;

    /** Where an upload's bytes go. */
    public interface Sink {
        void write(byte[] block) throws IOException;
    }

    private UploadReceiver() {}

    /** Gives the whole body to the sink, or throws. An {@link IOException} is always the sink's own. */
    public static void receive(ByteBody body, RequestLimits limits, Sink sink) throws IOException {
        long start = System.nanoTime();
        long total = 0;
        try (Stream<byte[]> stream = Flux.from(body.toByteArrayPublisher())
                // Cutting an upload off discards its body, which would be logged as an error.
                .onErrorResume(ByteBody.BodyDiscardedException.class, cutOff -> Flux.never())
                .timeout(limits.uploadPause())
                .toStream(BLOCKS_AHEAD)) {
            Iterator<byte[]> blocks = stream.iterator();
            while (hasNext(blocks, limits)) {
                byte[] block = blocks.next();
                total += block.length;
                if (total > limits.uploadBytes()) {
                    throw tooLarge(limits);
                }
                Duration allowed = limits.uploadPause().plusSeconds(total / MIN_BYTES_A_SECOND);
                if (System.nanoTime() - start > allowed.toNanos()) {
                    throw timedOut("The upload arrived at less than " + (MIN_BYTES_A_SECOND >> 10) + " KiB a second");
                }
                sink.write(block);
            }
        }
    }

    private static boolean hasNext(Iterator<byte[]> blocks, RequestLimits limits) {
        try {
            return blocks.hasNext();
        } catch (ContentLengthExceededException e) {
            throw tooLarge(limits);
        } catch (RuntimeException e) {
            if (Exceptions.unwrap(e) instanceof TimeoutException) {
                throw timedOut("Nothing of the upload arrived for "
                        + Text.count(limits.uploadPause().toSeconds(), "second"));
            }
            throw new BadInput("the upload stopped before its end, and nothing was written. Send it again.");
        }
    }

    private static HttpProblemException timedOut(String cause) {
        return new HttpProblemException(
                HttpStatus.REQUEST_TIMEOUT,
                cause + ", so it was cut off and nothing was written. Send it again.",
                Map.of("Connection", "close"));
    }

    private static HttpProblemException tooLarge(RequestLimits limits) {
        return new HttpProblemException(
                HttpStatus.REQUEST_ENTITY_TOO_LARGE,
                "The upload is over the limit of " + Text.count(limits.uploadBytes(), "byte")
                        + ". Zip it, or send it in parts.");
    }
}
