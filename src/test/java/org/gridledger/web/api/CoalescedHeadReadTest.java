package org.gridledger.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoalescedHeadReadTest {
    private final Deque<Runnable> loop = new ArrayDeque<>();
    private final List<CompletableFuture<Long>> reads = new ArrayList<>();
    private final CoalescedHeadRead size = new CoalescedHeadRead(() -> {
        reads.add(new CompletableFuture<>());
        return reads.get(reads.size() - 1);
    });

    @Test
    void aRequestSharesOnlyAReadThatHasYetToStart() {
        CompletableFuture<Long> first = size.get(loop::add);
        CompletableFuture<Long> second = size.get(loop::add);
        loop.remove().run();
        CompletableFuture<Long> late = size.get(loop::add);
        CompletableFuture<Long> later = size.get(loop::add);
        assertThat(loop).as("a read waits for the one before").isEmpty();
        reads.get(0).complete(7L);
        loop.remove().run();
        reads.get(1).complete(8L);

        assertThat(Stream.of(first, second, late, later).map(CompletableFuture::join))
                .containsExactly(7L, 7L, 8L, 8L);
        assertThat(reads).hasSize(2);
    }

    @Test
    void aFailedReadFailsOnlyItsOwnRequests() {
        CompletableFuture<Long> first = size.get(loop::add);
        loop.remove().run();
        CompletableFuture<Long> late = size.get(loop::add);
        reads.get(0).completeExceptionally(new IllegalStateException("no answer"));
        loop.remove().run();
        reads.get(1).complete(8L);

        assertThat(first).isCompletedExceptionally();
        assertThat(late).isCompletedWithValue(8L);
    }
}
