package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.demo.SyntheticWeek;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.testing.Served;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** That a page says only what is so, on a desktop and on a phone. Apart from Mt Piper, every value is synthetic. */
@ParameterizedClass
@ValueSource(ints = {Chromium.DESKTOP, Chromium.PHONE})
class ReadingBrowserTest {
    private static final String MT_PIPER = "/incidents/mt-piper-2014";
    private static final String LONG_NAME =
            "the first and second Alpha to Omega 275 kV lines, with both transformers at their far end";

    @TempDir
    static Path folder;

    private static Chromium browser;
    private static Served served;

    @Parameter
    int width;

    @BeforeAll
    static void start() throws IOException {
        browser = Chromium.start(folder.resolve("profile"));
        served = Served.demo(folder);
        SyntheticWeek.importInto(served.engine());
        served.engine()
                .submit(CommandSubmission.of(LogText.entries("""
   - {command: record-condition, at: 1998-10-01 10:00, kind: administered-pricing, subject: FCAS, regions: [SA1], from: 1998-10-01 09:55}
   - {command: open-incident, at: 1998-12-01, incident: many, title: Many, from: 1998-11-01, to: 1998-11-03}
   - {command: record-condition, at: 1998-11-02, kind: reclassification, subject: "%s", regions: [QLD1], from: 1998-11-02 01:00, to: 1998-11-02 02:00}
   """.formatted(LONG_NAME)
                        + IntStream.range(0, 30)
                                .mapToObj(step -> "- {command: declare-state, incident: many, at: 1998-11-01 10:"
                                        + (10 + step) + ", state: " + (step % 2 == 0 ? "not-secure" : "secure") + "}\n")
                                .collect(Collectors.joining()))));
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Chromium::close);
        Optional.ofNullable(served).ifPresent(Served::close);
    }

    @BeforeEach
    void setWidth() {
        browser.setWidth(width);
    }

    @AfterEach
    void thePageFitsAndNoScriptFailed() {
        assertThat(browser.fitsItsWidth()).isTrue();
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void aFilteredCalendarSaysWhatTheFilterLeftOut() {
        open("/?from=1998-08-04&to=1998-08-12&region=TAS1");

        assertThat(dayOfAugust(3)).endsWith("outside the days chosen");
        assertThat(dayOfAugust(5)).contains("no matching episode", "highest price for TAS1");
        assertThat(dayOfAugust(11)).endsWith("no data");
        assertThat(browser.text(".legend"))
                .contains("No matching episode", "Outside the days chosen")
                .doesNotContain("No episode");
    }

    @Test
    void anOpenEndedCapOnFcasIsListedAsThat() {
        open("/?from=1998-10-01&to=1998-10-01");

        assertThat(browser.text("#rank-1"))
                .contains(
                        "Administered pricing (FCAS only) in South Australia",
                        "1 Oct 1998 09:55, with no end on record")
                .doesNotContain("10:00");
    }

    @Test
    void backAfterAJumpLinkBringsThePageToItsAddress() {
        open(MT_PIPER + "?asOf=2014-05-22T08:10");
        browser.follow("timeline");
        browser.find("#slider").sendKeys(Keys.END);
        awaitMoment("09:05");

        browser.driver().navigate().back();

        awaitMoment("08:10");
    }

    @Test
    void theTimeBoxTakesATimeAloneAndShowsAMistakeBesideItself() {
        open(MT_PIPER + "?utm_source=newsletter&fbclid=1");
        assertThat(browser.driver().findElements(By.cssSelector(".notice.bad:not([hidden])")))
                .isEmpty();
        browser.find("#as-of").sendKeys("09:02", Keys.ENTER);
        browser.awaitText("#moment", "As known at 22 May 2014 09:02");

        browser.type("#as-of", "nine" + Keys.ENTER);
        browser.awaitText("#failure", "is not a time");
        assertThat(browser.value("#as-of")).isEqualTo("nine");
        assertThat(browser.text("#moment")).isEqualTo("The whole record");
        browser.find("#slider").sendKeys(Keys.HOME);
        awaitMoment("08:00");
        assertThat(browser.find("#failure").isDisplayed()).isFalse();

        open(MT_PIPER + "?from=2014-05-23&to=2014-05-24");
        assertThat(browser.text("#zoom-problem")).contains("must enclose some of the incident's window");
        assertThat(browser.value(".zoom [name=from]")).isEqualTo("2014-05-23");
    }

    @Test
    void thePriceTileGivesTheSpotPriceThatTheChartDraws() {
        open("/episodes/19980806-1800-nsw1-lor?asOf=1998-08-06T19:10");

        assertThat(browser.text("#prices"))
                .containsIgnoringCase("spot prices")
                .contains("30 minutes to 19:00", "NSW1 $3,900.00");
    }

    @Test
    void aLookBackDownloadsUnderItsOwnNameAndAnUnknownRangeSaysSo() throws IOException {
        open(MT_PIPER + "?asOf=2014-05-22T09:02");
        browser.follow("Markdown");
        assertThat(browser.awaitDownload("report-mt-piper-2014-as-of-2014-05-22-0902-at-\\d+.md"))
                .content()
                .contains("As known at");

        open("/ask/reviews?from=2001-01-01&to=2001-01-02");
        browser.follow("CSV");
        assertThat(browser.awaitDownload("reviews-at-\\d+.csv")).content().contains(",unknown,", "288 intervals");
    }

    @ParameterizedTest
    @CsvSource({
        "incidents, mt-piper-2014, Mt Piper",
        "claims, synergen, Compensation: synergen",
        "episodes?from=1998-08-06&to=1998-08-07, 19980806-1800-nsw1-lor, price spike",
        "facilities, generator-x, generator-x",
        "equations, Q>>NIL_855_871, Q>>NIL_855_871",
        "reviews?incident=mt-piper-2014, 22 May 2014 09:00, Interval 22 May 2014 09:00"
    })
    void aNameInAListLeadsToItsPage(String question, String name, String heading) {
        open("/ask/" + question);
        assertThat(browser.text("main")).doesNotContain(" --", "gridledger ");
        browser.follow(name);

        await().pollInSameThread()
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(browser.text("h1")).containsIgnoringCase(heading));
    }

    @Test
    void aCutTableLeadsToItsOtherRowsAndALaneKeepsItsWholeLabel() {
        open("/incidents/many");
        String drawn = browser
                .find("#lanes " + (width == Chromium.PHONE ? ".on-narrow" : ".on-wide"))
                .findElements(By.tagName("text"))
                .stream()
                .map(WebElement::getText)
                .collect(Collectors.joining(" "));
        assertThat(drawn).contains(LONG_NAME).doesNotContain("…");

        unfold();
        assertThat(browser.text("#sections")).contains("Only the first 25 rows of 31");
        browser.follow("Get them all.");
        await().pollInSameThread().until(() -> browser.driver().getCurrentUrl().contains("allRows"));
        unfold();
        assertThat(browser.text("#sections")).contains("10:39").doesNotContain("Only the first");
    }

    private static void unfold() {
        browser.driver().executeScript("document.querySelectorAll('[data-fold]').forEach(fold => fold.open = true)");
    }

    private static String dayOfAugust(int day) {
        return browser.find("td[title^='" + day + " Aug 1998']").getDomAttribute("title");
    }

    private static void awaitMoment(String clock) {
        browser.awaitText("#moment", "As known at 22 May 2014 " + clock);
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> browser.driver().getCurrentUrl().endsWith("?asOf=2014-05-22T" + clock));
    }

    private static void open(String path) {
        browser.driver().get(served.uri(path).toString());
    }
}
