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
    private final CoalescedHeadRead size = new CoalescedHeadRead(loop::add, () -> {
        reads.add(new CompletableFuture<>());
        return reads.get(reads.size() - 1);
    });

    @Test
    void aRequestSharesOnlyAReadThatHasYetToStart() {
        CompletableFuture<Long> first = size.get();
        CompletableFuture<Long> second = size.get();
        loop.remove().run();
        CompletableFuture<Long> late = size.get();
        loop.remove().run();

        reads.get(0).complete(7L);
        reads.get(1).complete(8L);

        assertThat(Stream.of(first, second, late).map(CompletableFuture::join)).containsExactly(7L, 7L, 8L);
        assertThat(reads).hasSize(2);
    }
}
