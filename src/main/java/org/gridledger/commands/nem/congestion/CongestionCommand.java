package org.gridledger.commands.nem.congestion;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.events.ConstraintResult;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands that each record one fact about congestion. A season holds thousands, so each has a stream of its own. */
public sealed interface CongestionCommand extends Command {
    @Doc("Record that a unit's energy offer was rebid.")
    @PublicName("record-rebid")
    record RecordRebid(
            OffsetDateTime at,
            @Doc("The unit or station.") String unit,

            @Doc("Its region. Without one, an imported DUDETAILSUMMARY tells.") @Nullable
            Region region,

            @Nullable String participant,

            @Doc("The capacity that moved between price bands.") @Nullable
            BigDecimal movedMw,

            @Doc("What moved, in your words.") @Nullable String change,

            @Doc("The participant's own explanation.") @Nullable
            String reason)
            implements CongestionCommand {
        public RecordRebid {
            BadInput.unless(
                    movedMw == null || movedMw.signum() >= 0,
                    "movedMw: give the size of the move, with no sign. Say which way it went in change.");
        }

        @Override
        public String stream() {
            return "rebid/" + unit + "/" + at;
        }
    }

    @Doc("Record a line's dynamic rating.")
    @PublicName("record-rating")
    record RecordRating(
            OffsetDateTime at,

            @Doc("The line's name, the same in each of its ratings.")
            String line,

            BigDecimal ratingMva,

            @Doc("Its region. Without one, it is listed beside every region's pricing events.") @Nullable
            Region region)
            implements CongestionCommand {
        public RecordRating {
            BadInput.unless(
                    ratingMva.signum() >= 0,
                    "ratingMva: a rating cannot be negative. Give the rating itself, not its change.");
        }

        @Override
        public String stream() {
            return "rating/" + line + "/" + at;
        }
    }

    @Doc("Record how fast a line's dynamic rating may move, from this time on.")
    @PublicName("limit-rating-change")
    record LimitRatingChange(
            OffsetDateTime at,
            String line,
            @Doc("The limit, up or down.") BigDecimal mvaPerMinute) implements CongestionCommand {
        public LimitRatingChange {
            BadInput.unless(mvaPerMinute.signum() > 0, "mvaPerMinute: give a limit above zero, like 10.");
        }

        @Override
        public String stream() {
            return "rating-limit/" + line + "/" + at;
        }
    }

    @Doc("Record your view of what caused a pricing event.")
    @PublicName("record-pricing-cause")
    record RecordPricingCause(
            OffsetDateTime at,
            Region region,

            @Doc("Any five-minute interval within the event.")
            DispatchInterval interval,

            String cause)
            implements CongestionCommand {
        @Override
        public String stream() {
            return "pricing-cause/" + region + "/" + interval;
        }
    }

    @Doc("Record that AEMO acted to limit negative residue on a flow.")
    @PublicName("record-residue-action")
    record RecordResidueAction(
            OffsetDateTime at,
            @Doc("The region that the flow left.") Region exporter,
            @Doc("The region that it entered.") Region importer,
            @Doc("What AEMO did.") String action)
            implements CongestionCommand {
        public RecordResidueAction {
            BadInput.unless(
                    exporter != importer
                            && Arrays.stream(Interconnector.values())
                                    .anyMatch(link -> link.connects(exporter) && link.connects(importer)),
                    "no interconnector runs from " + exporter + " to " + importer + ". Check the two regions.");
        }

        @Override
        public String stream() {
            return "residue-action/" + exporter + "/" + importer + "/" + at;
        }
    }

    @Doc("Record an off-line re-run of one interval's dispatch, to set beside the published result.")
    @PublicName("record-dispatch-rerun")
    record RecordDispatchRerun(
            OffsetDateTime at,
            @Doc("The end of the five-minute interval.") DispatchInterval interval,
            @Doc("What was changed for the re-run.") String change,
            @Doc("$/MWh by region.") @Nullable Map<Region, BigDecimal> prices,

            @Doc("MW by interconnector, such as NSW1-QLD1.") @Nullable
            Map<String, BigDecimal> flows,

            @Doc("MW by unit.") @Nullable Map<String, BigDecimal> targets,

            @Doc("MW by unit, in the published result.") @Nullable
            Map<String, BigDecimal> publishedTargets,

            @Doc("Each has equation, and may have marginalValue, violationMw, lhs and rhs.") @Nullable
            List<ConstraintResult> constraints)
            implements CongestionCommand {
        public RecordDispatchRerun {
            flows = flows == null ? null : Interconnector.byId(flows);
            BadInput.unless(
                    Stream.of(prices, flows, targets).anyMatch(results -> results != null && !results.isEmpty())
                            || (constraints != null && !constraints.isEmpty()),
                    "the re-run has no result. Give prices, flows, targets or constraints.");
        }

        @Override
        public String stream() {
            return "dispatch-rerun/" + interval;
        }
    }
}
