package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridledger.app.demo.SyntheticWeek;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The pages in real headless Chromium. The expected states are those of AEMO's Mt Piper report. */
class BrowserTest {
    @TempDir
    static Path folder;

    private static Chromium browser;
    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        browser = Chromium.start(folder.resolve("profile"));
        served = Served.demo(folder);
        SyntheticWeek.importInto(served.engine());
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Chromium::close);
        Optional.ofNullable(served).ifPresent(Served::close);
    }

    @AfterEach
    void theConsoleIsSilent() {
        browser.driver().manage().deleteAllCookies();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aRegulatorReplaysMtPiperAndAnAuthorAddsANote() {
        open("/");
        browser.follow("Mt Piper to Wallerawang No.71 line outage");
        browser.awaitText("#verdict", "No scheduling error");

        press(Keys.HOME + Keys.ARROW_RIGHT.toString().repeat(52));
        awaitMoment("08:52");
        assertThat(browser.text("#security")).contains("Not secure", "Since 22 May 2014 08:50");
        assertThat(browser.text("#reviews")).contains("None recorded yet");
        assertThat(browser.text("#verdict")).contains("Undetermined");
        assertThat(browser.text("#timeline")).doesNotContain("subject to review");
        assertThat(browser.text("#drawings")).doesNotContain("13,100");

        press(Keys.ARROW_RIGHT.toString().repeat(10));
        awaitMoment("09:02");
        assertThat(browser.text("#reviews")).contains("2 pending", "09:00 to 09:05");
        assertThat(browser.text("#drawings")).contains("$13,100", "-$1,000");

        browser.find("#reviews .evidence a").click();
        browser.awaitText("h1", "Interval 22 May 2014 09:00 subject to review");
        assertThat(browser.text("main")).contains("AEMO report, Table 1", "mt-piper-2014.yaml");
        browser.driver().navigate().back();
        awaitMoment("09:02");

        signIn();
        awaitMoment("09:02");
        browser.follow("Add a note");
        browser.awaitText("h1", "Add note");
        browser.find("#field-text").sendKeys("Ask why <b>08:50</b> was 'too late' & not before");
        browser.find("#command button").click();
        browser.awaitText("h1", "Ask why <b>08:50</b> was 'too late' & not before");
        assertThat(browser.text("main")).contains(", by an-author");
        browser.follow("Go to mt-piper-2014");
        browser.awaitText("#timeline", "Ask why <b>08:50</b> was");
    }

    @Test
    void theExplanationFollowsTheTimeControl() {
        open("/episodes/19980805-1652-vic1-trip?asOf=1998-08-05T16:59");
        assertThat(browser.text("#explanation")).doesNotContain("$3,800.00");

        press(Keys.ARROW_RIGHT.toString());
        awaitAddressAsOf("1998-08-05T17:00");
        assertThat(browser.text("#explanation")).contains("to $3,800.00 at 17:05");
        browser.follow("See the explanation in full.");
        browser.awaitText("main", "What changed, largest first");
    }

    @Test
    void stepsGoFromEventToEventAndPlayingRunsToTheEnd() {
        open("/incidents/mt-piper-2014?asOf=2014-05-22T08:10");
        browser.driver().executeScript("document.getElementById('glance').scrollIntoView({block: 'center'})");
        double top = sliderTop();
        press("nn");
        awaitMoment("08:50");
        assertThat(browser.text("#security")).contains("Not secure");
        browser.find("#previous").click();
        awaitMoment("08:29");
        assertThat(browser.text("#security")).contains("Secure by plan");

        press(Keys.END + Keys.ARROW_LEFT.toString().repeat(2));
        awaitMoment("09:03");
        press(" ");
        awaitMoment("09:05");
        assertThat(browser.text("#reviews")).contains("2 confirmed");
        browser.find("#whole").click();
        browser.awaitText("#verdict", "No scheduling error");
        assertThat(sliderTop())
                .as("the slider's place, while the panels above it change height")
                .isCloseTo(top, within(4.0));
    }

    @Test
    void aLongIncidentOfUploadedFilesFillsInItsCostlyPanelsAndZooms() throws IOException {
        Path log = Files.writeString(folder.resolve("long.yaml"), """
                - {command: open-incident, at: 2000-01-01, incident: long, title: Synthetic and long, from: 1999-01-01, to: 1999-03-15}
                - {command: publish-dispatch, at: 1999-02-03 09:55, interval: 1999-02-03 10:00, prices: {SA1: 4321}}
                """);
        open("/");
        signIn();
        browser.follow("Upload");
        browser.awaitText("h1", "Upload files");
        browser.find("#files").sendKeys(log.toString());
        browser.find("#upload button").click();
        browser.awaitText("#result", "2 events added");

        open("/incidents/long");
        browser.awaitText("#verdict", "Undetermined");
        browser.awaitText("#findings", "No findings arise");
        assertThat(browser.text("#prices")).contains("$4,321");
        browser.follow("Jan 1999");
        browser.awaitText("#prices", "Not recorded");
    }

    @Test
    void noPageIsWiderThanAPhone() {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            for (String path :
                    List.of("/", "/incidents/mt-piper-2014", "/events/1", "/ask/reviews?incident=mt-piper-2014")) {
                open(path);
                assertThat((Long) browser.driver().executeScript("return document.documentElement.scrollWidth"))
                        .as(path)
                        .isBetween(300L, 360L);
            }
            open("/incidents/mt-piper-2014");
            assertThat((Long) browser.driver().executeScript("return document.documentElement.scrollHeight"))
                    .as("with its sections folded")
                    .isLessThan(5000);
            browser.driver().executeScript("document.querySelector('#fold-timeline summary').focus()");
            keys(Keys.ENTER);
            press(Keys.HOME.toString());
            awaitMoment("08:00");
            assertThat(browser.driver()
                            .executeScript(
                                    "return [...document.querySelectorAll('[data-fold][open]')].map(fold => fold.id)"))
                    .isEqualTo(List.of("fold-timeline"));
        } finally {
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void theKeyboardGoesFromTheCalendarToAnEpisodesSlider() {
        open("/?from=1998-08-03&to=1998-08-09");
        keys(Keys.TAB, Keys.TAB, Keys.ENTER, Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT);
        assertThat(browser.driver().switchTo().activeElement().getDomAttribute("aria-label"))
                .startsWith("5 Aug 1998");

        keys(Keys.ENTER);
        browser.awaitText("#episode", "not an incident yet");
        await().pollInSameThread().until(() -> browser.find("#slider").isDisplayed());
        keys(Keys.TAB, Keys.TAB, Keys.ENTER, Keys.HOME);
        browser.awaitText("#moment", "As known at 5 Aug 1998 14:00");
    }

    private static void keys(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private static void open(String path) {
        browser.driver().get(served.uri(path).toString());
    }

    private static double sliderTop() {
        return ((Number) browser.driver()
                        .executeScript("return document.getElementById('slider').getBoundingClientRect().top"))
                .doubleValue();
    }

    private static void press(String keys) {
        browser.find("#slider").sendKeys(keys);
    }

    private static void awaitMoment(String clock) {
        browser.awaitText("#moment", "As known at 22 May 2014 " + clock);
        awaitAddressAsOf("2014-05-22T" + clock);
    }

    /** The address changes last, once no panel is still to be replaced. */
    private static void awaitAddressAsOf(String time) {
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .untilAsserted(
                        () -> assertThat(browser.driver().getCurrentUrl()).endsWith("?asOf=" + time));
    }

    private static void signIn() {
        browser.follow("Sign in");
        browser.awaitText("h1", "Sign in");
        browser.find("#token").sendKeys(served.token("an-author", Role.AUTHOR), Keys.ENTER);
        browser.awaitText("#account", "an-author");
    }
}
