package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.testing.Histories.historyOf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PriceStage;
import org.gridledger.events.Recorded;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.Imports;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The real files that analysts keep, other than AEMO's own reports. */
class AnalystsFilesTest {
    private final Imports imports = new Imports();

    private FileResult add(String file) throws IOException {
        return imports.add(file, Files.readAllBytes(SharedData.path(file)), ImportOptions.DEFAULT);
    }

    private History history() {
        return historyOf(imports.events());
    }

    private static IntervalRange only(String interval) {
        return IntervalRange.of(DispatchInterval.parse(interval));
    }

    @Test
    void aFiveMinuteGraphGivesDispatchPricesAndNoSpotPrice() throws IOException {
        add("prices/GRAPH_5NSW1.csv");
        IntervalRange four = only("2014-04-15 16:00");

        assertThat(imports.events()).hasSize(2 * 288).allMatch(DispatchPublished.class::isInstance);
        assertThat(MarketResults.prices(history(), four)
                        .get(four.last())
                        .latest(Region.NSW1)
                        .orElseThrow()
                        .value()
                        .rrp())
                .isEqualByComparingTo("49.03184");
        assertThat(MarketResults.demand(history(), four)
                        .get(four.last())
                        .get(Region.NSW1)
                        .value())
                .isEqualByComparingTo("8409.35");
    }

    @Test
    void aHalfHourGraphsForecastsAreNeverPrices() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("prices/GRAPH_30NSW1.csv"));

        assertThat(add("prices/GRAPH_30NSW1.csv").counts())
                .containsEntry(
                        "forecast rows skipped",
                        lines.stream().filter(line -> line.endsWith(",PD")).count());
        assertThat(imports.events())
                .hasSize((int)
                        lines.stream().filter(line -> line.endsWith(",TRADE")).count())
                .allMatch(SpotPricePublished.class::isInstance);
    }

    @Test
    void nempysPricesAreKeptButSettleNothing() throws IOException {
        IntervalRange noon = only("2024-07-10 12:05");

        assertThat(add("analysts/nempy-DISPATCHPRICE.csv").warnings())
                .singleElement()
                .asString()
                .contains("no settled price");
        assertThat(MarketResults.prices(history(), noon)).isEmpty();
        assertThat(history()
                        .select(
                                MarketTableEvent.UNSETTLED_PRICES.during(noon),
                                MarketTableEvent.UnsettledPricesPublished.class)
                        .stream()
                        .map(Recorded::event)
                        .filter(published -> published.stage() == PriceStage.BEFORE_CAPPING)
                        .map(published -> published.prices().get(Region.TAS1))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .isEqualByComparingTo("260.2");
    }

    @Test
    void nempysRegionalTotalsGiveDemand() throws IOException {
        IntervalRange noon = only("2024-07-10 12:05");
        add("analysts/nempy-DISPATCHREGIONSUM.csv");

        assertThat(MarketResults.demand(history(), noon)
                        .get(noon.last())
                        .get(Region.SA1)
                        .value())
                .isEqualByComparingTo("934.59");
    }

    @Test
    void aTitleAboveOrBelowTheFirstRowOfAnMmsFileChangesNothing() throws IOException {
        String file = Files.readString(SharedData.path("prices/PUBLIC_TRADINGIS_202505271735_0000000465129546.CSV"));
        String title = "Prices for the evening peak\n# Exported: 2025-05-28\n\n";

        for (String titled : List.of(title + file, file.replaceFirst("\n", "\n" + title))) {
            Imports fresh = new Imports();
            assertThat(fresh.add(titled).warnings()).isEmpty();
            assertThat(fresh.events()).isNotEmpty().isEqualTo(eventsOf(file));
        }
    }

    @Test
    void aYearOfFiveRegionsInOneGzipKeepsDemand() throws IOException {
        try (var year = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(SharedData.path("prices/five-regions-2024.csv.gz"))),
                StandardCharsets.UTF_8))) {
            String lastInterval = year.lines()
                    .filter(line -> line.startsWith("REGION") || line.contains("2025/01/01"))
                    .collect(Collectors.joining("\n"));
            imports.add("year.csv.gz", Imports.gzip(Imports.utf8(lastInterval)), ImportOptions.DEFAULT);
        }
        IntervalRange midnight = only("2025-01-01 00:00");
        Map<Region, PublishedValue<BigDecimal>> demand =
                MarketResults.demand(history(), midnight).get(midnight.last());

        assertThat(demand).hasSize(5);
        assertThat(demand.get(Region.VIC1).value()).isEqualByComparingTo("4352.17");
    }

    @Test
    void anExportWithNoPeriodTypeKeepsDemandToo() {
        imports.add("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP\nVIC1,2025-01-01 00:00,4352.17,118.74\n");

        assertThat(MarketResults.demand(history(), only("2025-01-01 00:00"))).hasSize(1);
        assertThat(MarketResults.prices(history(), only("2025-01-01 00:00"))).hasSize(1);
    }
}
