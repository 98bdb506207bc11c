package org.gridledger.app.summaries;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.nem.cumulative.DayPriceCeiling;
import org.gridledger.projections.nem.summaries.DataKind;
import org.gridledger.projections.nem.summaries.DayChecks;
import org.gridledger.projections.nem.summaries.DayFigures;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.StoredDay;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.jspecify.annotations.Nullable;

/** Writes a stored day as bytes. JSON would take longer to read, for ten years, than the rest of the query takes. */
final class StoredDayCodec {
    static final List<Region> REGIONS = List.of(Region.values());
    private static final List<DataKind> DATA_KINDS = List.of(DataKind.values());
    private static final List<UnusualRun.Kind> RUN_KINDS = List.of(UnusualRun.Kind.values());

    /** The constants that are written by their place, so that reordering one changes the summaries' key. */
    static final String CONSTANTS = List.of(
                    REGIONS, DATA_KINDS, RUN_KINDS, DayFiguresCodec.TRACE_KINDS, DayFiguresCodec.LINKS)
            .toString();

    private StoredDayCodec() {}

    static byte[] encode(StoredDay day) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writeLongs(
                    out,
                    day.firstPosition(),
                    day.lastPosition(),
                    day.firstAt(),
                    day.lastAt(),
                    day.ceiling().extremeSpotPrice());
            out.writeByte(day.ceiling().sums().size());
            for (Map.Entry<Region, Long> sum : new TreeMap<>(day.ceiling().sums()).entrySet()) {
                out.writeByte(REGIONS.indexOf(sum.getKey()));
                out.writeLong(sum.getValue());
            }
            if (day.summary() != null && day.checks() != null) {
                write(out, day.checks());
                write(out, day.summary());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutput out, DayChecks checks) throws IOException {
        out.writeBoolean(checks.pricesAgree());
        writeDecimals(out, checks.lowestPrice(), checks.highestPrice());
        out.writeBoolean(checks.oneReviewStatus());
        writeBytes(
                out,
                checks.priceMoves() == null ? new byte[0] : checks.priceMoves().toByteArray());
        writeBytes(out, DayFiguresCodec.encode(checks.figures().get()));
    }

    private static DayChecks readChecks(ByteBuffer in) {
        return new DayChecks(
                in.get() != 0, readDecimal(in), readDecimal(in), in.get() != 0, movesOf(readBytes(in)), figuresIn(in));
    }

    private static Supplier<@Nullable DayFigures> figuresIn(ByteBuffer in) {
        int length = readLength(in);
        ByteBuffer bytes = in.slice(in.position(), length);
        in.position(in.position() + length);
        return () -> {
            try {
                return DayFiguresCodec.decode(bytes.duplicate());
            } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException malformed) {
                throw SummarySnapshot.altered(malformed);
            }
        };
    }

    private static @Nullable BitSet movesOf(byte[] bytes) {
        return bytes.length == 0 ? null : BitSet.valueOf(bytes);
    }

    private static void write(DataOutput out, DaySummary summary) throws IOException {
        out.writeByte(summary.held().stream()
                .mapToInt(kind -> 1 << DATA_KINDS.indexOf(kind))
                .sum());
        out.writeByte(summary.prices().size());
        for (DaySummary.RegionDay prices : summary.prices()) {
            out.writeByte(REGIONS.indexOf(prices.region()));
            out.writeShort(prices.intervals());
            writeDecimals(out, prices.lowest(), prices.highest());
        }
        for (UnusualRun run : summary.runs()) {
            out.writeByte(RUN_KINDS.indexOf(run.kind()));
            out.writeByte(run.region() == null ? -1 : REGIONS.indexOf(run.region()));
            writeBytes(out, run.subject().getBytes(StandardCharsets.UTF_8));
            writeLongs(out, run.from(), run.to());
            out.writeShort(run.intervals());
            writeDecimals(out, run.extreme());
            writeLongs(out, run.extremeAt());
            writeDecimals(out, run.hourlyDollars(), run.excessWithoutDemand());
            writeLongs(out, run.first(), run.peak(), run.last());
        }
    }

    static StoredDay decode(long epochDay, ByteBuffer in) {
        long firstPosition = in.getLong();
        long lastPosition = in.getLong();
        long firstAt = in.getLong();
        long lastAt = in.getLong();
        long extremeSpotPrice = in.getLong();
        Map<Region, Long> sums = new EnumMap<>(Region.class);
        for (int left = in.get(); left > 0; left--) {
            sums.put(REGIONS.get(in.get()), in.getLong());
        }
        DayChecks checks = in.hasRemaining() ? readChecks(in) : null;
        return new StoredDay(
                epochDay,
                checks == null ? null : readSummary(epochDay, in),
                checks,
                new DayPriceCeiling(sums, extremeSpotPrice),
                firstPosition,
                lastPosition,
                firstAt,
                lastAt);
    }

    private static DaySummary readSummary(long epochDay, ByteBuffer in) {
        Set<DataKind> held = EnumSet.noneOf(DataKind.class);
        int bits = in.get();
        for (int index = 0; index < DATA_KINDS.size(); index++) {
            if ((bits & (1 << index)) != 0) {
                held.add(DATA_KINDS.get(index));
            }
        }
        List<DaySummary.RegionDay> prices = new ArrayList<>();
        for (int left = in.get(); left > 0; left--) {
            prices.add(
                    new DaySummary.RegionDay(REGIONS.get(in.get()), in.getShort(), readDecimal(in), readDecimal(in)));
        }
        List<UnusualRun> runs = new ArrayList<>();
        while (in.hasRemaining()) {
            UnusualRun.Kind kind = RUN_KINDS.get(in.get());
            int region = in.get();
            runs.add(new UnusualRun(
                    kind,
                    region < 0 ? null : REGIONS.get(region),
                    new String(readBytes(in), StandardCharsets.UTF_8),
                    in.getLong(),
                    in.getLong(),
                    in.getShort(),
                    readDecimal(in),
                    in.getLong(),
                    readDecimal(in),
                    readDecimal(in),
                    in.getLong(),
                    in.getLong(),
                    in.getLong()));
        }
        return new DaySummary(LocalDate.ofEpochDay(epochDay), held, prices, runs);
    }

    private static void writeLongs(DataOutput out, long... numbers) throws IOException {
        for (long number : numbers) {
            out.writeLong(number);
        }
    }

    static void writeDecimals(DataOutput out, BigDecimal... numbers) throws IOException {
        for (BigDecimal number : numbers) {
            writeSmall(out, number.scale());
            writeBytes(out, number.unscaledValue().toByteArray());
        }
    }

    static BigDecimal readDecimal(ByteBuffer in) {
        int scale = (int) readSmall(in);
        return new BigDecimal(new BigInteger(readBytes(in)), scale);
    }

    static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
        writeSmall(out, bytes.length);
        out.write(bytes);
    }

    static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[readLength(in)];
        in.get(bytes);
        return bytes;
    }

    private static int readLength(ByteBuffer in) {
        long length = readSmall(in);
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return (int) length;
    }

    /** Writes any number, seven bits to a byte, so that a small one that is not negative takes few. */
    static void writeSmall(DataOutput out, long number) throws IOException {
        long rest = number;
        for (; (rest >>> 7) != 0; rest >>>= 7) {
            out.writeByte((int) rest | 0x80);
        }
        out.writeByte((int) rest);
    }

    static long readSmall(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = in.get();
            number |= (part & 0x7fL) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }
}
