package org.gridledger.web.pages.browse;

import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/** The incidents, and the market data that the ledger holds. */
public record HomePage(
        long position, @Nullable Long pin, List<IncidentsView.Summary> incidents, List<DaysHeld.Kind> kinds) {
    /** For each month with any market data, how many of its days have some. */
    public NavigableMap<YearMonth, Long> months() {
        return kinds.stream()
                .flatMap(kind -> kind.days().stream())
                .distinct()
                .collect(Collectors.groupingBy(YearMonth::from, TreeMap::new, Collectors.counting()));
    }

    public String coverageOf(YearMonth month) {
        return PageUrl.of("ask", "coverage")
                .with("from", month.atDay(1))
                .with("to", month.plusMonths(1).atDay(1))
                .with("position", pin)
                .href();
    }
}
