package org.gridledger.importing.nem.nemweb;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** NEMWEB, or a copy of it, asked for one thing at a time, with time-outs and retries. */
public final class NemwebClient {
    public static final String NEMWEB = "https://nemweb.com.au/";

    static final String NOTICES = "Reports/CURRENT/Market_Notice/";
    static final String LIVE_DISPATCH = "Reports/CURRENT/DispatchIS_Reports/";
    static final String DAILY_DISPATCH = "Reports/ARCHIVE/DispatchIS_Reports/";
    static final String LIVE_TRADING = "Reports/CURRENT/TradingIS_Reports/";
    static final String WEEKLY_TRADING = "Reports/ARCHIVE/TradingIS_Reports/";
    static final List<String> LIVE_REVISIONS =
            List.of("Reports/CURRENT/DISPATCHIS_PRICE_REVISIONS/", "Reports/CURRENT/Adjusted_Prices_Reports/");
    static final String MONTHLY_REVISIONS = "Reports/ARCHIVE/Adjusted_Prices_Reports/";

    private static final long MAX_LISTING_BYTES = 16L << 20;
    private static final long MAX_FILE_BYTES = 4L << 30;
    private static final int MAX_REDIRECTS = 5;

    /** 403 is among these because the site is reported to answer so when asked too often. */
    private static final Set<Integer> BUSY = Set.of(403, 408, 429, 500, 502, 503, 504);

    private interface Reading<T> {
        T of(HttpURLConnection answer) throws IOException;
    }

    private final URI base;
    private final DownloadSettings settings;
    private final Consumer<String> progress;
    private boolean asked;

    public NemwebClient(String baseUrl, DownloadSettings settings, Consumer<String> progress) {
        this.base = parse(baseUrl);
        this.settings = settings;
        this.progress = progress;
    }

    private static URI parse(String url) {
        String problem =
                Text.quoted(url) + " is not a base URL. Write it like " + NEMWEB + ", with no password or query.";
        try {
            URI uri = new URI(url.endsWith("/") ? url : url + "/");
            BadInput.unless(
                    ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                            && uri.getHost() != null
                            && uri.getPort() <= 0xffff
                            && uri.getUserInfo() == null
                            && uri.getQuery() == null
                            && uri.getFragment() == null,
                    problem);
            return uri;
        } catch (URISyntaxException e) {
            throw new BadInput(problem);
        }
    }

    /** The files in a folder; empty if the site has no such folder. A copy of the site may spell it Current or Archive. */
    Optional<List<RemoteFile>> list(String folder) throws SiteUnavailable, InterruptedException {
        Optional<List<RemoteFile>> listed = listAsSpelt(folder);
        String otherSpelling = folder.replace("/CURRENT/", "/Current/").replace("/ARCHIVE/", "/Archive/");
        return listed.isPresent() || otherSpelling.equals(folder) ? listed : listAsSpelt(otherSpelling);
    }

    private Optional<List<RemoteFile>> listAsSpelt(String folder) throws SiteUnavailable, InterruptedException {
        return get(folder, answer -> {
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            VerifiedDownload.copy(answer, page, MAX_LISTING_BYTES);
            return RemoteFile.listedIn(folder, page.toString(StandardCharsets.ISO_8859_1));
        });
    }

    /** The files in a folder that the site always has. */
    List<RemoteFile> listExisting(String folder) throws SiteUnavailable, InterruptedException {
        return list(folder)
                .orElseThrow(
                        () -> SiteUnavailable.forGood(base.resolve(folder) + " was not found. Check the base URL."));
    }

    /** Saves a file whole, or not at all. */
    void download(RemoteFile file, Path target) throws SiteUnavailable, InterruptedException {
        if (get(file.path(), answer -> VerifiedDownload.save(answer, file, target, MAX_FILE_BYTES))
                .isEmpty()) {
            throw SiteUnavailable.forGood(base.resolve(file.path()) + " is listed, but was not found.");
        }
    }

    private <T> Optional<T> get(String path, Reading<T> reading) throws SiteUnavailable, InterruptedException {
        URI uri = base.resolve(path);
        for (int failures = 1; ; failures++) {
            try {
                return follow(uri, reading);
            } catch (IOException e) {
                SiteUnavailable fault =
                        e instanceof SiteUnavailable known ? known : SiteUnavailable.forNow(causeOf(e), Duration.ZERO);
                if (!fault.isPassing() || failures > settings.retries()) {
                    throw SiteUnavailable.forGood(uri + ": " + fault.getMessage()
                            + (failures > 1 ? " (tried " + failures + " times)." : "."));
                }
                Duration wait = settings.waitAfter(failures, fault.askedWait());
                progress.accept(uri + ": " + fault.getMessage() + ". Trying again in " + wait.toSeconds() + " s.");
                settings.pause().lasting(wait);
            }
        }
    }

    private static String causeOf(IOException e) {
        return e instanceof UnknownHostException
                ? "the host's name could not be found"
                : "the transfer failed: " + e.getMessage();
    }

    private <T> Optional<T> follow(URI first, Reading<T> reading) throws IOException, InterruptedException {
        URI uri = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpURLConnection answer = open(uri);
            try {
                int status = answer.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return Optional.of(reading.of(answer));
                }
                if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                    return Optional.empty();
                }
                if (status / 100 != 3 || answer.getHeaderField("Location") == null) {
                    String problem = "the site answered with status " + status;
                    Duration askedWait = Duration.ofSeconds(answer.getHeaderFieldInt("Retry-After", 0));
                    throw BUSY.contains(status)
                            ? SiteUnavailable.forNow(problem, askedWait)
                            : SiteUnavailable.forGood(problem);
                }
                uri = redirected(uri, answer.getHeaderField("Location"));
            } finally {
                answer.disconnect();
            }
        }
        throw SiteUnavailable.forGood("the site redirects in a circle");
    }

    /** What is downloaded is cited as AEMO's, so it must come from the site that the user named. */
    private URI redirected(URI from, String location) throws SiteUnavailable {
        try {
            URI to = from.resolve(new URI(location));
            if (to.getHost() != null && siteOf(to).equals(siteOf(base))) {
                return to;
            }
        } catch (URISyntaxException e) {
            throw SiteUnavailable.forGood("the site redirects to " + Text.quoted(location) + ", which is not a URL");
        }
        throw SiteUnavailable.forGood(
                "the site redirects to " + Text.quoted(location) + "; if you trust that, give it as the base URL");
    }

    private static String siteOf(URI uri) {
        return uri.getScheme() + " " + uri.getHost().toLowerCase(Locale.ROOT).replaceFirst("^www\\.", "") + " "
                + uri.getPort();
    }

    private HttpURLConnection open(URI uri) throws IOException, InterruptedException {
        if (asked) {
            settings.pause().lasting(settings.gap());
        }
        asked = true;
        // Unlike java.net.http on JDK 17, this times out on a body that stalls.
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        connection.setConnectTimeout(Math.toIntExact(settings.timeout().toMillis()));
        connection.setReadTimeout(Math.toIntExact(settings.timeout().toMillis()));
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", "gridledger");
        return connection;
    }
}
