package org.gridledger.importing.nem;

import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.findings.FindingsQuery;

/** Histories of synthetic tables, each with one incident named {@code i}. */
final class TableHistories {
    private TableHistories() {}

    static Event incident(String from, String to, List<Region> regions, List<String> constraints) {
        return new IncidentOpened(time(from), "i", "Synthetic", time(from), time(to), regions, constraints, null);
    }

    static History imported(Event incident, String... files) {
        return historyOf(Stream.concat(Stream.of(incident), events(files)).toList());
    }

    /** With only the kinds of event that the first release stored. */
    static History importedByFirstRelease(Event incident, String... files) throws IOException {
        List<String> types = Files.readAllLines(Path.of("src/test/resources/format-1/types.txt"));
        return historyOf(Stream.concat(Stream.of(incident), events(files).filter(event -> types.contains(event.type())))
                .toList());
    }

    static List<String> findingCodes(History history) {
        return new FindingsQuery("i")
                .answer(history).findings().stream().map(Finding::code).toList();
    }

    private static Stream<Event> events(String... files) {
        return Arrays.stream(files).flatMap(file -> eventsOf(file).stream());
    }
}
