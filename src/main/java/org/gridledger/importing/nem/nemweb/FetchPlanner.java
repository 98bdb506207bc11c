package org.gridledger.importing.nem.nemweb;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.text.Text;

/** Chooses the files that NEMWEB lists for a range: monthly archives, then daily and live reports for months not yet archived. */
final class FetchPlanner {
    private static final String ARCHIVES = "Data_Archive/Wholesale_Electricity/MMSDM/";
    private static final String NOTICE_TABLE = "MARKETNOTICEDATA";

    /** AEMO archives these by the month of change, and leaves no file for a month with none. */
    private static final Pattern ONLY_WHEN_CHANGED = Pattern.compile("SPD\\w+CONSTRAINT");

    private final NemwebClient site;
    private final List<String> tables;
    private final Map<String, List<RemoteFile>> listings = new HashMap<>();
    private final Set<RemoteFile> files = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    FetchPlanner(NemwebClient site, List<String> tables) {
        this.site = site;
        this.tables =
                tables.stream().map(table -> table.toUpperCase(Locale.ROOT)).toList();
    }

    RangeFetcher.Plan plan(LocalDate first, LocalDate last) throws SiteUnavailable, InterruptedException {
        List<YearMonth> withoutNotices = new ArrayList<>();
        for (YearMonth month = YearMonth.from(first);
                !month.isAfter(YearMonth.from(last));
                month = month.plusMonths(1)) {
            LocalDate from = Collections.max(List.of(first, month.atDay(1)));
            LocalDate to = Collections.min(List.of(last, month.atEndOfMonth()));
            List<RemoteFile> archives = listed(tablesFolderOf(month));
            if (!archives.isEmpty()) {
                addTables(month, archives);
            } else if (addWholeMonth(month)) {
                continue;
            } else {
                addReports(from, to);
            }
            if (!add(holding(NOTICE_TABLE, archives))
                    && dated(NemwebClient.NOTICES, from, to).isEmpty()) {
                withoutNotices.add(month);
            }
        }
        // A review that starts before midnight is settled by a notice, and a revision, of the next day.
        add(dated(NemwebClient.NOTICES, first, last.plusDays(1)));
        for (String folder : NemwebClient.LIVE_REVISIONS) {
            add(dated(folder, first, last.plusDays(1)));
        }
        add(dated(NemwebClient.MONTHLY_REVISIONS, first.withDayOfMonth(1), last.plusDays(1)));
        if (!withoutNotices.isEmpty()) {
            missing.add(
                    "Market notices for " + Text.list(withoutNotices)
                            + ": the monthly archives have none after July 2024, and the site keeps the rest for about 60 days");
        }
        return new RangeFetcher.Plan(List.copyOf(files), missing, notes);
    }

    private void addTables(YearMonth month, List<RemoteFile> archives) {
        for (String table : tables) {
            if (add(holding(table, archives))) {
                continue;
            }
            if (ONLY_WHEN_CHANGED.matcher(table).matches()) {
                notes.add("There is no " + month + " archive of " + table
                        + ": AEMO leaves none for a month in which it did not change.");
            } else {
                missing.add("The " + month + " archive of " + table);
            }
        }
    }

    /** Later months have such a zip too, but of up to 50 GB, and their tables can be had one by one. */
    private boolean addWholeMonth(YearMonth month) throws SiteUnavailable, InterruptedException {
        if (!AemoFile.isArchivedWhole(month)) {
            return false;
        }
        List<RemoteFile> whole = listed(ARCHIVES + month.getYear() + "/").stream()
                .filter(file -> file.name().equalsIgnoreCase(AemoFile.wholeArchiveOf(month)))
                .toList();
        whole.forEach(zip ->
                notes.add(zip.name() + (zip.bytes() > 0 ? " is " + RemoteFile.size(zip.bytes()) : " is about 2 GB")
                        + ": before 2015, AEMO offers a month only as one zip of all its tables."));
        return add(whole);
    }

    private void addReports(LocalDate first, LocalDate last) throws SiteUnavailable, InterruptedException {
        List<Integer> lacking = new ArrayList<>();
        for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
            if (!add(dated(NemwebClient.DAILY_DISPATCH, day, day))
                    && !add(dated(NemwebClient.LIVE_DISPATCH, day, day))) {
                lacking.add(day.getDayOfMonth());
            }
            // A week's trading reports are named by its first day.
            if ((tables.contains("TRADINGPRICE") || tables.contains("TRADINGINTERCONNECT"))
                    && !add(dated(NemwebClient.WEEKLY_TRADING, day.minusDays(6), day))) {
                add(dated(NemwebClient.LIVE_TRADING, day, day));
            }
        }
        if (!lacking.isEmpty()) {
            boolean whole = lacking.size() == first.lengthOfMonth();
            missing.add("Dispatch results for " + YearMonth.from(first)
                    + (whole ? "" : (lacking.size() == 1 ? ", day " : ", days ") + Text.list(lacking)));
        }
    }

    /** Gives whether there were any. */
    private boolean add(List<RemoteFile> found) {
        files.addAll(found);
        return !found.isEmpty();
    }

    private static String tablesFolderOf(YearMonth month) {
        return String.format(
                Locale.ROOT,
                "%1$s%2$d/MMSDM_%2$d_%3$02d/MMSDM_Historical_Data_SQLLoader/DATA/",
                ARCHIVES,
                month.getYear(),
                month.getMonthValue());
    }

    private static List<RemoteFile> holding(String table, List<RemoteFile> archives) {
        return archives.stream()
                .filter(file ->
                        file.isZip() && MonthlyArchive.tableIn(file.name()).equals(Optional.of(table)))
                .toList();
    }

    private List<RemoteFile> dated(String folder, LocalDate first, LocalDate last)
            throws SiteUnavailable, InterruptedException {
        return listed(folder).stream()
                .filter(file -> file.day()
                        .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                        .isPresent())
                .toList();
    }

    private List<RemoteFile> listed(String folder) throws SiteUnavailable, InterruptedException {
        List<RemoteFile> listed = listings.get(folder);
        if (listed == null) {
            listed = site.list(folder).orElse(List.of());
            listings.put(folder, listed);
        }
        return listed;
    }
}
