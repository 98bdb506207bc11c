package org.gridledger.importing.io.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Gives Parquet's typed values as the text that they would have been in a CSV. */
final class ParquetCells {

    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetCells() {}

    /** A column's current value, which is not null. */
    static String textOf(ColumnReader column, ParquetClocks.ColumnClock clock) {
        PrimitiveType type = column.getDescriptor().getPrimitiveType();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> column.getBoolean() ? "1" : "0";
            case INT32 -> whole(column.getInteger(), meaning, clock);
            case INT64 -> whole(column.getLong(), meaning, clock);
            case FLOAT -> shortest(Float.toString(column.getFloat()));
            case DOUBLE -> shortest(Double.toString(column.getDouble()));
            case INT96 ->
                clock.text(legacySecond(column.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN)));
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                meaning instanceof DecimalLogicalTypeAnnotation decimal
                        ? new BigDecimal(new BigInteger(column.getBinary().getBytes()), decimal.getScale())
                                .toPlainString()
                        : column.getBinary().toStringUsingUTF8();
        };
    }

    private static String whole(long value, @Nullable LogicalTypeAnnotation meaning, ParquetClocks.ColumnClock clock) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return BigDecimal.valueOf(value, decimal.getScale()).toPlainString();
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value).toString();
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            return clock.text(secondOf(value, timestamp));
        }
        return Long.toString(value);
    }

    static long secondOf(long value, TimestampLogicalTypeAnnotation timestamp) {
        return Math.floorDiv(
                value,
                switch (timestamp.getUnit()) {
                    case MILLIS -> 1_000L;
                    case MICROS -> 1_000_000L;
                    case NANOS -> 1_000_000_000L;
                });
    }

    /** Older writers store the nanoseconds of the day and then the Julian day. */
    private static long legacySecond(ByteBuffer bytes) {
        long secondOfDay = Duration.ofNanos(bytes.getLong()).toSeconds();
        return Duration.ofDays(bytes.getInt() - JULIAN_DAY_OF_1970).toSeconds() + secondOfDay;
    }

    /** The digits that were parsed into a float, without an exponent. NaN stays, and is read as no value. */
    private static String shortest(String number) {
        return number.indexOf('E') < 0 ? number : new BigDecimal(number).toPlainString();
    }
}
