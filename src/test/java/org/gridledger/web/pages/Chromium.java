package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.testing.SharedData;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A real headless browser. Both programs are named by path, so Selenium never looks for or downloads its own. */
record Chromium(ChromeDriver driver, Path downloads) implements AutoCloseable {
    static final int DESKTOP = 1280;
    static final int PHONE = 360;

    static Chromium start(Path profile) {
        Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = onPath("chromedriver");
        SharedData.require(
                browser.isPresent() && driver.isPresent(), "the browser test needs chromium and chromedriver on PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900",
                        "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            // Chromium's sandbox refuses to start as root.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        Path downloads = profile.resolveSibling("downloads");
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        return new Chromium(
                new ChromeDriver(
                        new ChromeDriverService.Builder()
                                .usingDriverExecutable(driver.get().toFile())
                                .build(),
                        options),
                downloads);
    }

    private static Optional<Path> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    void follow(String linkText) {
        click(driver.findElement(By.linkText(linkText)));
    }

    void setWidth(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Brings it clear of the time control, which stays at the window's edge. */
    void click(WebElement element) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        element.click();
    }

    void click(String selector) {
        click(find(selector));
    }

    void type(String selector, Object text) {
        if (!"file".equals(find(selector).getDomAttribute("type"))) {
            find(selector).clear();
        }
        find(selector).sendKeys(text.toString());
    }

    String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    boolean fitsItsWidth() {
        return (Boolean) driver.executeScript("return document.documentElement.scrollWidth <= innerWidth");
    }

    /** The driver dismisses the browser's own prompt, so the page is asked as the browser would ask it. */
    boolean warnsBeforeLeaving() {
        return (Boolean) driver.executeScript("return !dispatchEvent(new Event('beforeunload', {cancelable: true}))");
    }

    /** Waits for a download whose name matches, and moves it aside so that the next is not taken for it. */
    Path awaitDownload(String name) throws IOException {
        Path file = await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(
                        () -> {
                            try (Stream<Path> files = Files.list(downloads)) {
                                return files.filter(each ->
                                                each.getFileName().toString().matches(name))
                                        .findFirst()
                                        .orElseThrow();
                            }
                        },
                        found -> found.toFile().length() > 0);
        return Files.move(
                file, Files.createTempDirectory(downloads.getParent(), "saved").resolve(file.getFileName()));
    }

    void awaitText(String selector, String expected) {
        await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .ignoreExceptionsMatching(
                        e -> e instanceof StaleElementReferenceException || e instanceof NoSuchElementException)
                .untilAsserted(() -> assertThat(text(selector)).contains(expected));
    }

    /** What the console has complained of since the last call, such as a script's error or a breach of the policy. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The same, apart from the statuses of pages that show a refusal. */
    List<String> faults() {
        return complaints().stream()
                .filter(line -> !line.matches(".*responded with a status of 40[013].*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
