package org.gridledger.projections.nem.reruns;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.Recorded;
import org.gridledger.events.StudyEvent;
import org.gridledger.events.StudyEvent.DispatchRerunRecorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.jspecify.annotations.Nullable;

@Doc("Set off-line re-runs of dispatch beside the published results.")
public record RerunsQuery(
        @Nullable String incident,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to) implements Query<RerunsView> {
    @Override
    public RerunsView answer(History history) {
        return new RerunsView(
                history.position(),
                incident,
                rerunsIn(history, QueryWindow.of(history, incident, from, to)).stream()
                        .map(rerun -> RerunComparison.of(history, rerun))
                        .toList());
    }

    static List<Recorded<DispatchRerunRecorded>> rerunsIn(History history, QueryWindow window) {
        Stream<Recorded<DispatchRerunRecorded>> inWindow =
                history.select(StudyEvent.RERUNS.during(window.range()), DispatchRerunRecorded.class).stream()
                        .filter(rerun -> rerun.event().concerns(window.scope()));
        Stream<Recorded<DispatchRerunRecorded>> named = Stream.ofNullable(window.incident())
                .flatMap(name -> history.select(Tag.incident(name), DispatchRerunRecorded.class).stream());
        return Stream.concat(inWindow, named)
                .distinct()
                .sorted(Recorded.IN_TIME_ORDER)
                .toList();
    }
}
