package org.gridledger.web.pages;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.jspecify.annotations.Nullable;

/** A link within the site. Whatever a user named is encoded, so that it stays one segment or one value. */
public record PageUrl(String path, Map<String, String> parameters) {
    public static PageUrl of(Object... segments) {
        return new PageUrl(
                Arrays.stream(segments)
                        .map(segment -> encoded(segment.toString()))
                        .collect(Collectors.joining("/", "/", "")),
                Map.of());
    }

    /** An event's page, pinned to a ledger position if one is given. */
    public static PageUrl event(long event, @Nullable Long pin) {
        return of("events", event).with("position", pin);
    }

    public static PageUrl incident(String incident) {
        return of("incidents", incident);
    }

    /** The same address with a parameter set, or left out if the value is null. A time keeps its offset. */
    public PageUrl with(String name, @Nullable Object value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        if (value == null) {
            changed.remove(name);
        } else {
            changed.put(name, value instanceof OffsetDateTime time ? MarketTime.iso(time) : value.toString());
        }
        return new PageUrl(path, changed);
    }

    public PageUrl under(String segment) {
        return new PageUrl(path + "/" + encoded(segment), parameters);
    }

    /** A time as one would type it: with no offset, for a field that is read on that time's own clock. */
    public static String spelled(OffsetDateTime time) {
        return time.toLocalDateTime().withNano(0).toString();
    }

    public String href() {
        return parameters.isEmpty()
                ? path
                : parameters.entrySet().stream()
                        .map(parameter -> encoded(parameter.getKey()) + "=" + encoded(parameter.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%3A", ":");
    }
}
