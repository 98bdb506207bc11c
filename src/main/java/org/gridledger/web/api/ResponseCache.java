package org.gridledger.web.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import java.util.Objects;
import java.util.function.Supplier;

/** Recent responses. The key includes the ledger's size, and an answer depends on nothing else, so none is ever stale. */
final class ResponseCache {
    private static final long MAX_BYTES = 32 << 20;
    private static final int ENTRY_OVERHEAD_BYTES = 1024;

    private record CacheKey(long ledgerSize, String uri, String accept) {}

    private final Cache<CacheKey, ApiResponse> responses = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .weigher((CacheKey key, ApiResponse response) ->
                    response.bytes() + key.uri().length() + key.accept().length() + ENTRY_OVERHEAD_BYTES)
            .executor(Runnable::run)
            .build();

    /** The cached response, or else a new one. That is made outside the cache's lock, since a query can take seconds. */
    ApiResponse get(ApiRequest call, long ledgerSize, Supplier<ApiResponse> answer) {
        HttpRequest<?> request = call.request();
        CacheKey key = new CacheKey(
                ledgerSize,
                request.getUri().toString(),
                Objects.requireNonNullElse(request.getHeaders().get(HttpHeaders.ACCEPT), ""));
        ApiResponse response = responses.getIfPresent(key);
        if (response == null) {
            response = answer.get();
            responses.put(key, response);
        }
        return response;
    }
}
