package org.gridledger.importing.nem.notice;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridledger.binding.Json;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.importing.io.table.DeferredRecords;
import org.gridledger.importing.io.table.TableFormats;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Identifiers;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Rows of MARKETNOTICEDATA saved as JSON: an object for each notice, in a list or one to a line. */
public final class JsonNoticeFormat implements FileFormat {
    private static final Pattern ID_FIELD =
            Pattern.compile("[{,]\\s{0,200}+\"notice[ _]?id\"\\s{0,9}+:", Pattern.CASE_INSENSITIVE);

    private static final Set<String> FIELDS =
            Set.of("noticeid", "effectivedate", "typeid", "externalreference", "reason");

    /** The fields that may be a list of lines. R saves any other as a list of one value. */
    private static final Set<String> TEXTS = Set.of("externalreference", "reason");

    private static final String SHAPE =
            " Give one object for each notice, with NOTICEID, EFFECTIVEDATE, EXTERNALREFERENCE and REASON; in pandas, use orient=\"records\".";

    private final TableFormats tables;

    public JsonNoticeFormat(TableFormats tables) {
        this.tables = tables;
    }

    @Override
    public boolean recognises(SourceFile source) {
        String head = source.headText().stripLeading();
        return !source.isWorkbook()
                && (head.startsWith("[") || head.startsWith("{"))
                && ID_FIELD.matcher(head).find();
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(RowScanner.MAX_ROW_BYTES)
                        .build())
                .build();
        DeferredRecords notices = new DeferredRecords(tables, JsonNoticeFormat::publish, sink);
        try (JsonParser json = factory.createParser(source.reader())) {
            try {
                while (json.nextToken() != null) {
                    readValue(json, source, notices, sink);
                }
            } catch (JsonProcessingException broken) {
                throw new BadInput(source.place(json.currentLocation().getLineNr())
                        + (broken instanceof StreamConstraintsException
                                ? ": a value here is far longer, or more deeply nested, than any notice." + SHAPE
                                : ": the JSON is broken or cut short here. Save the notices again."));
            }
        }
        notices.flush();
    }

    /** An object that holds a list and no notice number is taken as a wrapper around the notices. */
    private static void readValue(JsonParser json, SourceFile source, DeferredRecords notices, ImportSink sink)
            throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readValue(json, source, notices, sink);
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            long line = json.currentTokenLocation().getLineNr();
            Map<String, String> fields = new HashMap<>();
            boolean wrapper = false;
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String name = json.currentName();
                JsonToken value = json.nextToken();
                if (FIELDS.contains(Text.folded(name))) {
                    String text = textOf(json, name, source.place(line));
                    BadInput.unless(
                            text == null || fields.put(Text.folded(name), text) == null,
                            source.place(line) + ": the notice gives " + Text.quoted(name) + " twice.");
                } else if (value == JsonToken.START_ARRAY && !fields.containsKey("noticeid")) {
                    wrapper = true;
                    readValue(json, source, notices, sink);
                } else {
                    json.skipChildren();
                }
            }
            if (!wrapper || fields.containsKey("noticeid")) {
                MarketNotice notice = BadInput.located(source.place(line), () -> notice(fields, sink));
                notices.add(Json.bytes(Json.STORED, notice), line);
            }
        }
    }

    /** A field's value, or the lines of its list; null if it has none. */
    private static @Nullable String textOf(JsonParser json, String name, String place) throws IOException {
        boolean list = json.currentToken() == JsonToken.START_ARRAY;
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (JsonToken item = list ? json.nextToken() : json.currentToken();
                item != JsonToken.END_ARRAY;
                item = list ? json.nextToken() : JsonToken.END_ARRAY) {
            if (item.isStructStart() || (count > 0 && !TEXTS.contains(Text.folded(name)))) {
                throw new BadInput(place + ": " + Text.quoted(name)
                        + " holds an object or several values, where text is wanted." + SHAPE);
            }
            // Anything longer is refused by the notice itself, so the rest need not be held.
            if (item != JsonToken.VALUE_NULL && text.length() <= MarketNotice.MAX_CHARS) {
                // Python's readlines leaves each line's own ending on it.
                text.append(count++ > 0 ? "\n" : "")
                        .append(list ? json.getText().replaceFirst("\r?\n\\z", "") : json.getText());
            }
        }
        return count == 0 ? null : text.toString();
    }

    private static void publish(byte[] notice, long line, ImportSink sink) {
        try {
            Json.STORED.readValue(notice, MarketNotice.class).publish(sink, line);
        } catch (IOException e) {
            throw TempFiles.failure(e);
        }
    }

    private static MarketNotice notice(Map<String, String> fields, ImportSink sink) {
        // pandas writes a whole number in a column of decimals as 114580.0, and JSON may give that an exponent.
        String written = required(fields, "NOTICEID").strip();
        String id = written.matches("\\d{1,10}\\.\\d{1,10}[eE]\\+?0?\\d")
                ? Decimals.plain(new BigDecimal(written))
                : Identifiers.plain(written);
        String date = required(fields, "EFFECTIVEDATE");
        BadInput.unless(
                !date.matches("\\d{9,}"),
                "EFFECTIVEDATE is a number, which does not say whose clock it is on. Save dates as text; in pandas, use date_format=\"iso\".");
        if (date.endsWith("Z")) {
            sink.warn("its dates end in Z and were read as UTC. If they are really NEM time, remove the Z.");
        }
        return new MarketNotice(
                id,
                MarketTime.NEM.parse(date),
                fields.get("typeid"),
                fields.getOrDefault("externalreference", ""),
                fields.containsKey("externalreference")
                        ? fields.getOrDefault("reason", "")
                        : required(fields, "REASON"));
    }

    private static String required(Map<String, String> fields, String name) {
        String value = fields.get(Text.folded(name));
        if (value == null) {
            throw new BadInput("the notice has no " + name + "." + SHAPE);
        }
        return value;
    }
}
