package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.NoticeExcerpt;
import org.gridledger.market.nem.notice.NoticeLinks;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** AEMO's market notices, and the facts read from them that belong to no other family. */
@PublicName("NoticeEvent")
public sealed interface NoticeEvent extends Event {
    Topic TOPIC = new Topic("notices");

    /** Starts and ends of the times when dispatch does not freely set prices. */
    Topic PRICING_REGIMES = new Topic("pricing-regimes");

    static String streamOf(String notice) {
        return "notice/" + notice;
    }

    /**
     * A notice, kept whole if it was imported.
     *
     * @param noticeType AEMO's type, such as {@code PRICES UNCHANGED}
     * @param refers the notices that it mentions
     * @param cancels those whose condition it ends
     * @param retracts those that it says were published in error
     */
    @EventType("notice-issued")
    @PublicName("NoticeIssued")
    record NoticeIssued(
            OffsetDateTime at,
            String notice,
            String subject,
            @Nullable String noticeType,
            @Nullable String text,
            List<Region> regions,
            List<String> refers,
            List<String> cancels,
            List<String> retracts)
            implements NoticeEvent {

        /** The later notices that mention a notice. */
        public static Tag referringTo(String notice) {
            return Tag.named("refers", notice);
        }

        @Override
        public String stream() {
            return streamOf(notice);
        }

        @Override
        public List<Tag> tags() {
            List<Tag> tags = new ArrayList<>(List.of(TOPIC.at(at), Topic.TIMELINE.at(at)));
            Stream.of(refers, cancels, retracts)
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(n -> tags.add(referringTo(n)));
            if (!retracts.isEmpty()) {
                tags.add(Amendment.TOPIC.at(at));
            }
            return tags;
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(regions);
        }

        @Override
        public String describe() {
            return "Market notice " + notice + ": " + subject;
        }

        /** What it says beyond its subject: what was read from it, or else its opening words. */
        public @Nullable String says(NoticeReading reading) {
            if (reading.conditions().stream().anyMatch(stated -> stated.kind() == ConditionKind.RESIDUE_MANAGEMENT)) {
                return null; // The subject of one of these says it all.
            }
            String read = reading.describe();
            String says = read.isEmpty()
                    ? NoticeExcerpt.of(subject, Objects.requireNonNullElse(text, ""))
                    : reading.unread().isEmpty()
                            ? read
                            : read + " It also says: "
                                    + NoticeExcerpt.of(subject, reading.unread().replace("\n", ". ") + ".");
            return says.isEmpty() ? null : says;
        }

        /** What its own words give. */
        public NoticeReading reading() {
            return NoticeReading.of(at, noticeType, subject, Objects.requireNonNullElse(text, ""), !retracts.isEmpty());
        }

        /** Whether it could bear on a time long before it, or on a notice that {@link #referringTo} would not lead from. */
        public boolean mayReachFarBack() {
            String words = Objects.requireNonNullElse(text, "");
            return NoticeReading.mayReachFarBack(noticeType, subject, words)
                    || NoticeLinks.citedIn(subject + "\n" + words).stream()
                            .anyMatch(cited -> !refers.contains(cited) && !cited.equals(notice));
        }
    }

    /** An author has read a notice, and has recorded with other commands whatever it says. */
    @EventType("notice-settled")
    @PublicName("NoticeSettled")
    record NoticeSettled(OffsetDateTime at, String notice, String reason) implements NoticeEvent {
        @Override
        public String stream() {
            return streamOf(notice);
        }

        @Override
        public String describe() {
            return "Market notice " + notice + " read and settled by an author: " + reason;
        }
    }

    /**
     * AEMO started or stopped constraining a flow to limit negative residue.
     *
     * @param direction AEMO's name for it, such as {@code VIC1_SA1}
     */
    @EventType("residue-management-changed")
    @PublicName("ResidueManagementChanged")
    record ResidueManagementChanged(
            OffsetDateTime at, String direction, boolean started, OffsetDateTime effective, String notice)
            implements NoticeEvent {
        @Override
        public List<Tag> tags() {
            return List.of(MarketTableEvent.NEGATIVE_RESIDUE.at(effective), Topic.TIMELINE.between(at, effective));
        }

        @Override
        public String describe() {
            return "Negative residue management on " + direction + (started ? " started" : " ceased") + " at "
                    + MarketTime.plain(effective);
        }
    }

    /**
     * Prices were put under review on grounds that do not include a manifestly incorrect input. This is no review
     * under NER 3.9.2B, and nor is the confirmation that follows it.
     */
    @EventType("other-review-announced")
    @PublicName("OtherReviewAnnounced")
    record OtherReviewAnnounced(OffsetDateTime at, DispatchInterval interval, List<String> grounds, String notice)
            implements NoticeEvent {
        @Override
        public List<Tag> tags() {
            return List.of(ReviewEvent.TOPIC.at(interval), Topic.TIMELINE.at(interval));
        }

        @Override
        public String describe() {
            return "Prices for interval " + interval.plain() + " under review, but not for a manifestly incorrect input"
                    + (grounds.isEmpty() ? "" : ": " + String.join("; ", grounds));
        }
    }

    /**
     * An administered price period began or ended (NER 3.14.2).
     *
     * @param market what AEMO's subject line says it is for, such as {@code ENERGY}
     * @param effective the time as the notice writes it. Conditions are read from the notice, and never from this.
     * @param cap the administered price cap in $/MWh, if the notice gives it
     */
    @EventType("administered-pricing-changed")
    @PublicName("AdministeredPricingChanged")
    record AdministeredPricingChanged(
            OffsetDateTime at,
            Region region,
            @Nullable String market,
            boolean started,
            OffsetDateTime effective,
            @Nullable BigDecimal cap,
            @Nullable BigDecimal floor,
            String notice)
            implements NoticeEvent {
        @Override
        public List<Tag> tags() {
            return List.of(PRICING_REGIMES.at(effective), Topic.TIMELINE.between(at, effective));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(List.of(region));
        }

        /** Since five-minute settlement, a notice gives a start as the name of the first interval, which is its end. */
        private OffsetDateTime takesEffect() {
            return started && NoticeReading.namesIntervalsByEnd(effective)
                    ? effective.minusSeconds(DispatchInterval.SECONDS)
                    : effective;
        }

        @Override
        public String describe() {
            return "Administered price period in " + region + (market == null ? "" : " for " + market)
                    + (started ? " starts at " : " ends at ") + MarketTime.plain(takesEffect())
                    + (cap == null ? "" : ", capped at " + Decimals.dollars(cap));
        }
    }

    /** The spot market was suspended or resumed, from an interval onwards (NER 3.14.3 and 3.14.4). */
    @EventType("market-suspension-changed")
    @PublicName("MarketSuspensionChanged")
    record MarketSuspensionChanged(
            OffsetDateTime at, List<Region> regions, boolean suspended, DispatchInterval firstInterval, String notice)
            implements NoticeEvent {
        @Override
        public List<Tag> tags() {
            return List.of(PRICING_REGIMES.at(firstInterval), Topic.TIMELINE.between(at, firstInterval.end()));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(regions);
        }

        @Override
        public String describe() {
            return "Spot market " + (suspended ? "suspended" : "resumed") + " in " + Text.list(regions)
                    + " from interval " + firstInterval.plain();
        }
    }
}
