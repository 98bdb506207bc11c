package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.text.PublicName;

/** What an author adds in reviewing congestion. */
@PublicName("StudyEvent")
public sealed interface StudyEvent extends CongestionEvent {
    Topic CAUSES = new Topic("pricing-causes");
    Topic RERUNS = new Topic("dispatch-reruns");

    /** An author's view of why a pricing event happened. The product never asserts one. */
    @EventType("pricing-cause-recorded")
    @PublicName("PricingCauseRecorded")
    record PricingCauseRecorded(OffsetDateTime at, Region region, DispatchInterval interval, String cause)
            implements StudyEvent {
        @Override
        public List<Tag> tags() {
            return List.of(CAUSES.at(interval), Topic.TIMELINE.at(interval));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(List.of(region));
        }

        @Override
        public String describe() {
            return "Cause of the " + region + " price at " + interval.plain() + ": " + cause;
        }
    }

    /** What AEMO did about negative residue, from a source other than its notices and tables. */
    @EventType("residue-action-recorded")
    @PublicName("ResidueActionRecorded")
    record ResidueActionRecorded(OffsetDateTime at, Region exporter, Region importer, String action)
            implements StudyEvent {
        @Override
        public List<Tag> tags() {
            return List.of(MarketTableEvent.NEGATIVE_RESIDUE.at(at), Topic.TIMELINE.at(at));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(List.of(exporter, importer));
        }

        @Override
        public String describe() {
            return "Action on negative residue from " + exporter + " to " + importer + ": " + action;
        }
    }

    /**
     * Dispatch solved again off-line. It sets no price, and no view takes it for a published result.
     *
     * @param publishedTargets the units' real targets, as an author typed them
     */
    @EventType("dispatch-rerun-recorded")
    @PublicName("DispatchRerunRecorded")
    record DispatchRerunRecorded(
            OffsetDateTime at,
            DispatchInterval interval,
            String change,
            Map<Region, BigDecimal> prices,
            Map<String, BigDecimal> flows,
            Map<String, BigDecimal> targets,
            Map<String, BigDecimal> publishedTargets,
            List<ConstraintResult> constraints)
            implements StudyEvent {
        @Override
        public List<Tag> tags() {
            return List.of(RERUNS.at(interval), Topic.TIMELINE.at(interval));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(prices.keySet());
        }

        @Override
        public String describe() {
            return "Dispatch for interval " + interval.plain() + " re-run off-line: " + change;
        }
    }
}
