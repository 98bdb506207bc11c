package org.gridledger.importing.nem.nemweb;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.text.Text;

/** Chooses the files that NEMWEB lists for a range: monthly archives, then daily and live reports for months not yet archived. */
final class FetchPlanner {
    private static final String ARCHIVES = "Data_Archive/Wholesale_Electricity/MMSDM/";
    private static final String NOTICE_TABLE = "MARKETNOTICEDATA";

    /** AEMO archives these by the month of change, and leaves no file for a month with none. */
    private static final Pattern ONLY_WHEN_CHANGED = Pattern.compile("SPD\\w+CONSTRAINT");

    private static final int MAX_DAYS_NAMED = 5;
    private static final int MONTHS_NOT_YET_ARCHIVED = 2;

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

    RangeFetcher.Plan plan(IntervalRange range, Set<OptionalData> optional)
            throws SiteUnavailable, InterruptedException {
        LocalDate first = range.first().day();
        LocalDate last = range.last().day();
        List<YearMonth> withoutNotices = new ArrayList<>();
        for (YearMonth month = YearMonth.from(first);
                !month.isAfter(YearMonth.from(last));
                month = month.plusMonths(1)) {
            LocalDate from = Collections.max(List.of(first, month.atDay(1)));
            LocalDate to = Collections.min(List.of(last, month.atEndOfMonth()));
            List<RemoteFile> archives = listed(tablesFolderOf(month));
            if (!archives.isEmpty()) {
                addTables(month, archives, tables);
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
        for (OptionalData kind : optional) {
            addOptional(kind, range);
        }
        return new RangeFetcher.Plan(List.copyOf(files), missing, notes);
    }

    private void addOptional(OptionalData kind, IntervalRange range) throws SiteUnavailable, InterruptedException {
        Set<RemoteFile> before = Set.copyOf(files);
        List<LocalDate> tradingDays =
                TradingDay.in(range).stream().map(TradingDay::date).toList();
        if (kind == OptionalData.REGISTRY) {
            addRegistry(YearMonth.from(range.last().day()));
        } else if (kind == OptionalData.PRICE_SETTERS) {
            addPriceSetters(tradingDays);
        }
        for (OptionalData.Report report : kind.reports()) {
            Map<YearMonth, List<LocalDate>> months = (report.byTradingDay() ? tradingDays : range.days())
                    .stream().collect(Collectors.groupingBy(YearMonth::from, TreeMap::new, Collectors.toList()));
            for (List<LocalDate> days : months.values()) {
                addDaysOrMonth(kind, report, days, range);
            }
        }
        List<RemoteFile> added =
                files.stream().filter(file -> !before.contains(file)).toList();
        if (!added.isEmpty()) {
            notes.add(Text.capitalised(Text.plain(kind)) + ": " + Text.count(added.size(), "file") + ", of "
                    + RemoteFile.size(bytesOf(added)) + ".");
        }
    }

    /** Takes the reports of some days of one month, unless the site lacks one of them or the month's tables are smaller. */
    private void addDaysOrMonth(
            OptionalData kind, OptionalData.Report report, List<LocalDate> days, IntervalRange range)
            throws SiteUnavailable, InterruptedException {
        Set<RemoteFile> reports = new LinkedHashSet<>();
        List<LocalDate> lacking = new ArrayList<>();
        for (LocalDate day : days) {
            List<RemoteFile> own = report.archivedDays() == 0
                    ? List.of()
                    : dated(report.archive(), day.minusDays(report.archivedDays() - 1L), day);
            own = own.isEmpty() ? dated(report.live(), day, day) : own;
            reports.addAll(own);
            if (own.isEmpty()) {
                lacking.add(day);
            }
        }
        // DISPATCHLOAD is archived by the calendar's months, and offers by those of their trading days.
        YearMonth month = YearMonth.from(days.get(0));
        Set<YearMonth> months = kind != OptionalData.TARGETS
                ? Set.of(month)
                : new IntervalRange(
                                new TradingDay(days.get(0)).start(),
                                new TradingDay(days.get(days.size() - 1))
                                        .range()
                                        .to())
                        .within(range).days().stream()
                                .map(YearMonth::from)
                                .collect(Collectors.toCollection(TreeSet::new));
        List<RemoteFile> archives = new ArrayList<>();
        boolean archived = true;
        for (YearMonth each : months) {
            for (String names : report.tables()) {
                List<RemoteFile> listed = listed(folderOf(each, report.monthlyFolder()));
                List<RemoteFile> own = Stream.of(names.split("\\|"))
                        .flatMap(table -> holding(table, listed).stream())
                        .toList();
                archives.addAll(own);
                archived &= !own.isEmpty();
            }
        }
        if (archived && (!lacking.isEmpty() || bytesOf(archives) < bytesOf(reports))) {
            add(archives);
            return;
        }
        files.addAll(reports);
        if (!lacking.isEmpty() && !AemoFile.isArchivedWhole(month)) {
            missing.add(
                    Text.capitalised(Text.plain(kind)) + " for " + Text.firstFew(lacking, MAX_DAYS_NAMED, "other day")
                            + (kind == OptionalData.OFFERS
                                    ? ". AEMO archived no BIDPEROFFER_D for most of 2021 to 2024; the same offers are among the rebids"
                                    : ""));
        }
    }

    /** Each month's tables hold their whole history, so those of the last month that is archived will do. */
    private void addRegistry(YearMonth month) throws SiteUnavailable, InterruptedException {
        for (int back = 0; back <= MONTHS_NOT_YET_ARCHIVED; back++) {
            List<RemoteFile> archives = listed(tablesFolderOf(month.minusMonths(back)));
            if (!archives.isEmpty()) {
                addTables(month.minusMonths(back), archives, OptionalData.REGISTRY_TABLES);
                return;
            }
        }
        if (!AemoFile.isArchivedWhole(month)) {
            missing.add("The registry of units for " + month);
        }
    }

    private void addPriceSetters(List<LocalDate> days) throws SiteUnavailable, InterruptedException {
        List<LocalDate> lacking = new ArrayList<>();
        for (LocalDate day : days) {
            String folder = String.format(
                    Locale.ROOT,
                    "Data_Archive/Wholesale_Electricity/NEMDE/%1$d/NEMDE_%1$d_%2$02d/NEMDE_Market_Data/NEMDE_Files/",
                    day.getYear(),
                    day.getMonthValue());
            if (!add(dated(folder, day, day))) {
                lacking.add(day);
            }
        }
        if (!lacking.isEmpty()) {
            missing.add("Price setters for " + Text.firstFew(lacking, MAX_DAYS_NAMED, "other day"));
        }
    }

    private static long bytesOf(Collection<RemoteFile> some) {
        return some.stream().mapToLong(RemoteFile::bytes).sum();
    }

    private void addTables(YearMonth month, List<RemoteFile> archives, List<String> wanted) {
        for (String table : wanted) {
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
        return folderOf(month, "DATA");
    }

    private static String folderOf(YearMonth month, String name) {
        return String.format(
                Locale.ROOT,
                "%1$s%2$d/MMSDM_%2$d_%3$02d/MMSDM_Historical_Data_SQLLoader/%4$s/",
                ARCHIVES,
                month.getYear(),
                month.getMonthValue(),
                name);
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
