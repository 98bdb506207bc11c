package org.gridledger.importing.nem.nemweb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.nem.nemweb.LocalNemweb.DAILY;
import static org.gridledger.importing.nem.nemweb.LocalNemweb.LIVE;
import static org.gridledger.importing.nem.nemweb.LocalNemweb.NOTICES;
import static org.gridledger.importing.nem.nemweb.LocalNemweb.body;
import static org.gridledger.importing.nem.nemweb.LocalNemweb.month;
import static org.gridledger.importing.nem.nemweb.LocalNemweb.status;
import static org.gridledger.testing.Histories.time;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadsTest {
    private static final String PRICES = "PUBLIC_ARCHIVE#DISPATCHPRICE#FILE01#202408010000.zip";
    private static final String AUGUST = month("2024", "08");

    @TempDir
    Path folder;

    private final LocalNemweb nemweb = new LocalNemweb();
    private final List<Long> waits = new ArrayList<>();
    private final List<String> imported = new ArrayList<>();

    DownloadsTest() throws IOException {}

    @AfterEach
    void stop() {
        nemweb.close();
    }

    private NemwebClient site(Duration timeout) {
        DownloadSettings pace = new DownloadSettings(
                Duration.ofSeconds(1), timeout, 3, Duration.ofSeconds(2), time -> waits.add(time.toSeconds()));
        return new NemwebClient(nemweb.url(), pace, said -> {});
    }

    private RangeFetcher.Fetched fetch(String from, String to, Duration timeout) throws Exception {
        RangeFetcher fetch = new RangeFetcher(site(timeout), said -> {});
        return fetch.download(
                fetch.plan(new IntervalRange(time(from), time(to)), List.of("DISPATCHPRICE", "GENCONSET"), Set.of()),
                folder);
    }

    private RangeFetcher.Fetched fetchAugust(HttpHandler... faults) throws Exception {
        nemweb.offer(AUGUST, PRICES);
        nemweb.fail(AUGUST + PRICES, faults);
        return fetch("2024-08-01", "2024-09-01", Duration.ofSeconds(30));
    }

    @Test
    void takesMonthlyArchivesUnderEitherNameThenDailyAndLiveReports() throws Exception {
        nemweb.offer(
                month("2024", "07"),
                "PUBLIC_DVD_DISPATCHPRICE_202407010000.zip",
                "PUBLIC_DVD_GENCONSETTRK_202407010000.zip");
        nemweb.offer(AUGUST, PRICES, PRICES.replace("FILE01", "FILE02"), PRICES.replace("DISPATCHPRICE", "GENCONSET"));
        nemweb.offer(DAILY, "PUBLIC_DISPATCHIS_20240831.zip", "PUBLIC_DISPATCHIS_20240901.zip");
        nemweb.offer(LIVE, "PUBLIC_DISPATCHIS_202409012355_1.zip", "PUBLIC_DISPATCHIS_202409030000_2.zip");
        nemweb.offer(NOTICES, "NEMITWEB1_MKTNOTICE_20240730.R1", "NEMITWEB1_MKTNOTICE_20240902.R2");

        RangeFetcher.Fetched fetched = fetch("2024-07-31", "2024-09-04", Duration.ofSeconds(30));

        assertThat(fetched.downloaded())
                .containsExactly(
                        "PUBLIC_DVD_DISPATCHPRICE_202407010000.zip",
                        PRICES,
                        PRICES.replace("FILE01", "FILE02"),
                        PRICES.replace("DISPATCHPRICE", "GENCONSET"),
                        "PUBLIC_DISPATCHIS_20240901.zip",
                        "PUBLIC_DISPATCHIS_202409030000_2.zip",
                        "NEMITWEB1_MKTNOTICE_20240902.R2");
        assertThat(fetched.missing())
                .containsExactly(
                        "The 2024-07 archive of GENCONSET",
                        "Dispatch results for 2024-09, day 3",
                        "Market notices for 2024-07 and 2024-08: the monthly archives have none after July 2024, and the site keeps the rest for about 60 days");
        assertThat(waits).hasSize(nemweb.requests.size() - 1).containsOnly(1L);
    }

    @Test
    void backsOffAndHonoursRetryAfter() throws Exception {
        assertThat(fetchAugust(status(503), status(429, "Retry-After", "30"), status(403))
                        .downloaded())
                .containsExactly(PRICES);
        assertThat(waits).filteredOn(seconds -> seconds > 1).containsExactly(2L, 30L, 8L);
    }

    @Test
    void keepsNothingThatIsNotWholeAndARepeatFinishesTheJob() throws Exception {
        HttpHandler cut = body(Arrays.copyOf(LocalNemweb.zip(), 40));
        HttpHandler errorPage = body("<html>Busy</html>".getBytes(StandardCharsets.UTF_8));

        assertThat(fetchAugust(cut, errorPage, cut, cut).failed())
                .singleElement()
                .asString()
                .contains("not the whole file", "4 times");
        assertThat(folder).isEmptyDirectory();
        assertThat(fetchAugust().downloaded()).containsExactly(PRICES);
        assertThat(fetchAugust().alreadyHeld()).containsExactly(PRICES);
        assertThat(folder.resolve(PRICES)).hasBinaryContent(LocalNemweb.zip());
    }

    @Test
    void givesUpOnAnAnswerThatStallsAndAsksAgain() throws Exception {
        nemweb.offer(AUGUST, PRICES);
        nemweb.fail(AUGUST + PRICES, exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().write('P');
            exchange.getResponseBody().flush();
        });

        assertThat(fetch("2024-08-01", "2024-08-02", Duration.ofMillis(500)).downloaded())
                .containsExactly(PRICES);
        assertThat(waits).contains(2L);
    }

    @Test
    void followsARedirectOnlyWithinTheSite() throws Exception {
        try (LocalNemweb other = new LocalNemweb()) {
            assertThat(fetchAugust(status(302, "Location", other.url() + "/moved.zip"))
                            .failed())
                    .singleElement()
                    .asString()
                    .contains("redirects");
            assertThat(other.requests).isEmpty();
        }
        nemweb.offer("/", "moved.zip");
        assertThat(fetchAugust(status(302, "Location", "/moved.zip")).downloaded())
                .containsExactly(PRICES);
    }

    @Test
    void aLinkGivesOnlyAPlainName() {
        assertThat(RemoteFile.listedIn(
                        "a/",
                        "<a href=\"../PUBLIC_A%2523B.zip\"><a href=\"PUBLIC_..%2Fb.zip\"><a href=\"PUBLIC_\\b\">"))
                .containsExactly(new RemoteFile("PUBLIC_A#B.zip", "a/PUBLIC_A%2523B.zip", 0));
    }

    private LiveFollower.Round look(Consumer<String> importer) throws Exception {
        return new LiveFollower(site(Duration.ofSeconds(30)), folder, LocalDate.of(2026, 10, 29), Set.of(), file -> {
                    importer.accept(file.getFileName().toString());
                    imported.add(file.getFileName().toString());
                })
                .look();
    }

    @Test
    void followTakesUnitOutputOnlyWhenAsked() throws Exception {
        nemweb.offer("/Reports/CURRENT/Dispatch_SCADA/", "PUBLIC_DISPATCHSCADA_202610290905_1.zip");
        assertThat(look(name -> {}).imported()).isEmpty();

        LiveFollower asked = new LiveFollower(
                site(Duration.ofSeconds(30)),
                folder,
                LocalDate.of(2026, 10, 29),
                Set.of(OptionalData.OUTPUT),
                file -> {});

        assertThat(asked.look().imported()).containsExactly("PUBLIC_DISPATCHSCADA_202610290905_1.zip");
    }

    @Test
    void followTakesEachNewFileOnceWhateverItsNumber() throws Exception {
        nemweb.offer(NOTICES, "NEMITWEB1_MKTNOTICE_20261028.R1", "NEMITWEB1_MKTNOTICE_20261029.R3");
        assertThat(look(name -> {}).failed()).singleElement().asString().contains("DispatchIS_Reports/ was not found");
        nemweb.offer(NOTICES, "NEMITWEB1_MKTNOTICE_20261029.R2");
        nemweb.offer(LIVE, "PUBLIC_DISPATCHIS_202610290905_1.zip");
        look(name -> {});
        look(name -> {});

        assertThat(imported)
                .containsExactly(
                        "NEMITWEB1_MKTNOTICE_20261029.R3",
                        "NEMITWEB1_MKTNOTICE_20261029.R2",
                        "PUBLIC_DISPATCHIS_202610290905_1.zip");
    }

    @Test
    void followImportsWhatACrashLeftAndSetsARefusedFileAside() throws Exception {
        String first = "NEMITWEB1_MKTNOTICE_20261029.R1";
        String second = "NEMITWEB1_MKTNOTICE_20261029.R2";
        nemweb.offer(NOTICES, first, second);
        assertThatThrownBy(() -> look(name -> {
                    throw new IllegalStateException("crash");
                }))
                .hasMessage("crash");

        assertThat(look(name -> BadInput.unless(name.equals(first), "unreadable"))
                        .refused())
                .containsExactly("unreadable");
        look(name -> {});

        assertThat(imported).containsExactly(first);
        assertThat(nemweb.requests).containsOnlyOnce(NOTICES + first, NOTICES + second);
        assertThat(folder.resolve("refused").resolve(second)).exists();
    }
}
