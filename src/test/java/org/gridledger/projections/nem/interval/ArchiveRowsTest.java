package org.gridledger.projections.nem.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.logOf;
import static org.gridledger.testing.Mornings.INCIDENT;
import static org.gridledger.testing.Mornings.at;
import static org.gridledger.testing.Mornings.attestedOnly;
import static org.gridledger.testing.Mornings.interval;
import static org.gridledger.testing.Mornings.opened;
import static org.gridledger.testing.Mornings.priced;
import static org.gridledger.testing.Mornings.rejected;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.Revision;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.junit.jupiter.api.Test;

/** What the rows of AEMO's archives show of a review. The rows are synthetic. */
class ArchiveRowsTest {

    @Test
    void aRowWithNoTimeOfItsOwnStartsNoClock() {
        DispatchPublished row = priced("08:05", "50", "SUBJECT_TO_REVIEW");
        Event undated = new DispatchPublished(
                row.at(), row.interval(), false, row.prices(), Map.of(), List.of(), false, Map.of(), false, true);
        Event rejection = rejected("08:05", "08:30:30");

        assertThat(codes(opened("08:00", "08:05"), row, rejection)).contains("late-rejection");
        assertThat(codes(opened("08:00", "08:05"), undated, rejection)).doesNotContain("late-rejection");
    }

    @Test
    void aRevisionGivesTheEnergyPriceThatWasFirstPublished() {
        Event revised = new PricesRevised(
                at("08:20"),
                interval("08:05"),
                List.of(
                        new Revision(Region.NSW1, "RAISE6SEC", new BigDecimal("7"), BigDecimal.ONE),
                        new Revision(Region.NSW1, Revision.ENERGY, new BigDecimal("900"), BigDecimal.TEN),
                        new Revision(Region.QLD1, Revision.ENERGY, null, BigDecimal.TEN)),
                null);

        assertThat(new IntervalQuery(interval("08:05"))
                        .answer(historyOf(revised))
                        .publishedPrices())
                .isEqualTo(Map.of(Region.NSW1, new BigDecimal("900")));
    }

    @Test
    void aNoCitesTheFirstAndLastRowOfEachFileAndEveryAttestation() {
        List<Recorded<Event>> events =
                new ArrayList<>(logOf(List.of(opened("08:00", "08:30"))).read(1, 1));
        for (String clock : List.of("08:05", "08:10", "08:15", "08:20", "08:25", "08:30")) {
            events.add(fromFile(
                    events.size() + 1, events.size() <= 3 ? "a" : "b", priced(clock, "50", RegionPrice.NOT_MII)));
        }
        Stream.of("08:05", "08:15", "08:30")
                .forEach(clock -> events.add(fromFile(events.size() + 1, "c", attestedOnly(clock, clock))));

        AssessmentView view =
                new AssessmentQuery(INCIDENT).answer(new History(new ListedEvents(events, events.size()), null));

        assertThat(view.grounds().get(2).evidence())
                .extracting(Evidence::position)
                .containsExactly(2L, 4L, 5L, 7L, 8L, 9L, 10L);
    }

    private static Recorded<Event> fromFile(long position, String file, Event event) {
        return new Recorded<>(
                position,
                at("23:00"),
                Provenance.published(new Origin(file, null, file.repeat(64), position, null), null, List.of()),
                event);
    }

    private static List<String> codes(Event... events) {
        return new FindingsQuery(INCIDENT)
                .answer(historyOf(events)).findings().stream()
                        .map(Finding::code)
                        .toList();
    }
}
