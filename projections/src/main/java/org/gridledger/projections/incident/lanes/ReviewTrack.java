package org.gridledger.projections.incident.lanes;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.gridledger.projections.incident.lanes.Mark.Kind;
import org.gridledger.projections.nem.reviews.Outcome;
import org.gridledger.projections.nem.reviews.Review;
import org.gridledger.projections.nem.reviews.Reviews;
import org.gridledger.text.Answer;
import org.gridledger.text.Words;

/** Each reviewed interval, between runs that were not reviewed or are unknown: a blank would read as "no". */
final class ReviewTrack {
    private ReviewTrack() {}

    static Track of(History history, Zoom zoom) {
        List<Mark> marks = new ArrayList<>();
        Reviews.during(history, zoom.range()).forEach(review -> {
            Kind kind = kindOf(review);
            DispatchInterval interval = review.interval();
            if (kind == Kind.UNKNOWN && !interval.start().isBefore(zoom.knownTo())) {
                return;
            }
            Mark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
            if (last != null
                    && last.kind() == kind
                    && (kind == Kind.UNKNOWN || kind == Kind.NOT_REVIEWED)
                    && last.to().isEqual(interval.start())) {
                marks.set(
                        marks.size() - 1,
                        Mark.closed(kind, last.label(), last.from(), interval.end(), last.evidence()));
            } else {
                marks.add(Mark.closed(
                        kind, Words.plain(kind), interval.start(), interval.end(), Evidence.of(review.grounds())));
            }
        });
        return new Track("", marks);
    }

    private static Kind kindOf(Review review) {
        Outcome outcome = review.outcome();
        if (outcome == null) {
            return review.subjectToReview() == Answer.NO ? Kind.NOT_REVIEWED : Kind.UNKNOWN;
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
