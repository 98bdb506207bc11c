package org.gridledger.web.api;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.body.AvailableByteBody;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import reactor.core.publisher.Flux;

/** Receives a body block by block. A sender who stalls or only trickles is cut off, since each holds a thread or memory. */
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
        try (Stream<byte[]> stream = blocksOf(body, limits).toStream(BLOCKS_AHEAD)) {
            Iterator<byte[]> blocks = stream.iterator();
            while (blocks.hasNext()) {
                byte[] block = blocks.next();
                total += block.length;
                if (total > limits.uploadBytes()) {
                    throw tooLarge(limits);
                }
                requirePace(start, total, limits);
                sink.write(block);
            }
        }
    }

    /**
     * Gathers a small body in memory, with no thread waiting for it.
     *
     * @param requireWithinLimit is given the bytes so far, and throws if they are too many
     */
    static CompletableFuture<byte[]> gather(ByteBody body, RequestLimits limits, LongConsumer requireWithinLimit) {
        if (body instanceof AvailableByteBody arrived) {
            requireWithinLimit.accept(arrived.length());
            return CompletableFuture.completedFuture(arrived.toByteArray());
        }
        long start = System.nanoTime();
        return blocksOf(body, limits)
                .collect(ByteArrayOutputStream::new, (gathered, block) -> {
                    gathered.writeBytes(block);
                    requireWithinLimit.accept(gathered.size());
                    requirePace(start, gathered.size(), limits);
                })
                .map(ByteArrayOutputStream::toByteArray)
                .toFuture();
    }

    private static Flux<byte[]> blocksOf(ByteBody body, RequestLimits limits) {
        return Flux.from(body.toByteArrayPublisher())
                // Cutting an upload off discards its body, which would be logged as an error.
                .onErrorResume(ByteBody.BodyDiscardedException.class, cutOff -> Flux.never())
                .timeout(limits.uploadPause())
                .onErrorMap(failure -> refusal(failure, limits));
    }

    private static void requirePace(long startNanos, long bytes, RequestLimits limits) {
        Duration allowed = limits.uploadPause().plusSeconds(bytes / MIN_BYTES_A_SECOND);
        if (System.nanoTime() - startNanos > allowed.toNanos()) {
            throw timedOut("The upload arrived at less than " + (MIN_BYTES_A_SECOND >> 10) + " KiB a second");
        }
    }

    private static RuntimeException refusal(Throwable failure, RequestLimits limits) {
        if (failure instanceof ContentLengthExceededException) {
            return tooLarge(limits);
        }
        if (failure instanceof TimeoutException) {
            return timedOut("Nothing of the upload arrived for "
                    + Text.count(limits.uploadPause().toSeconds(), "second"));
        }
        return new BadInput("the upload stopped before its end, and nothing was written. Send it again.");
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
