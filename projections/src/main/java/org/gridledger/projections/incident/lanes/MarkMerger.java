package org.gridledger.projections.incident.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.projections.incident.lanes.LanesView.Lane;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.gridledger.text.Text;

/** Keeps lanes small. Only marks of one kind are joined, so one rejection among a thousand confirmations stays. */
final class MarkMerger {
    static final int MAX_TRACKS = 6;
    /** A track with more marks than this joins those that are closer than this fraction of the axis. */
    static final int MAX_MARKS = 120;

    private final ZoomedRange zoom;
    private boolean summarised;

    MarkMerger(ZoomedRange zoom) {
        this.zoom = zoom;
    }

    boolean summarised() {
        return summarised;
    }

    /** Gathers the marks in view by their track's name. Past the limit, the last tracks share a row. */
    Lane lane(String name, List<Track> tracks) {
        Map<String, List<LaneMark>> byName = new LinkedHashMap<>();
        tracks.forEach(track -> track.marks().stream()
                .filter(mark -> mark.touches(zoom.range()))
                .forEach(mark -> byName.computeIfAbsent(track.name(), any -> new ArrayList<>())
                        .add(mark)));
        int apart = byName.size() > MAX_TRACKS ? MAX_TRACKS - 1 : MAX_TRACKS;
        List<Track> rows = new ArrayList<>();
        List<LaneMark> others = new ArrayList<>();
        byName.forEach((track, marks) -> {
            if (rows.size() < apart) {
                rows.add(new Track(track, thinned(marks)));
            } else {
                marks.forEach(mark -> others.add(new LaneMark(
                        mark.kind(), track, mark.from(), mark.to(), mark.open(), mark.count(), mark.evidence())));
            }
        });
        if (!others.isEmpty()) {
            summarised = true;
            rows.add(new Track(Text.count(byName.size() - apart, "other"), thinned(others)));
        }
        return new Lane(name, rows);
    }

    private List<LaneMark> thinned(List<LaneMark> marks) {
        List<LaneMark> inOrder =
                marks.stream().sorted(Comparator.comparing(LaneMark::from)).toList();
        if (inOrder.size() <= MAX_MARKS) {
            return inOrder;
        }
        List<LaneMark> kept = new ArrayList<>();
        Map<LaneMark.Kind, Integer> lastOfKind = new EnumMap<>(LaneMark.Kind.class);
        for (LaneMark mark : inOrder) {
            Integer index = lastOfKind.get(mark.kind());
            if (index != null && mark.from().isBefore(kept.get(index).to().plusSeconds(zoom.seconds() / MAX_MARKS))) {
                kept.set(index, kept.get(index).joined(mark));
                summarised = true;
            } else {
                lastOfKind.put(mark.kind(), kept.size());
                kept.add(mark);
            }
        }
        return kept;
    }
}
