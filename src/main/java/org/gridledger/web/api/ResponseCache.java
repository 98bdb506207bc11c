package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The replies made at the ledger's present size. An answer depends on nothing else, so none is ever stale. */
final class ResponseCache {
    private static final long MAX_BYTES = 32 << 20;
    private static final int ENTRY_OVERHEAD_BYTES = 1024;

    private record Asked(String uri, @Nullable String accept) {
        static Asked in(HttpRequest<?> request) {
            return new Asked(request.getUri().toString(), request.getHeaders().get(HttpHeaders.ACCEPT));
        }

        int chars() {
            return uri.length() + (accept == null ? 0 : accept.length());
        }
    }

    private record Shelf(long size, Map<Asked, ApiResponse> replies, AtomicLong bytes) {
        Shelf(long size) {
            this(size, new ConcurrentHashMap<>(), new AtomicLong());
        }
    }

    private volatile Shelf shelf = new Shelf(0);

    /** The reply that was kept at this size, or else a new one. */
    ApiResponse get(ApiRequest call, long size, Supplier<ApiResponse> answer) {
        Shelf seen = shelf;
        if (seen.size() != size || seen.bytes().get() > MAX_BYTES) {
            seen = new Shelf(size);
            shelf = seen;
        }
        Asked asked = Asked.in(call.request());
        ApiResponse reply = seen.replies().get(asked);
        if (reply == null) {
            reply = answer.get();
            seen.bytes().addAndGet((long) reply.bytes() + asked.chars() + ENTRY_OVERHEAD_BYTES);
            seen.replies().put(asked, reply);
        }
        return reply;
    }
}
