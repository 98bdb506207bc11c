package org.gridledger.events;

import java.util.List;
import org.gridledger.market.TimePrecision;
import org.jspecify.annotations.Nullable;

/**
 * Where an event came from, apart from what it says.
 *
 * @param id the author's own name for the entry
 * @param actor who did the thing that the event describes
 * @param source the document that the author relied on
 * @param submittedBy who sent it to the ledger, as their token says
 * @param command the SHA-256 of the command that made it, by which a repeat is known
 * @param request the idempotency key that it was sent with, and the hash of that request
 * @param precision how well the event's time is known; null if it is exact
 * @param lines the line of each of the event's {@linkplain TableRows rows}; null if the origin's line is all that is known
 */
public record Provenance(
        @Nullable String id,
        @Nullable String incident,
        @Nullable String actor,
        @Nullable String source,
        @Nullable String note,
        @Nullable Origin origin,
        @Nullable String submittedBy,
        @Nullable String command,
        @Nullable Request request,
        @Nullable TimePrecision precision,
        @Nullable List<Long> lines) {

    /** JSON reads an absent list as an empty one. */
    public Provenance {
        lines = lines == null || lines.isEmpty() ? null : lines;
    }

    /** A caller's key for a request, and the SHA-256 of what it asked for. */
    public record Request(String key, String sha256) {}

    /** For an event that is not rows of a table. */
    public Provenance(
            @Nullable String id,
            @Nullable String incident,
            @Nullable String actor,
            @Nullable String source,
            @Nullable String note,
            @Nullable Origin origin,
            @Nullable String submittedBy,
            @Nullable String command,
            @Nullable Request request,
            @Nullable TimePrecision precision) {
        this(id, incident, actor, source, note, origin, submittedBy, command, request, precision, null);
    }

    public static final Provenance NONE = new Provenance(null, null, null, null, null, null, null, null, null, null);

    /** A fact from one of AEMO's files, with the line of each of its rows. */
    public static Provenance published(Origin origin, @Nullable String submittedBy, List<Long> lines) {
        return new Provenance(null, null, "AEMO", null, null, origin, submittedBy, null, null, null, lines);
    }

    public static Tag idTag(String id) {
        return Tag.named("id", id);
    }

    public static Tag commandTag(String sha256) {
        return Tag.named("command", sha256);
    }

    public static Tag requestTag(String key) {
        return Tag.named("request", key);
    }

    /** The source in a few words. For an event that may hold several rows, use {@link RowLines#citation}. */
    public String citation() {
        if (origin == null) {
            return source == null ? "recorded directly" : source;
        }
        return source == null ? origin.place() : source + " (" + origin.place() + ")";
    }
}
