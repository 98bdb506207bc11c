package org.gridledger.importing.nem.nemweb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Downloads what NEMWEB holds for a range: monthly archives, then daily and live reports for months not yet archived. */
public final class RangeFetcher {
    /** The monthly tables that the importer reads and that incident questions use. */
    public static final List<String> USUAL_TABLES = List.of(
            "DISPATCHPRICE",
            "DISPATCHINTERCONNECTORRES",
            "DISPATCHREGIONSUM",
            "DISPATCHCONSTRAINT",
            "TRADINGPRICE",
            "TRADINGINTERCONNECT",
            "GENCONSETINVOKE",
            "GENCONSET",
            "MARKET_PRICE_THRESHOLDS");

    /** After this many files in a row have failed, the site is taken to be down. */
    static final int MAX_FAILURES_IN_A_ROW = 3;

    /**
     * What a fetch did, by file name.
     *
     * @param missing what the site does not offer
     * @param failed what it offers but did not give
     */
    public record Fetched(
            List<String> downloaded, List<String> alreadyHeld, List<String> missing, List<String> failed) {}

    /** The files to download, and what the site lacks. */
    public record Plan(List<RemoteFile> files, List<String> missing) {}

    private final NemwebClient site;
    private final Consumer<String> progress;
    private final Map<String, List<RemoteFile>> listings = new HashMap<>();

    public RangeFetcher(NemwebClient site, Consumer<String> progress) {
        this.site = site;
        this.progress = progress;
    }

    public Plan plan(IntervalRange range, List<String> tables) throws SiteUnavailable, InterruptedException {
        BadInput.unless(range.count() > 0, "the range holds no interval. Give a later --to.");
        LocalDate first = range.first().start().toLocalDate();
        LocalDate last = range.last().start().toLocalDate();
        List<RemoteFile> files = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (YearMonth month = YearMonth.from(first);
                !month.isAfter(YearMonth.from(last));
                month = month.plusMonths(1)) {
            List<RemoteFile> archives = site.list(folderOf(month)).orElse(List.of());
            if (archives.isEmpty()) {
                addReports(
                        Collections.max(List.of(first, month.atDay(1))),
                        Collections.min(List.of(last, month.atEndOfMonth())),
                        files,
                        missing);
                continue;
            }
            for (String table : tables) {
                if (!files.addAll(archives.stream().filter(holding(table)).toList())) {
                    missing.add("The " + month + " archive of " + table);
                }
            }
        }
        // A review that starts before midnight is settled by a notice of the next day.
        if (!files.addAll(dated(NemwebClient.NOTICES, first, last.plusDays(1)))) {
            missing.add("Market notices: the site is reported to keep them for only about 60 days");
        }
        return new Plan(files, missing);
    }

    /** Downloads each file that the folder lacks, so a run that was stopped can simply be repeated. */
    public Fetched download(Plan plan, Path folder) throws InterruptedException {
        VerifiedDownload.folder(folder);
        Fetched fetched = new Fetched(new ArrayList<>(), new ArrayList<>(), plan.missing(), new ArrayList<>());
        int failuresInARow = 0;
        for (RemoteFile file : plan.files()) {
            if (Files.exists(folder.resolve(file.name()))) {
                fetched.alreadyHeld().add(file.name());
            } else if (failuresInARow >= MAX_FAILURES_IN_A_ROW) {
                fetched.failed().add(file.name() + " was not tried, since the site seems to be down.");
            } else {
                try {
                    progress.accept("Downloading " + file.name());
                    site.download(file, folder.resolve(file.name()));
                    fetched.downloaded().add(file.name());
                    failuresInARow = 0;
                } catch (SiteUnavailable fault) {
                    fetched.failed().add(String.valueOf(fault.getMessage()));
                    failuresInARow++;
                }
            }
        }
        return fetched;
    }

    private static String folderOf(YearMonth month) {
        return String.format(
                Locale.ROOT,
                "Data_Archive/Wholesale_Electricity/MMSDM/%1$d/MMSDM_%1$d_%2$02d/MMSDM_Historical_Data_SQLLoader/DATA/",
                month.getYear(),
                month.getMonthValue());
    }

    /** Archives were renamed in August 2024, and since then a table can come in several parts. */
    private static Predicate<RemoteFile> holding(String table) {
        String name = Pattern.quote(table);
        Pattern archive = Pattern.compile(
                "PUBLIC_(?:DVD_" + name + "_|ARCHIVE#" + name + "#FILE\\d+#)\\d{12}\\.zip", Pattern.CASE_INSENSITIVE);
        return file -> archive.matcher(file.name()).matches();
    }

    private void addReports(LocalDate first, LocalDate last, List<RemoteFile> files, List<String> missing)
            throws SiteUnavailable, InterruptedException {
        List<Integer> lacking = new ArrayList<>();
        for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
            if (!files.addAll(dated(NemwebClient.DAILY_DISPATCH, day, day))
                    && !files.addAll(dated(NemwebClient.LIVE_DISPATCH, day, day))) {
                lacking.add(day.getDayOfMonth());
            }
        }
        if (!lacking.isEmpty()) {
            boolean whole = lacking.size() == first.lengthOfMonth();
            missing.add("Dispatch results for " + YearMonth.from(first)
                    + (whole ? "" : (lacking.size() == 1 ? ", day " : ", days ") + Text.list(lacking)));
        }
    }

    private List<RemoteFile> dated(String folder, LocalDate first, LocalDate last)
            throws SiteUnavailable, InterruptedException {
        List<RemoteFile> listed = listings.get(folder);
        if (listed == null) {
            listed = site.list(folder).orElse(List.of());
            listings.put(folder, listed);
        }
        return listed.stream()
                .filter(file -> file.day()
                        .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                        .isPresent())
                .toList();
    }
}
