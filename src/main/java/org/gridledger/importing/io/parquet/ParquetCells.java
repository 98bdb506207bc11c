package org.gridledger.importing.io.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.gridledger.market.MarketTime;
import org.jspecify.annotations.Nullable;

/** Writes Parquet's typed values as the CSV cells that they would have been. */
final class ParquetCells {
    private static final DateTimeFormatter WALL_CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetCells() {}

    /** Writes a column's current value, which is not null. */
    static void write(ColumnReader column, StringBuilder text) {
        PrimitiveType type = column.getDescriptor().getPrimitiveType();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        text.append(
                switch (type.getPrimitiveTypeName()) {
                    case BOOLEAN -> column.getBoolean() ? "1" : "0";
                    case INT32 -> whole(column.getInteger(), meaning);
                    case INT64 -> whole(column.getLong(), meaning);
                    case FLOAT -> shortest(Float.toString(column.getFloat()));
                    case DOUBLE -> shortest(Double.toString(column.getDouble()));
                    case INT96 ->
                        legacyTimestamp(column.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
                    case BINARY, FIXED_LEN_BYTE_ARRAY ->
                        meaning instanceof DecimalLogicalTypeAnnotation decimal
                                ? new BigDecimal(
                                                new BigInteger(
                                                        column.getBinary().getBytes()),
                                                decimal.getScale())
                                        .toPlainString()
                                : quoted(column.getBinary().toStringUsingUTF8());
                });
    }

    static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static String whole(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return BigDecimal.valueOf(value, decimal.getScale()).toPlainString();
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value).toString();
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            long second = Math.floorDiv(
                    value,
                    switch (timestamp.getUnit()) {
                        case MILLIS -> 1_000L;
                        case MICROS -> 1_000_000L;
                        case NANOS -> 1_000_000_000L;
                    });
            // A time with no zone is stored as if its clock were UTC, and is written as that clock showed it.
            return timestamp.isAdjustedToUTC()
                    ? MarketTime.iso(MarketTime.NEM.ofEpochSecond(second))
                    : wallClock(second);
        }
        return Long.toString(value);
    }

    /** Older writers store the nanoseconds of the day and then the Julian day, with no word of a zone. */
    private static String legacyTimestamp(ByteBuffer bytes) {
        long secondOfDay = Duration.ofNanos(bytes.getLong()).toSeconds();
        return wallClock(Duration.ofDays(bytes.getInt() - JULIAN_DAY_OF_1970).toSeconds() + secondOfDay);
    }

    private static String wallClock(long second) {
        return WALL_CLOCK.format(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC));
    }

    /** The digits that were parsed into a float, without an exponent. NaN stays, and is read as no value. */
    private static String shortest(String number) {
        return number.indexOf('E') < 0 ? number : new BigDecimal(number).toPlainString();
    }
}
