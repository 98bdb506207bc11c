package org.gridledger.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridledger.binding.Json;
import org.gridledger.binding.JsonInput;
import org.gridledger.events.Event;
import org.gridledger.events.EventTypes;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** An event's stored bytes: one line of JSON with position, recordedAt, type, revision, provenance and data. */
public final class EventCodec {
    public static final EventCodec CURRENT = new EventCodec(Upcaster.ALL);

    /** The bytes are not an event that this version can read. */
    public static final class Unreadable extends RuntimeException {
        Unreadable(String why, @Nullable Throwable cause) {
            super(why, cause);
        }
    }

    private static final byte[] POSITION = "{\"position\":".getBytes(UTF_8);
    private static final byte[] RECORDED_AT = ",\"recordedAt\":".getBytes(UTF_8);
    private static final byte[] TYPE = ",\"type\":".getBytes(UTF_8);
    private static final byte[] REVISION = ",\"revision\":".getBytes(UTF_8);
    private static final byte[] PROVENANCE = ",\"provenance\":".getBytes(UTF_8);
    private static final byte[] DATA = ",\"data\":".getBytes(UTF_8);

    private record CurrentType(Class<? extends Event> record, int revision) {}

    private record ParsedTime(String text, OffsetDateTime time) {}

    private final List<Upcaster> upcasters;
    private final Map<String, CurrentType> currentTypes = new ConcurrentHashMap<>();

    /** A whole commit shares one time, so it is parsed once. */
    private volatile @Nullable ParsedTime lastRead;

    public EventCodec(List<Upcaster> upcasters) {
        this.upcasters = List.copyOf(upcasters);
    }

    public byte[] encode(Recorded<?> recorded) {
        return EncodedPayload.of(recorded.event())
                .enveloped(recorded.position(), MarketTime.iso(recorded.recordedAt()), recorded.provenance());
    }

    /** Throws {@link Unreadable} unless the bytes hold an event of a known type and revision. */
    public Recorded<Event> decode(byte[] bytes) {
        Recorded<Event> fast = decodeFast(bytes);
        return fast != null ? fast : decodeWithJackson(bytes);
    }

    /**
     * Reads an event of a current revision that is laid out exactly as it was written. Returns null for anything else,
     * which Jackson then reads or refuses.
     */
    @Nullable
    Recorded<Event> decodeFast(byte[] bytes) {
        try {
            JsonInput in = new JsonInput(bytes);
            long position = in.after(POSITION).wholeNumber();
            OffsetDateTime recordedAt = time(in.after(RECORDED_AT).text());
            CurrentType current = currentTypes.computeIfAbsent(in.after(TYPE).text(), EventCodec::currentTypeOf);
            if (in.after(REVISION).wholeNumber() != current.revision()) {
                return null;
            }
            Provenance provenance = in.after(PROVENANCE).record(Provenance.class);
            Event event = in.after(DATA).record(current.record());
            in.end();
            return new Recorded<>(position, recordedAt, provenance, event);
        } catch (RuntimeException notInTheCompactForm) {
            return null;
        }
    }

    Recorded<Event> decodeWithJackson(byte[] bytes) {
        try (JsonParser in = Json.STORED.createParser(bytes)) {
            expect(in.nextToken() == JsonToken.START_OBJECT, "a JSON object");
            long position = field(in, "position", JsonToken.VALUE_NUMBER_INT).getLongValue();
            OffsetDateTime recordedAt =
                    time(field(in, "recordedAt", JsonToken.VALUE_STRING).getText());
            String type = field(in, "type", JsonToken.VALUE_STRING).getText();
            int revision = field(in, "revision", JsonToken.VALUE_NUMBER_INT).getIntValue();
            Provenance provenance =
                    Json.STORED.readValue(field(in, "provenance", JsonToken.START_OBJECT), Provenance.class);
            Event event = event(type, revision, field(in, "data", JsonToken.START_OBJECT));
            expect(in.nextToken() == JsonToken.END_OBJECT && in.nextToken() == null, "nothing after the data");
            return new Recorded<>(position, recordedAt, provenance, event);
        } catch (IOException | BadInput e) {
            throw new Unreadable(
                    String.valueOf(e.getMessage()).lines().findFirst().orElse("bad JSON"), e);
        }
    }

    private Event event(String type, int revision, JsonParser in) throws IOException {
        CurrentType current = currentTypes.computeIfAbsent(type, EventCodec::currentTypeOf);
        if (revision == current.revision()) {
            return Json.STORED.readValue(in, current.record());
        }
        if (revision > current.revision()) {
            throw fromNewerVersion("revision " + revision + " of " + type);
        }
        ObjectNode data = Json.STORED.readTree(in);
        for (int from = revision; from < current.revision(); from++) {
            data = upcaster(type, from).toNextRevision().apply(data);
        }
        return Json.STORED.readerFor(current.record()).readValue(data);
    }

    private Upcaster upcaster(String type, int from) {
        return upcasters.stream()
                .filter(upcaster -> upcaster.type().equals(type) && upcaster.fromRevision() == from)
                .findFirst()
                .orElseThrow(() -> new Unreadable("revision " + from + " of " + type + " has no upcaster", null));
    }

    private static CurrentType currentTypeOf(String type) {
        Class<? extends Event> record = EventTypes.byName().get(type);
        if (record == null) {
            throw fromNewerVersion("the type " + Text.quoted(type));
        }
        return new CurrentType(record, EventTypes.storedAs(record).revision());
    }

    private static Unreadable fromNewerVersion(String what) {
        return new Unreadable(what + " is unknown to this version of gridledger; a newer one may read it", null);
    }

    private OffsetDateTime time(String text) {
        ParsedTime parsed = lastRead;
        if (parsed == null || !parsed.text().equals(text)) {
            parsed = new ParsedTime(text, MarketTime.parseIso(text));
            lastRead = parsed;
        }
        return parsed.time();
    }

    private static JsonParser field(JsonParser in, String name, JsonToken token) throws IOException {
        expect(name.equals(in.nextFieldName()) && in.nextToken() == token, name);
        return in;
    }

    private static void expect(boolean found, String what) {
        if (!found) {
            throw new Unreadable("expected " + what, null);
        }
    }
}
