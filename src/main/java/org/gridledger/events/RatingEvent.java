package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Dynamic line ratings, and the limits on how fast they may move. */
@PublicName("RatingEvent")
public sealed interface RatingEvent extends CongestionEvent {
    Topic RATINGS = new Topic("ratings");

    @EventType("line-rated")
    @PublicName("LineRated")
    record LineRated(
            OffsetDateTime at, String line, @Nullable Region region, BigDecimal ratingMva) implements RatingEvent {
        /** One line's ratings, however its name is spaced or capitalised. */
        public static Topic topicOf(String line) {
            return new Topic("ratings/" + Text.folded(line));
        }

        @Override
        public List<Tag> tags() {
            return List.of(RATINGS.at(at), topicOf(line).at(at));
        }

        @Override
        public String describe() {
            return "Rating of " + line + ": " + Decimals.plain(ratingMva) + " MVA";
        }
    }

    /** It holds until the line's next limit. */
    @EventType("rating-limit-stated")
    @PublicName("RatingLimitStated")
    record RatingLimitStated(OffsetDateTime at, String line, BigDecimal mvaPerMinute) implements RatingEvent {
        public static Tag tagOf(String line) {
            return Tag.named("rating-limits", Text.folded(line));
        }

        @Override
        public List<Tag> tags() {
            return List.of(tagOf(line));
        }

        @Override
        public String describe() {
            return "The rating of " + line + " may move by " + Decimals.plain(mvaPerMinute) + " MVA a minute at most";
        }
    }
}
