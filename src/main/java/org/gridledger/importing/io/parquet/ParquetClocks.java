package org.gridledger.importing.io.parquet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.gridledger.binding.Json;
import org.gridledger.market.MarketTime;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Tells what the times in a Parquet file's columns mean. A time with a zone is stored as an instant in UTC, and one
 * without as the reading of a clock. The older types look the same either way, so the writer's metadata must say.
 */
final class ParquetClocks {
    private static final DateTimeFormatter READING = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** Whether each column of times has a zone, where pandas or Arrow says. */
    private final Map<String, Boolean> zoned = new HashMap<>();

    private final Map<String, String> metadata;
    private final Consumer<String> warnings;

    ParquetClocks(Map<String, String> metadata, Consumer<String> warnings) throws IOException {
        this.metadata = metadata;
        this.warnings = warnings;
        // Arrow's schema decides, since a table can keep the notes that pandas made before a column was converted.
        String arrow = metadata.get("ARROW:schema");
        if (arrow != null) {
            readArrowSchema(arrow);
        } else if (metadata.containsKey("pandas")) {
            for (JsonNode column : Json.ANSWERS.readTree(metadata.get("pandas")).path("columns")) {
                String type = column.path("pandas_type").asText();
                if (type.startsWith("datetime")) {
                    zoned.put(
                            column.path(column.has("field_name") ? "field_name" : "name")
                                    .asText(),
                            type.equals("datetimetz") || column.path("metadata").hasNonNull("timezone"));
                }
            }
        }
    }

    /** The schema is a message in Arrow's stream format. Its length comes first, and since Arrow 0.15 a marker before that. */
    private void readArrowSchema(String base64) {
        ByteBuffer message =
                ByteBuffer.wrap(Base64.getMimeDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
        message.position(message.getInt(0) == -1 ? 2 * Integer.BYTES : Integer.BYTES);
        Schema schema = (Schema) Message.getRootAsMessage(message).header(new Schema());
        for (int i = 0; i < schema.fieldsLength(); i++) {
            Field field = schema.fields(i);
            if (field.typeType() == Type.Timestamp) {
                String zone = ((Timestamp) field.type(new Timestamp())).timezone();
                zoned.put(field.name(), zone != null && !zone.isEmpty());
            }
        }
    }

    /**
     * What a column's times mean, given each as seconds from 1970.
     *
     * @param zone the clock whose reading they are, which then stands for the market's; null if they are instants
     */
    record ColumnClock(@Nullable ZoneId zone) {
        static final ColumnClock INSTANTS = new ColumnClock(null);
        static final ColumnClock READINGS = new ColumnClock(ZoneOffset.UTC);

        String text(long second) {
            return zone == null
                    ? MarketTime.iso(MarketTime.NEM.ofEpochSecond(second))
                    : READING.format(Instant.ofEpochSecond(second).atZone(zone));
        }

        long nemSecond(long second) {
            return zone == null
                    ? second
                    : second
                            + zone.getRules()
                                    .getOffset(Instant.ofEpochSecond(second))
                                    .getTotalSeconds()
                            - MarketTime.NEM.offset().getTotalSeconds();
        }
    }

    ColumnClock of(PrimitiveType column) {
        Boolean hasZone = zoned.get(column.getName());
        if (column.getPrimitiveTypeName() != PrimitiveTypeName.INT96) {
            // Older writers mark every time as UTC, even one that had no zone.
            boolean instant = column.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time
                    && time.isAdjustedToUTC()
                    && !Boolean.FALSE.equals(hasZone);
            return instant ? ColumnClock.INSTANTS : ColumnClock.READINGS;
        }
        if (Boolean.TRUE.equals(hasZone) || metadata.containsKey("org.apache.spark.timeZone")) {
            return ColumnClock.INSTANTS;
        }
        // Hive's times have no zone. It converts them to UTC from the zone that it runs in, and names that.
        String hiveZone = metadata.get("writer.time.zone");
        if (hiveZone != null) {
            return new ColumnClock(ZoneId.of(hiveZone, ZoneId.SHORT_IDS));
        }
        warnings.accept(
                "its column " + Text.quoted(column.getName())
                        + " holds INT96 times with no time zone, which were read as the market's own time. If they are UTC, as Spark writes them, they are hours early: save them as text or with a zone, and import that instead.");
        return ColumnClock.READINGS;
    }
}
