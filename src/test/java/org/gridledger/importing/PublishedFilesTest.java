package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.testing.SharedData;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.Test;

/** AEMO's real files. Expected values were read from the files themselves. */
class PublishedFilesTest {
    private static final String JANUARY = "mms-filtered/PUBLIC_ARCHIVE#DISPATCHPRICE#FILE01#202501010000.zip";

    private final Imports imports = new Imports();

    private ImportSummary add(String file) {
        ImportSummary summary = imports.importer().importPath(SharedData.path(file), ImportOptions.DEFAULT);
        assertThat(summary.errors()).isEmpty();
        return summary;
    }

    private <E extends Event> List<E> events(Class<E> kind) {
        return imports.events().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Test
    void january2025HasThirtyReviewsEachFlaggedAtItsStartAndConfirmedLater() {
        add(JANUARY);

        DispatchInterval first = DispatchInterval.parse("2025-01-02 10:05");
        assertThat(events(DispatchPublished.class)).hasSize(1440);
        assertThat(events(ReviewEvent.ReviewTriggered.class))
                .hasSize(30)
                .startsWith(new ReviewEvent.ReviewTriggered(first.start(), first, List.of(), true, null));
        assertThat(events(ReviewEvent.PriceConfirmed.class))
                .hasSize(30)
                .startsWith(new ReviewEvent.PriceConfirmed(MarketTime.NEM.parse("2025-01-02 10:30:09"), first, null));
    }

    @Test
    void aFactCitesTheOuterFileItsHashTheEntryTheLineAndTheFooterWarning() throws IOException {
        add(JANUARY);

        Origin origin = Objects.requireNonNull(imports.facts.get(0).provenance().origin());
        assertThat(origin.file()).isEqualTo("PUBLIC_ARCHIVE#DISPATCHPRICE#FILE01#202501010000.zip");
        assertThat(origin.sha256()).isEqualTo(Sha256.hex(Files.readAllBytes(SharedData.path(JANUARY))));
        assertThat(origin.entry()).endsWithIgnoringCase("202501010000.csv");
        assertThat(origin.line()).isEqualTo(3);
        assertThat(origin.warning()).contains("44643", "2883");
    }

    @Test
    void aLiveReportGivesOneEventForEachTableOfUseAndNamesTheRest() {
        ImportSummary summary = add("mms-whole/PUBLIC_DISPATCHIS_202001131410_0000000317693747.csv");

        assertThat(summary.warnings()).isEmpty();
        assertThat(summary.counts()).containsEntry("rows skipped in table DISPATCH CASE_SOLUTION", 1L);
        assertThat(events(DispatchPublished.class))
                .extracting(
                        run -> run.prices().size(),
                        run -> run.flows().size(),
                        run -> run.totals().size(),
                        DispatchPublished::allConstraints)
                .containsExactlyInAnyOrder(
                        tuple(5, 0, 0, false), tuple(0, 6, 0, false), tuple(0, 0, 5, false), tuple(0, 0, 0, true));
    }

    @Test
    void theDailyReportsTwoVersionsGiveEachPriceOnce() {
        ImportSummary summary = add("mms-filtered/PUBLIC_DAILY_202605140000_20260515040504.zip");

        assertThat(summary.duplicates()).isZero();
        assertThat(events(DispatchPublished.class))
                .filteredOn(run -> !run.prices().isEmpty())
                .hasSize(288)
                .first()
                .satisfies(run -> assertThat(run.prices().get(Region.NSW1))
                        .extracting(RegionPrice::rrp)
                        .isEqualTo(new BigDecimal("75.47365")));
    }

    @Test
    void aTableSavedFromRNeverClaimsToHoldEveryConstraint() {
        add("resaved/DISPATCHCONSTRAINT_binding_201701.csv");

        assertThat(events(DispatchPublished.class)).noneMatch(DispatchPublished::allConstraints);
        assertThat(events(DispatchPublished.class).get(0).constraints())
                .contains(new ConstraintResult(
                        "V::N_NIL_S2",
                        new BigDecimal("-81.21042"),
                        BigDecimal.ZERO,
                        new BigDecimal("761.43"),
                        new BigDecimal("761.43")));
    }

    @Test
    void priceAndDemandFilesHoldHalfHoursBeforeOctober2021AndFiveMinutesSince() {
        add("price-and-demand/DATA200901_SA1.csv");
        add("price-and-demand/PRICE_AND_DEMAND_202401_NSW1.csv");

        assertThat(events(SpotPricePublished.class).stream()
                        .collect(Collectors.groupingBy(spot -> spot.interval().minutes(), Collectors.counting())))
                .isEqualTo(Map.of(30, 31L * 48, 5, 31L * 288));
    }
}
