package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.OutageEvent;
import org.gridledger.events.OutageEvent.OutagePublished;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.OutageEvent.OutageStatus;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.LaneMark.Kind;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.jspecify.annotations.Nullable;

/** When the equipment on an incident's timeline was out of service. A plan is never shown as an outage that happened. */
final class OutageTracks {
    private OutageTracks() {}

    static List<Track> of(History history, List<Recorded<?>> timeline, ZoomedRange zoom) {
        List<Track> tracks = new ArrayList<>();
        Recorded.only(OutageEvent.class, timeline).stream()
                .map(recorded -> recorded.event().outage())
                .distinct()
                .forEach(outage -> {
                    List<Recorded<OutageEvent>> events =
                            history.select(Tag.stream(OutageEvent.streamOf(outage)), OutageEvent.class);
                    tracks.addAll(recorded(Recorded.only(OutageRecorded.class, events), zoom));
                    Map<String, Recorded<OutagePublished>> latest = new TreeMap<>();
                    Recorded.only(OutagePublished.class, events)
                            .forEach(row -> latest.put(row.event().equipment(), row));
                    latest.forEach((equipment, row) -> tracks.add(new Track(equipment, List.of(published(row, zoom)))));
                });
        return tracks;
    }

    private static List<Track> recorded(List<Recorded<OutageRecorded>> steps, ZoomedRange zoom) {
        List<Track> tracks = new ArrayList<>();
        List<Recorded<OutageRecorded>> spell = new ArrayList<>();
        for (Recorded<OutageRecorded> step : steps) {
            OutageStatus status = step.event().status();
            if (status == OutageStatus.STARTED || !spell.isEmpty()) {
                spell.add(step);
            }
            if (status == OutageStatus.RETURNED && !spell.isEmpty()) {
                tracks.add(out(spell, step.at(), zoom));
                spell.clear();
            }
        }
        if (!spell.isEmpty()) {
            tracks.add(out(spell, null, zoom));
        }
        return tracks;
    }

    private static Track out(
            List<Recorded<OutageRecorded>> spell, @Nullable OffsetDateTime returned, ZoomedRange zoom) {
        OutageRecorded start = spell.get(0).event();
        return new Track(
                start.equipment(),
                List.of(LaneMark.of(
                        Kind.OUT_OF_SERVICE, "out of service", start.at(), returned, zoom, Evidence.of(spell))));
    }

    private static LaneMark published(Recorded<OutagePublished> row, ZoomedRange zoom) {
        OutagePublished outage = row.event();
        List<Evidence> evidence = List.of(Evidence.of(row));
        OffsetDateTime started = outage.actualStart();
        return started == null
                ? LaneMark.of(
                        Kind.PLANNED,
                        "planned" + (outage.status() == null ? "" : " (" + outage.status() + ")"),
                        outage.plannedStart(),
                        outage.plannedEnd(),
                        zoom,
                        evidence)
                : LaneMark.of(Kind.OUT_OF_SERVICE, "out of service", started, outage.actualEnd(), zoom, evidence);
    }
}
