package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.LaneMark.Kind;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.reviews.ReviewStretch;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Each reviewed interval, between runs that were not reviewed or are unknown: a blank would read as "no". */
final class ReviewTrack {
    private ReviewTrack() {}

    static Track of(History history, ZoomedRange zoom) {
        List<LaneMark> marks = new ArrayList<>();
        ReviewStretch.during(history, zoom.range()).forEach(stretch -> {
            ReviewHistory review = stretch.first();
            Kind kind = kindOf(review);
            DispatchInterval interval = review.interval();
            if (kind == Kind.UNKNOWN && !interval.start().isBefore(zoom.knownTo())) {
                return;
            }
            // An unknown day is shown only as far as the intervals that had begun.
            OffsetDateTime end = kind == Kind.UNKNOWN
                    ? MarketTime.earlier(
                            stretch.last().interval().end(),
                            DispatchInterval.containing(zoom.knownTo().minusSeconds(1))
                                    .end())
                    : stretch.last().interval().end();
            LaneMark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
            if (last != null
                    && last.kind() == kind
                    && (kind == Kind.UNKNOWN || kind == Kind.NOT_REVIEWED)
                    && last.to().isEqual(interval.start())) {
                marks.set(marks.size() - 1, LaneMark.closed(kind, last.label(), last.from(), end, last.evidence()));
            } else {
                marks.add(
                        LaneMark.closed(kind, Text.plain(kind), interval.start(), end, Evidence.of(review.grounds())));
            }
        });
        return new Track("", marks);
    }

    private static Kind kindOf(ReviewHistory review) {
        ReviewOutcome outcome = review.outcome();
        if (outcome == null) {
            return review.subjectToReview() == YesNoUnknown.NO ? Kind.NOT_REVIEWED : Kind.UNKNOWN;
        }
        return switch (outcome) {
            case PENDING -> Kind.PENDING;
            case CONFIRMED -> Kind.CONFIRMED;
            case REJECTED -> Kind.REJECTED;
            case LAPSED -> Kind.LAPSED;
            case UNRECORDED -> Kind.OUTCOME_UNRECORDED;
        };
    }
}
