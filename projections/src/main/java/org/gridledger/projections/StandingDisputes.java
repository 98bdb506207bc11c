package org.gridledger.projections;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.text.Text;

/** The disputes that stand against the events that an answer rests on. A disputed event still counts. */
public final class StandingDisputes {
    private StandingDisputes() {}

    /** The same, as the doubts of a figure that rests on those events. */
    public static List<Doubt> doubts(History history, Stream<Evidence> cited) {
        return against(
                        history,
                        cited.filter(event ->
                                !history.amendments().of(event.position()).isEmpty()))
                .stream()
                .map(Doubt::of)
                .toList();
    }

    public static List<Finding> against(History history, Stream<Evidence> cited) {
        return Evidence.merged(cited).stream()
                .sorted(Comparator.comparingLong(Evidence::position))
                .flatMap(target -> history.amendments().disputesOf(target.position()).stream()
                        .map(dispute -> new Finding(
                                "disputed",
                                "Event #" + target.position() + " still counts, but #" + dispute.position()
                                        + " disputes it. "
                                        + Text.sentence(dispute.event().reason()),
                                List.of(target, Evidence.of(dispute)))))
                .toList();
    }
}
