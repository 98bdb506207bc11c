package org.gridledger.report.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.queries.incident.TimelineExcerpt;
import org.gridledger.queries.incident.TimelinePresenter;

/** An incident's timeline as one picture: its lanes, if it is in the NEM, and its events below them. */
public final class TimelineDrawing {
    private static final int EVENT_ROOM = 80;
    private static final int TIME_ROOM = 180;

    private TimelineDrawing() {}

    public static Drawing of(TimelineView view, LanesView lanes, String footnote) {
        String title = "Timeline: " + view.title();
        VerticalLayout layout = new VerticalLayout(TimeAxis.PAGE_WIDTH).heading(title);
        if (MarketTime.keeping(view.from()) == MarketTime.NEM) {
            layout.add(LaneDrawing.of(lanes, TimeAxis.of(lanes)));
        }
        TimelineExcerpt excerpt = TimelineExcerpt.of(view.entries());
        Table table =
                TimelinePresenter.entries(excerpt.entries(), view.localTime()).build();
        int shown = table.columns().indexOf("Source");
        List<Integer> starts = IntStream.range(0, shown)
                .mapToObj(column -> column == 0 ? 0 : EVENT_ROOM + TIME_ROOM * (column - 1))
                .toList();
        layout.row(starts, table.columns().subList(0, shown), true);
        table.rows()
                .forEach(row -> layout.row(
                        starts, row.stream().limit(shown).map(Cell::text).toList(), false));
        excerpt.leftOut().ifPresent(layout::text);
        return layout.text(footnote).finish(title);
    }
}
