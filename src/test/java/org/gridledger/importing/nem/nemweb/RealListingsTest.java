package org.gridledger.importing.nem.nemweb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.testing.Histories.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gridledger.importing.Imports;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans fetches against NEMWEB's own folder pages of April 2026, served on loopback and case-sensitively. */
class RealListingsTest {
    @TempDir
    Path folder;

    private final LocalNemweb nemweb = new LocalNemweb();

    RealListingsTest() throws IOException {}

    @BeforeEach
    void serveTheListings() throws IOException {
        try (ZipFile pages =
                new ZipFile(SharedData.path("nemweb/listings-2026-04.zip").toFile())) {
            for (ZipEntry page : Collections.list(pages.entries())) {
                nemweb.offerPage(
                        "/" + page.getName().replace("index.html", ""),
                        pages.getInputStream(page).readAllBytes());
            }
        }
    }

    @AfterEach
    void stop() {
        nemweb.close();
    }

    private NemwebClient site() {
        return new NemwebClient(
                nemweb.url(),
                new DownloadSettings(Duration.ZERO, Duration.ofSeconds(30), 0, Duration.ZERO, wait -> {}),
                said -> {});
    }

    private RangeFetcher.Plan plan(String from, String to, String... tables) throws Exception {
        return new RangeFetcher(site(), said -> {})
                .plan(new IntervalRange(time(from), time(to)), List.of(tables), Set.of());
    }

    private static List<String> names(RangeFetcher.Plan plan) {
        return plan.files().stream().map(RemoteFile::name).toList();
    }

    @Test
    void aMonthBefore2015IsOneZipWhoseSizeIsSaidFirst() throws Exception {
        RangeFetcher.Plan plan = plan("2014-01-22", "2014-01-23", "DISPATCHPRICE");

        assertThat(names(plan)).containsExactly("MMSDM_2014_01.zip");
        assertThat(plan.bytes()).isEqualTo(2_030_943_690L);
        assertThat(plan.notes()).singleElement().asString().startsWith("MMSDM_2014_01.zip is 2.0 GB");
    }

    @Test
    void aWholeMonthIsFetchedAndOnlyItsUsefulTablesAreUnpacked() throws IOException {
        String inside = "MMSDM_2014_05/MMSDM_Historical_Data_SQLLoader/";
        byte[] prices = Imports.zip(Map.of(
                "PUBLIC_DVD_DISPATCHPRICE_201405010000.CSV",
                Imports.utf8(mms("DISPATCH,PRICE,1", "SETTLEMENTDATE,REGIONID,RRP", "2014/05/22 09:00:00,NSW1,55"))));
        byte[] damaged = Arrays.copyOf(prices, 40);
        nemweb.offer(
                "/Data_Archive/Wholesale_Electricity/MMSDM/2014/MMSDM_2014_05.zip",
                Imports.zip(Map.of(
                        inside + "DATA/PUBLIC_DVD_DISPATCHPRICE_201405010000.zip",
                        prices,
                        inside + "DATA/PUBLIC_DVD_MTPASA_REGIONRESULT_201405010000.zip",
                        damaged,
                        inside + "P5MIN_ALL_DATA/PUBLIC_DVD_P5MIN_CONSTRAINTSOLUTION1_ALL_201405010000.zip",
                        damaged)));
        Cli cli = Cli.in(folder);
        Path downloads = folder.resolve("nemweb");

        Cli.Run fetch = cli.run(
                "fetch",
                "--from",
                "2014-05-22",
                "--to",
                "2014-05-23",
                "--base-url",
                nemweb.url(),
                "--pause",
                "0",
                "--dir",
                downloads);

        assertThat(fetch.exit()).as(fetch.err()).isZero();
        assertThat(fetch.err()).containsSubsequence("MMSDM_2014_05.zip is", "GB", "Downloading");
        assertThat(cli.json("import", downloads).path("added").asInt()).isEqualTo(1);
        assertThat(cli.json("interval", "2014-05-22 09:00").at("/prices/NSW1").asInt())
                .isEqualTo(55);
    }

    @Test
    void noticesComeFromTheMonthlyArchiveWhileItHasThem() throws Exception {
        RangeFetcher.Plan february = plan("2024-02-13", "2024-02-14", "DISPATCHPRICE");

        assertThat(names(february))
                .containsExactly(
                        "PUBLIC_DVD_DISPATCHPRICE_202402010000.zip", "PUBLIC_DVD_MARKETNOTICEDATA_202402010000.zip");
        assertThat(february.missing()).isEmpty();
        assertThat(plan("2024-09-03", "2024-09-04", "DISPATCHPRICE").missing())
                .singleElement()
                .asString()
                .startsWith("Market notices for 2024-09");
    }

    @Test
    void aMonthNotYetArchivedComesFromReportsAndRevisions() throws Exception {
        List<String> names = names(plan("2026-04-10", "2026-04-21", "TRADINGPRICE"));

        assertThat(names)
                .doesNotHaveDuplicates()
                .contains(
                        "PUBLIC_DISPATCHIS_20260418.zip",
                        "PUBLIC_DISPATCHIS_202604201445_0000000513858066.zip",
                        "PUBLIC_TRADINGIS_20260405_20260411.zip",
                        "NEMITWEB1_MKTNOTICE_20260420.R141837",
                        "PUBLIC_PRICE_REVISION_DISPATCH_20260420111008_0000000513833238.zip",
                        "PUBLIC_PRICE_REVISION_DISPATCHIS_20260420111008_0000000513833239.zip")
                .noneMatch(name -> name.contains("_202603"));
        assertThat(names(plan("2025-04-10", "2025-04-11"))).contains("PUBLIC_PRICE_REVISION_DISPATCH_20250401.zip");
    }

    @Test
    void followReadsBothFoldersOfRevisions() throws Exception {
        try (LocalNemweb small = new LocalNemweb()) {
            // The first two are spelt as a copy of the site may have them.
            small.offer("/Reports/Current/Market_Notice/", "NEMITWEB1_MKTNOTICE_20260419.R1");
            small.offer("/Reports/Current/DispatchIS_Reports/", "PUBLIC_DISPATCHIS_202604201445_1.zip");
            small.offer(
                    "/Reports/CURRENT/DISPATCHIS_PRICE_REVISIONS/",
                    "PUBLIC_PRICE_REVISION_DISPATCHIS_20260420000008_2.zip");
            small.offer(
                    "/Reports/CURRENT/Adjusted_Prices_Reports/", "PUBLIC_PRICE_REVISION_DISPATCH_20260420111008_3.zip");
            NemwebClient client = new NemwebClient(
                    small.url(), DownloadSettings.of(Duration.ZERO, Duration.ofSeconds(30), 0), said -> {});

            LiveFollower.Round round =
                    new LiveFollower(client, folder, LocalDate.of(2026, 4, 20), Set.of(), file -> {}).look();

            assertThat(round.failed()).isEmpty();
            assertThat(round.imported())
                    .containsExactly(
                            "PUBLIC_DISPATCHIS_202604201445_1.zip",
                            "PUBLIC_PRICE_REVISION_DISPATCHIS_20260420000008_2.zip",
                            "PUBLIC_PRICE_REVISION_DISPATCH_20260420111008_3.zip");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2009-07-01",
                "2014-05-22",
                "2015-02-10",
                "2024-02-13",
                "2024-09-03",
                "2026-03-31",
                "2026-04-01",
                "2026-04-17",
                "2026-04-19"
            })
    void theFileThatCoverageNamesIsOneThatTheSiteLists(String day) throws Exception {
        DispatchInterval interval = DispatchInterval.parse(day + " 12:00");
        String named = AemoFile.DISPATCH_PRICES.holding(interval, LocalDate.of(2026, 4, 20));

        assertThat(names(plan(day + " 11:55", day + " 12:00", "DISPATCHPRICE")))
                .anyMatch(name -> name.startsWith(named.split("\\*", -1)[0]));
    }

    @Test
    void largeKindsAreTakenOnlyWhenAskedForAndTheirSizeIsSaid() throws Exception {
        IntervalRange day = new IntervalRange(time("2024-02-13"), time("2024-02-14"));

        RangeFetcher.Plan plan = new RangeFetcher(site(), said -> {})
                .plan(day, List.of(), OptionalData.named(List.of("units", "offers", "rebids")));

        assertThat(names(plan))
                .map(name -> name.replaceAll("PUBLIC_DVD_|_202402010000.zip", ""))
                .containsExactlyInAnyOrder(
                        "MARKETNOTICEDATA",
                        "DISPATCH_UNIT_SCADA",
                        "DISPATCHLOAD",
                        "BIDDAYOFFER",
                        "BIDPEROFFER1",
                        "BIDPEROFFER2",
                        "DUDETAILSUMMARY",
                        "DUDETAIL",
                        "DUALLOC",
                        "GENUNITS",
                        "STATION");
        assertThat(plan.notes()).contains("Rebids: 3 files, of 4.4 GB.");
        assertThat(plan.missing()).singleElement().asString().startsWith("Offers for");
        assertThat(RangeFetcher.USUAL_TABLES).doesNotContain("DISPATCH_UNIT_SCADA", "DISPATCHLOAD", "BIDPEROFFER_D");
    }

    /** The listings of these reports are synthetic. */
    @Test
    void anIncidentTakesOnlyItsOwnDays() throws IOException {
        nemweb.offer(
                "/Reports/ARCHIVE/Dispatch_SCADA/",
                "PUBLIC_DISPATCHSCADA_20260409.zip",
                "PUBLIC_DISPATCHSCADA_20260410.zip",
                "PUBLIC_DISPATCHSCADA_20260411.zip");
        nemweb.offer(
                "/Reports/CURRENT/Next_Day_Dispatch/",
                "PUBLIC_NEXT_DAY_DISPATCH_20260409_1.zip",
                "PUBLIC_NEXT_DAY_DISPATCH_20260410_2.zip");
        Cli cli = Logs.recorded(
                folder,
                "open-incident, at: 2026-04-11, incident: night, title: Synthetic, from: 2026-04-10 01:00, to: 2026-04-10 02:00");

        JsonNode plan = cli.json(
                "fetch", "night", "--with", "output,targets", "--dry-run", "--base-url", nemweb.url(), "--pause", "0");

        assertThat(plan.get("files"))
                .map(JsonNode::asText)
                .filteredOn(name -> name.matches(".*(SCADA|NEXT_DAY).*"))
                .containsExactly("PUBLIC_DISPATCHSCADA_20260410.zip", "PUBLIC_NEXT_DAY_DISPATCH_20260409_1.zip");
    }
}
