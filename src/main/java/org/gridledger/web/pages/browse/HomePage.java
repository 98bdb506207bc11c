package org.gridledger.web.pages.browse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentsQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.nem.episodes.EpisodesView;
import org.gridledger.projections.nem.summaries.DataKind;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.pages.BoundForm;
import org.gridledger.web.pages.PageUrl;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;

/**
 * The market at a glance, and the incidents.
 *
 * @param market null if the episodes could not be worked out, as {@code problems} then explains
 */
public record HomePage(
        long position,
        HomeFilter filter,
        List<IncidentsView.Summary> incidents,
        @Nullable EpisodesView market,
        List<String> problems) {
    private static final int MORE_EPISODES = 30;

    /** One kind of data, and the days that have any, in order. */
    public record Held(String name, List<LocalDate> days) {}

    /** A range that is refused or too slow to search still leaves the filters and the incidents on the page. */
    static HomePage of(QueryRunner asker, long position, BoundForm<HomeFilter> form) {
        HomeFilter filter = form.value();
        List<IncidentsView.Summary> incidents = asker.ask(new IncidentsQuery()).incidents().stream()
                .sorted(Comparator.comparing(IncidentsView.Summary::from).reversed())
                .toList();
        try {
            return new HomePage(position, filter, incidents, asker.ask(filter.query()), form.problems());
        } catch (BadInput refused) {
            return new HomePage(position, filter, incidents, null, refused.problems());
        } catch (HttpProblemException tooSlow) {
            return new HomePage(position, filter, incidents, null, List.of(String.valueOf(tooSlow.getMessage())));
        }
    }

    public MarketCalendar calendar() {
        return new MarketCalendar(days(), filter);
    }

    public List<Held> held() {
        return Arrays.stream(DataKind.values())
                .map(kind -> new Held(
                        Text.capitalised(kind.words()),
                        days().stream()
                                .filter(day -> day.held().contains(kind))
                                .map(EpisodesView.Day::day)
                                .toList()))
                .toList();
    }

    /** A page at this one's pin. */
    public String pinned(PageUrl page) {
        return page.with("position", filter.position()).href();
    }

    public String replayOf(String episode) {
        return pinned(PageUrl.of("episodes", episode));
    }

    public String coverageOf(YearMonth month) {
        return pinned(PageUrl.of("ask", "coverage")
                .with("from", month.atDay(1))
                .with("to", month.plusMonths(1).atDay(1)));
    }

    /** This page with a longer list; null if it is as long as it gets. */
    public @Nullable String more() {
        return market == null || market.total() <= filter.listed() || filter.listed() == HomeFilter.MAX_LIMIT
                ? null
                : filter.address()
                                .with("limit", filter.listed() + MORE_EPISODES)
                                .href() + "#rank-" + (filter.listed() + 1);
    }

    /** The same episodes with their reasons, as a question's page that can be saved. */
    public String reasons() {
        return pinned(PageUrl.of("ask", "episodes")
                .with("from", filter.from())
                .with("to", filter.to() == null ? null : filter.to().plusDays(1))
                .with("regions", filter.region())
                .with("kinds", filter.kind() == null ? null : Text.of(filter.kind()))
                .with("limit", filter.listed()));
    }

    private List<EpisodesView.Day> days() {
        return market == null ? List.of() : market.days();
    }
}
