package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The review of an interval's prices for a manifestly incorrect input (NER 3.9.2B). */
@PublicName("ReviewEvent")
public sealed interface ReviewEvent extends Event {
    Topic TOPIC = new Topic("reviews");

    static String streamOf(DispatchInterval interval) {
        return "review/" + interval;
    }

    /** A step in the review of one interval. Each shows that the interval was subject to review. */
    @PublicName("org.gridledger.events.ReviewEvent.Step")
    sealed interface Step extends ReviewEvent {
        DispatchInterval interval();

        @Override
        default String stream() {
            return streamOf(interval());
        }

        @Override
        default List<Tag> tags() {
            return List.of(TOPIC.at(interval()), Topic.TIMELINE.at(interval()));
        }
    }

    /**
     * An interval was flagged.
     *
     * @param grounds the clauses that AEMO's notice lists
     * @param inferred whether this was worked out from an archive row, which shows only the review's end
     */
    @EventType("review-triggered")
    @PublicName("ReviewTriggered")
    record ReviewTriggered(
            OffsetDateTime at,
            DispatchInterval interval,
            List<String> grounds,
            boolean inferred,
            @Nullable String notice)
            implements Step {
        @Override
        public String describe() {
            return "Interval " + interval.plain() + " subject to review"
                    + (inferred ? " (time inferred: the archive shows only how the review ended)" : "");
        }
    }

    @EventType("price-confirmed")
    @PublicName("PriceConfirmed")
    record PriceConfirmed(
            OffsetDateTime at,
            DispatchInterval interval,
            @Nullable String notice) implements Step {
        @Override
        public String describe() {
            return "Prices confirmed for interval " + interval.plain();
        }
    }

    /** Prices were rejected. AEMO's tables do not say which input was incorrect. */
    @EventType("price-rejected")
    @PublicName("PriceRejected")
    record PriceRejected(
            OffsetDateTime at,
            DispatchInterval interval,
            @Nullable String input,
            @Nullable String notice) implements Step {
        @Override
        public String describe() {
            return "Prices rejected for interval " + interval.plain()
                    + (input == null ? "" : "; manifestly incorrect input: " + input);
        }
    }

    /**
     * Someone vouches for the reviews in a range.
     *
     * @param listed true: exactly {@code reviewed} were reviewed; false: the ledger's own reviews are complete
     */
    @EventType("reviews-attested")
    @PublicName("ReviewsAttested")
    record ReviewsAttested(
            OffsetDateTime at,
            DispatchInterval firstInterval,
            DispatchInterval lastInterval,
            boolean listed,
            List<DispatchInterval> reviewed)
            implements ReviewEvent {
        public IntervalRange range() {
            return IntervalRange.of(firstInterval, lastInterval);
        }

        /** The intervals that it counts for, since nobody can vouch for one that has not begun. */
        public IntervalRange rangeCounted() {
            return range().begunBy(at);
        }

        @Override
        public List<Tag> tags() {
            return List.of(TOPIC.during(range()), Topic.TIMELINE.during(range()));
        }

        @Override
        public String describe() {
            String intervals = "intervals " + MarketTime.span(firstInterval.end(), lastInterval.end());
            if (!listed) {
                return "Attested: the recorded reviews of " + intervals + " are complete";
            }
            String which =
                    Text.list(reviewed.stream().map(DispatchInterval::plain).toList());
            return "Attested: of " + intervals + ", " + (reviewed.isEmpty() ? "none" : "only " + which)
                    + (reviewed.size() > 1 ? " were" : " was") + " subject to review";
        }
    }
}
