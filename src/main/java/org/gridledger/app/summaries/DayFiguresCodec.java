package org.gridledger.app.summaries;

import static org.gridledger.app.summaries.StoredDayCodec.REGIONS;
import static org.gridledger.app.summaries.StoredDayCodec.readBytes;
import static org.gridledger.app.summaries.StoredDayCodec.readDecimal;
import static org.gridledger.app.summaries.StoredDayCodec.readSmall;
import static org.gridledger.app.summaries.StoredDayCodec.writeBytes;
import static org.gridledger.app.summaries.StoredDayCodec.writeDecimals;
import static org.gridledger.app.summaries.StoredDayCodec.writeSmall;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.projections.nem.residues.ResidueSums;
import org.gridledger.projections.nem.summaries.DayFigures;
import org.gridledger.projections.nem.summaries.DayFigures.DirectionSums;
import org.gridledger.projections.nem.summaries.DayFigures.RegionSum;
import org.gridledger.projections.nem.summaries.DayFigures.SlotValue;
import org.gridledger.projections.nem.summaries.DayFigures.TraceExtremes;
import org.gridledger.projections.nem.summaries.DayFigures.TraceKind;
import org.jspecify.annotations.Nullable;

/** Writes a day's figures as bytes of their own, which only the questions that use them decode. No figures are no bytes. */
final class DayFiguresCodec {
    static final List<TraceKind> TRACE_KINDS = List.of(TraceKind.values());
    static final List<Interconnector> LINKS = List.of(Interconnector.values());

    private static final int NO_LINKS = -1;

    private DayFiguresCodec() {}

    static byte[] encode(@Nullable DayFigures figures) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (figures == null) {
            return bytes.toByteArray();
        }
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(figures.traces().size());
        for (TraceExtremes trace : figures.traces()) {
            out.writeByte(TRACE_KINDS.indexOf(trace.kind()));
            writeText(out, trace.name());
            write(out, trace.lowest());
            write(out, trace.highest());
        }
        out.writeByte(figures.regions().size());
        for (RegionSum prices : figures.regions()) {
            out.writeByte(REGIONS.indexOf(prices.region()));
            writeDecimals(out, prices.sum());
            out.writeBoolean(prices.derived());
            writeDecimals(out, prices.lowest(), prices.highest());
        }
        out.writeByte(figures.links() == null ? NO_LINKS : figures.links().size());
        for (DirectionSums way : figures.links() == null ? List.<DirectionSums>of() : figures.links()) {
            out.writeByte(LINKS.indexOf(way.link()));
            out.writeBoolean(way.reversed());
            writeDecimals(out, way.sums().positive(), way.sums().negative());
            out.writeShort((int) way.sums().intervals());
            out.writeShort((int) way.sums().counterPrice());
            out.writeShort((int) way.sums().withoutLosses());
        }
        return bytes.toByteArray();
    }

    static @Nullable DayFigures decode(ByteBuffer in) {
        if (!in.hasRemaining()) {
            return null;
        }
        List<TraceExtremes> traces = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            traces.add(new TraceExtremes(TRACE_KINDS.get(in.get()), readText(in), readValue(in), readValue(in)));
        }
        List<RegionSum> regions = new ArrayList<>();
        for (int left = in.get(); left > 0; left--) {
            regions.add(new RegionSum(
                    REGIONS.get(in.get()), readDecimal(in), in.get() != 0, readDecimal(in), readDecimal(in)));
        }
        int count = in.get();
        List<DirectionSums> links = new ArrayList<>();
        while (links.size() < count) {
            links.add(new DirectionSums(
                    LINKS.get(in.get()),
                    in.get() != 0,
                    new ResidueSums(readDecimal(in), readDecimal(in), in.getShort(), in.getShort(), in.getShort())));
        }
        return new DayFigures(traces, regions, count == NO_LINKS ? null : links);
    }

    private static void write(DataOutput out, SlotValue value) throws IOException {
        out.writeShort(value.start());
        out.writeShort(value.end());
        writeDecimals(out, value.value());
        writeSmall(out, value.position());
    }

    private static SlotValue readValue(ByteBuffer in) {
        return new SlotValue(in.getShort(), in.getShort(), readDecimal(in), readSmall(in));
    }

    private static void writeText(DataOutput out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }
}
