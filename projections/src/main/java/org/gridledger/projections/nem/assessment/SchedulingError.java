package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.assessment.AssessmentView.GroundName;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * A scheduling error that bears on an interval or an incident.
 *
 * @param incident the incident that it was recorded in; null if it was recorded in none
 * @param regions that incident's regions; empty for the whole market
 * @param affected unknown if only constraint results that the ledger lacks could tell
 */
@PublicName("SchedulingError")
public record SchedulingError(
        GroundName ground,
        @Nullable String incident,
        List<Region> regions,
        Qualified<YesNoUnknown> affected,
        List<Evidence> evidence) {

    /** Every one that affected an interval, or may have, given the declarations for a range that holds it. */
    public static List<SchedulingError> in(
            History history, ReviewHistory review, List<DeclaredError> declarations, UnreadNotices unread) {
        DispatchInterval interval = review.interval();
        List<SchedulingError> errors = new ArrayList<>();
        for (DeclaredError declared : declarations) {
            if (!declared.range().contains(interval)) {
                continue;
            }
            BindingResult binding = declared.affects(
                    interval,
                    declared.equation() == null
                            ? null
                            : MarketResults.constraints(history, IntervalRange.of(interval))
                                    .get(interval));
            if (binding.bound() != YesNoUnknown.NO) {
                errors.add(of(declared, new Qualified<>(binding.bound(), unread.disputes()), binding.evidence()));
            }
        }
        errors.addAll(of(review.rejections()));
        return errors;
    }

    static SchedulingError of(DeclaredError declared, Qualified<YesNoUnknown> affected, List<Evidence> binding) {
        return new SchedulingError(
                declared.ground(),
                declared.incident(),
                declared.regions(),
                affected,
                Stream.concat(declared.evidence().stream(), binding.stream()).toList());
    }

    /** One for each incident that the rejections were recorded in. A rejection replaces the prices of every region. */
    static List<SchedulingError> of(List<Recorded<PriceRejected>> rejections) {
        return rejections.stream()
                .collect(Collectors.groupingBy(
                        rejection -> Optional.ofNullable(rejection.provenance().incident()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new SchedulingError(
                        GroundName.MANIFESTLY_INCORRECT_INPUT,
                        group.getKey().orElse(null),
                        List.of(),
                        Qualified.exact(YesNoUnknown.YES),
                        Evidence.of(group.getValue())))
                .toList();
    }
}
