package org.gridledger.commands.nem.publication;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.NumberBounds;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.NoticeEvent;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.BadInput;
import org.gridledger.text.Identifiers;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Commands that enter one of AEMO's publications. */
public sealed interface PublicationCommand extends Command {

    @Doc("Record results of a dispatch run.")
    @PublicName("publish-dispatch")
    record PublishDispatch(
            OffsetDateTime at,
            @Doc("The end of the five-minute interval.") DispatchInterval interval,
            @Doc("$/MWh by region.") @Nullable Map<Region, BigDecimal> prices,

            @Doc("MW by interconnector, such as NSW1-QLD1.") @Nullable
            Map<String, BigDecimal> flows,

            @Doc("Each has equation, and may have marginalValue, violationMw, lhs and rhs.") @Nullable
            List<ConstraintResult> constraints,

            @Doc("Whether the over-constrained dispatch re-run happened.") @Nullable
            Boolean overConstrained)
            implements PublicationCommand {
        public PublishDispatch {
            flows = flows == null ? null : Interconnector.byId(flows);
        }

        @Override
        public String stream() {
            return "dispatch/" + interval;
        }
    }

    @Doc("Record spot prices: for a half hour before 1 October 2021, and for five minutes since.")
    @PublicName("publish-spot-price")
    record PublishSpotPrice(
            OffsetDateTime at,
            @Doc("The end of the trading interval.") TradingInterval interval,
            @Doc("$/MWh by region.") Map<Region, BigDecimal> prices)
            implements PublicationCommand {
        public PublishSpotPrice {
            BadInput.unless(!prices.isEmpty(), "prices: give at least one, like NSW1=50.");
        }

        @Override
        public String stream() {
            return "spot-price/" + interval;
        }
    }

    @Doc("Record a condition that no imported notice gives. To end one, record it again with the same from.")
    @PublicName("record-condition")
    record RecordCondition(
            OffsetDateTime at,
            ConditionKind kind,
            List<Region> regions,
            @Doc("When it began.") OffsetDateTime from,

            @Doc("When it ended, if that is known.") @Nullable
            OffsetDateTime to,

            @Doc("1, 2 or 3, for a lack of reserve or a minimum system load.") @Nullable
            Integer level,

            @Doc("What tells it from others of its kind, such as the lines or the unit.") @Nullable
            String subject)
            implements PublicationCommand {
        public RecordCondition {
            BadInput.unless(
                    kind != ConditionKind.SCHEDULING_ERROR,
                    "kind: record a scheduling error with declare-scheduling-error, which says who declared it.");
            BadInput.unless(!regions.isEmpty(), "regions: give at least one, like VIC1.");
            BadInput.unless(
                    to == null || new IntervalRange(from, to).to().isAfter(from), "to must be later than from.");
            BadInput.unless(
                    kind.hasLevels() ? level != null && level >= 1 && level <= 3 : level == null,
                    kind.hasLevels()
                            ? "level: give 1, 2 or 3 for " + Text.of(kind) + "."
                            : "level: " + Text.of(kind) + " has no levels. Leave it out.");
        }

        @Override
        public String stream() {
            return "conditions";
        }
    }

    @Doc("Record a trip and what it lost. To say that nothing was lost, give losses of 0 and no plant.")
    @PublicName("record-trip")
    record RecordTrip(
            OffsetDateTime at,
            List<Region> regions,

            @Doc("When it happened, if it was reported later.") @Nullable
            OffsetDateTime occurredAt,

            @Doc("The units or lines that tripped.") @Nullable
            List<String> plant,

            @Doc("The generation lost: 0 for none, and left out if it is not known.") @Nullable
            BigDecimal generationMw,

            @Doc("The customer load lost: 0 for none, and left out if it is not known.") @Nullable
            BigDecimal loadMw,

            @Doc("When the plant or the load was restored.") @Nullable
            OffsetDateTime restoredAt)
            implements PublicationCommand {
        public RecordTrip {
            BadInput.unless(!regions.isEmpty(), "regions: give at least one, like VIC1.");
            NumberBounds.notNegative("generationMw", generationMw);
            NumberBounds.notNegative("loadMw", loadMw);
            BadInput.unless(
                    restoredAt == null || restoredAt.isAfter(occurredAt == null ? at : occurredAt),
                    "restoredAt: it must be later than the trip. If the trip came before at, give occurredAt.");
        }

        @Override
        public String stream() {
            return "conditions";
        }
    }

    @Doc(
            "Say that you have read a notice, and have recorded with other commands whatever it says. This ends its doubt.")
    @PublicName("settle-notice")
    record SettleNotice(
            OffsetDateTime at,
            @Doc("The notice's number.") String notice,
            @Doc("What it says, and how that is recorded.") String reason)
            implements PublicationCommand {
        public SettleNotice {
            notice = Identifiers.plain(notice);
        }

        @Override
        public String stream() {
            return NoticeEvent.streamOf(notice);
        }
    }

    @Doc("Record that a market notice was issued.")
    @PublicName("issue-notice")
    record IssueNotice(
            OffsetDateTime at,
            @Doc("The notice's number.") String notice,
            @Doc("The notice's heading.") String subject) implements PublicationCommand {
        /** The notice's number, however a spreadsheet saved it. */
        String number() {
            return Identifiers.plain(notice);
        }

        @Override
        public IssueNotice asHashed() {
            return new IssueNotice(at, number(), subject);
        }

        @Override
        public String stream() {
            return NoticeEvent.streamOf(number());
        }
    }
}
