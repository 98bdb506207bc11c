package org.gridledger.report.drawing;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.lanes.LaneMark;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.report.drawing.BandLayout.Band;
import org.gridledger.text.Text;

/** Draws an incident's lanes, or a document's bar. */
public final class LaneDrawing {
    private LaneDrawing() {}

    public static Drawing of(LanesView view, TimeAxis axis) {
        BandLayout bands = new BandLayout(axis);
        for (LanesView.Lane lane : view.lanes()) {
            Map<String, FillPattern> key = new LinkedHashMap<>();
            lane.tracks().stream()
                    .flatMap(track -> track.marks().stream())
                    .map(LaneMark::kind)
                    .sorted()
                    .forEach(kind -> key.put(Text.plain(kind), FillPattern.of(kind)));
            bands.heading(lane.name(), key);
            if (lane.tracks().isEmpty()) {
                bands.text("None recorded");
            }
            for (LanesView.Track track : lane.tracks()) {
                if (!track.name().isEmpty()) {
                    bands.text(track.name());
                }
                bands.row(track.marks().stream()
                        .sorted(Comparator.comparing(LaneMark::kind))
                        .map(mark -> band(track.name().isEmpty() ? lane.name() : track.name(), mark))
                        .toList());
            }
        }
        return bands.finish(
                Text.list(view.lanes().stream().map(LanesView.Lane::name).toList()) + ", "
                        + MarketTime.span(axis.from(), axis.to()));
    }

    /** A bar on an axis of its own. */
    public static Drawing of(Block.Bar bar, int width) {
        TimeAxis axis = TimeAxis.spanning(
                bar.segments().stream()
                        .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                        .toList(),
                width);
        Map<String, FillPattern> key = new LinkedHashMap<>();
        bar.segments().forEach(segment -> key.put(segment.label(), FillPattern.of(segment.symbol())));
        BandLayout bands = new BandLayout(axis);
        bands.heading("", key);
        bands.row(bar.segments().stream()
                .sorted(Comparator.comparing((Block.Segment segment) -> Duration.between(segment.to(), segment.from())))
                .map(segment -> new Band(
                        FillPattern.of(segment.symbol()),
                        segment.label(),
                        segment.from(),
                        segment.to(),
                        false,
                        segment.label() + ", " + MarketTime.span(segment.from(), segment.to()),
                        null))
                .toList());
        return bands.finish(bar.caption());
    }

    private static Band band(String track, LaneMark mark) {
        String label =
                mark.count() == 1 || mark.kind() == LaneMark.Kind.UNKNOWN || mark.kind() == LaneMark.Kind.NOT_REVIEWED
                        ? mark.label()
                        : mark.label() + " ×" + mark.count();
        String when = mark.from().isEqual(mark.to())
                ? MarketTime.plain(mark.from())
                : MarketTime.span(mark.from(), mark.to());
        String description = track + ": " + label + ", "
                + (mark.open() ? "from " + MarketTime.plain(mark.from()) + ", with no end recorded" : when);
        Long position =
                mark.evidence().isEmpty() ? null : mark.evidence().get(0).position();
        return new Band(FillPattern.of(mark.kind()), label, mark.from(), mark.to(), mark.open(), description, position);
    }
}
