package org.gridledger.importing.nem.notice;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Rows of MARKETNOTICEDATA saved as JSON: an object for each notice, in a list or one to a line. */
public final class JsonNoticeFormat implements FileFormat {
    private static final Pattern ID_FIELD =
            Pattern.compile("[{,]\\s{0,200}+\"notice[ _]?id\"\\s{0,9}+:", Pattern.CASE_INSENSITIVE);

    @Override
    public boolean recognises(SourceFile source) {
        String head = source.headText().stripLeading();
        return !source.isWorkbook()
                && (head.startsWith("[") || head.startsWith("{"))
                && ID_FIELD.matcher(head).find();
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(source.text())) {
            while (json.nextToken() != null) {
                readValue(json, source, sink);
            }
        } catch (JsonProcessingException broken) {
            long line = broken.getLocation() == null ? 1 : broken.getLocation().getLineNr();
            throw new BadInput(source.place(line) + ": the JSON is broken or cut short here. Save the notices again.");
        }
    }

    /** An object that holds a list and no notice number is taken as a wrapper around the notices. */
    private static void readValue(JsonParser json, SourceFile source, ImportSink sink) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readValue(json, source, sink);
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            long line = json.currentTokenLocation().getLineNr();
            Map<String, String> fields = new HashMap<>();
            boolean wrapper = false;
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String name = json.currentName();
                JsonToken value = json.nextToken();
                if (value == JsonToken.START_ARRAY && !fields.containsKey("noticeid")) {
                    wrapper = true;
                    readValue(json, source, sink);
                } else if (value.isStructStart()) {
                    json.skipChildren();
                } else if (value != JsonToken.VALUE_NULL && fields.put(Text.folded(name), json.getText()) != null) {
                    throw new BadInput(source.place(line) + ": the notice gives " + Text.quoted(name) + " twice.");
                }
            }
            if (!wrapper || fields.containsKey("noticeid")) {
                try {
                    notice(fields, sink).publish(sink, line);
                } catch (BadInput refused) {
                    throw refused.at(source.place(line));
                }
            }
        }
    }

    private static MarketNotice notice(Map<String, String> fields, ImportSink sink) {
        // pandas writes a whole number in a column of decimals as 114580.0.
        String written = required(fields, "NOTICEID").strip();
        String id = written.matches("\\d{1,10}\\.\\d{1,10}(?:[eE]\\+?0?\\d)?")
                ? Decimals.plain(new BigDecimal(written))
                : written;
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
            throw new BadInput("the notice has no " + name + ". Give one object for each notice, with NOTICEID,"
                    + " EFFECTIVEDATE, EXTERNALREFERENCE and REASON; in pandas, use orient=\"records\".");
        }
        return value;
    }
}
