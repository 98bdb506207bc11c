package org.gridledger.web.pages.browse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.nem.episodes.EpisodesView.Day;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The days that hold market data, by month. Each is shaded by its most significant episode that passes the filters. */
public final class MarketCalendar {
    /** With more months than this, only one year is drawn day by day, below a row for each year. */
    private static final int MAX_MONTHS_OF_DAYS = 15;

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.US);

    private final NavigableMap<YearMonth, Map<LocalDate, Day>> months = new TreeMap<>();

    private final HomeFilter filter;

    MarketCalendar(List<Day> days, HomeFilter filter) {
        this.filter = filter;
        days.forEach(day -> months.computeIfAbsent(YearMonth.from(day.day()), any -> new TreeMap<>())
                .put(day.day(), day));
        // An episode can run for months with no data, and then only the month in which it starts is drawn.
        Set<String> drawn = new HashSet<>();
        months.values()
                .removeIf(month -> !drawn.addAll(month.values().stream()
                                .map(Day::episode)
                                .filter(Objects::nonNull)
                                .toList())
                        && month.values().stream().allMatch(day -> day.held().isEmpty()));
    }

    public boolean isEmpty() {
        return months.isEmpty();
    }

    /** The years to show as rows of months; none if every month is drawn day by day. */
    public List<Integer> years() {
        return months.size() <= MAX_MONTHS_OF_DAYS
                ? List.of()
                : months.keySet().stream().map(YearMonth::getYear).distinct().toList();
    }

    /** The months that are drawn day by day: all of a few, or else those of the year with the first-ranked episode. */
    public List<YearMonth> detailed() {
        if (years().isEmpty()) {
            return List.copyOf(months.keySet());
        }
        int year = first(months.values().stream().flatMap(days -> days.values().stream()))
                .map(day -> day.day().getYear())
                .orElse(months.lastKey().getYear());
        return months.keySet().stream().filter(month -> month.getYear() == year).toList();
    }

    /** A month's weeks from Monday, which start and end with days of the months on either side. */
    public List<List<LocalDate>> weeks(YearMonth month) {
        return month.atDay(1)
                .with(DayOfWeek.MONDAY)
                .datesUntil(month.plusMonths(1).atDay(1), Period.ofWeeks(1))
                .map(monday -> monday.datesUntil(monday.plusWeeks(1)).toList())
                .toList();
    }

    public @Nullable Day day(LocalDate date) {
        return months.getOrDefault(YearMonth.from(date), Map.of()).get(date);
    }

    /** The day of a month's first-ranked episode, or else any day that it holds. */
    public @Nullable Day highlight(YearMonth month) {
        Collection<Day> days = months.getOrDefault(month, Map.of()).values();
        return first(days.stream()).or(() -> days.stream().findFirst()).orElse(null);
    }

    public long daysHeld(YearMonth month) {
        return months.getOrDefault(month, Map.of()).values().stream()
                .filter(day -> !day.held().isEmpty())
                .count();
    }

    public static String name(YearMonth month) {
        return MONTH.format(month);
    }

    /** What is said of a day with no shade: the filters may have left its episodes out. */
    public String noEpisode() {
        return filter.region() == null && filter.kind() == null ? "no episode" : "no matching episode";
    }

    /** What follows a statement about prices. */
    public String ofRegion() {
        return filter.region() == null ? "" : " for " + filter.region();
    }

    public boolean leavesDaysOut() {
        return filter.from() != null || filter.to() != null;
    }

    /** The style that shades some days, given the one that stands for them. Nothing is known of those that were not asked about. */
    public String shade(LocalDate first, LocalDate last, @Nullable Day day) {
        if (day == null) {
            return filter.includes(first) && filter.includes(last) ? "absent" : "outside";
        }
        if (day.significance() != null) {
            return Text.of(day.significance());
        }
        return day.highestPrice() == null ? "unpriced" : "calm";
    }

    /** What the shade says, in words. */
    public String describe(LocalDate date, @Nullable Day day) {
        if (day == null) {
            return MarketTime.day(date) + (filter.includes(date) ? ": no data" : ": outside the days chosen");
        }
        return MarketTime.day(date) + ": "
                + (day.significance() == null
                        ? noEpisode() + " in the data held"
                        : day.significance().label() + ", ranked " + day.rank())
                + (day.highestPrice() == null
                        ? "; no price is held" + ofRegion()
                        : "; highest price" + ofRegion() + " " + Decimals.dollars(day.highestPrice()));
    }

    private static Optional<Day> first(Stream<Day> days) {
        return days.filter(day -> day.rank() != null)
                .min(Comparator.comparing(day -> Objects.requireNonNull(day.rank())));
    }
}
