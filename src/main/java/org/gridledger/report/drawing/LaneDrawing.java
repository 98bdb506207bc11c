package org.gridledger.report.drawing;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.projections.incident.lanes.Mark;
import org.gridledger.report.drawing.Bands.Band;
import org.gridledger.text.Words;

/** Draws an incident's lanes, or a document's bar. */
public final class LaneDrawing {
    private LaneDrawing() {}

    public static Drawing of(LanesView view, TimeAxis axis) {
        Bands bands = new Bands(axis);
        for (LanesView.Lane lane : view.lanes()) {
            Map<String, Texture> key = new LinkedHashMap<>();
            lane.tracks().stream()
                    .flatMap(track -> track.marks().stream())
                    .map(Mark::kind)
                    .sorted()
                    .forEach(kind -> key.put(Words.plain(kind), Texture.of(kind)));
            bands.heading(lane.name(), key);
            if (lane.tracks().isEmpty()) {
                bands.text("None recorded");
            }
            for (LanesView.Track track : lane.tracks()) {
                if (!track.name().isEmpty()) {
                    bands.text(track.name());
                }
                bands.row(track.marks().stream()
                        .sorted(Comparator.comparing(Mark::kind))
                        .map(mark -> band(track.name().isEmpty() ? lane.name() : track.name(), mark))
                        .toList());
            }
        }
        return bands.finish(
                Words.list(view.lanes().stream().map(LanesView.Lane::name).toList()) + ", "
                        + MarketTime.span(axis.from(), axis.to()));
    }

    /** A bar on an axis of its own. */
    public static Drawing of(Block.Bar bar, int width) {
        return of(
                bar,
                TimeAxis.spanning(
                        bar.segments().stream()
                                .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                                .toList(),
                        width));
    }

    public static Drawing of(Block.Bar bar, TimeAxis axis) {
        Map<String, Texture> key = new LinkedHashMap<>();
        bar.segments().forEach(segment -> key.put(segment.label(), Texture.of(segment.symbol())));
        Bands bands = new Bands(axis);
        bands.heading("", key);
        bands.row(bar.segments().stream()
                .sorted(Comparator.comparing((Block.Segment segment) -> Duration.between(segment.to(), segment.from())))
                .map(segment -> new Band(
                        Texture.of(segment.symbol()),
                        segment.label(),
                        segment.from(),
                        segment.to(),
                        false,
                        segment.label() + ", " + MarketTime.span(segment.from(), segment.to()),
                        null))
                .toList());
        return bands.finish(bar.caption());
    }

    private static Band band(String track, Mark mark) {
        String label = mark.count() == 1 || mark.kind() == Mark.Kind.UNKNOWN || mark.kind() == Mark.Kind.NOT_REVIEWED
                ? mark.label()
                : mark.label() + " ×" + mark.count();
        String when = mark.from().isEqual(mark.to())
                ? MarketTime.plain(mark.from())
                : MarketTime.span(mark.from(), mark.to());
        String description = track + ": " + label + ", "
                + (mark.open() ? "from " + MarketTime.plain(mark.from()) + ", with no end recorded" : when);
        Long position =
                mark.evidence().isEmpty() ? null : mark.evidence().get(0).position();
        return new Band(Texture.of(mark.kind()), label, mark.from(), mark.to(), mark.open(), description, position);
    }
}
