package org.gridledger.commands.nem.congestion;

import java.math.BigDecimal;
import java.util.Map;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.congestion.CongestionCommand.LimitRatingChange;
import org.gridledger.commands.nem.congestion.CongestionCommand.RecordDispatchRerun;
import org.gridledger.commands.nem.congestion.CongestionCommand.RecordPricingCause;
import org.gridledger.commands.nem.congestion.CongestionCommand.RecordRating;
import org.gridledger.commands.nem.congestion.CongestionCommand.RecordRebid;
import org.gridledger.commands.nem.congestion.CongestionCommand.RecordResidueAction;
import org.gridledger.events.BiddingEvent.RebidSubmitted;
import org.gridledger.events.RatingEvent.LineRated;
import org.gridledger.events.RatingEvent.RatingLimitStated;
import org.gridledger.events.StudyEvent.DispatchRerunRecorded;
import org.gridledger.events.StudyEvent.PricingCauseRecorded;
import org.gridledger.events.StudyEvent.ResidueActionRecorded;
import org.jspecify.annotations.Nullable;

/** No history makes one of these facts impossible. A rating that moves too fast is recorded, and becomes a finding. */
public final class CongestionRecord extends Aggregate {
    @Decides
    void decide(RecordRebid c) {
        accept(
                c,
                new RebidSubmitted(
                        c.at(), c.unit(), c.region(), c.participant(), null, c.movedMw(), c.change(), c.reason()));
    }

    @Decides
    void decide(RecordRating c) {
        accept(c, new LineRated(c.at(), c.line(), c.region(), c.ratingMva()));
    }

    @Decides
    void decide(LimitRatingChange c) {
        accept(c, new RatingLimitStated(c.at(), c.line(), c.mvaPerMinute()));
    }

    @Decides
    void decide(RecordPricingCause c) {
        accept(c, new PricingCauseRecorded(c.at(), c.region(), c.interval(), c.cause()));
    }

    @Decides
    void decide(RecordResidueAction c) {
        accept(c, new ResidueActionRecorded(c.at(), c.exporter(), c.importer(), c.action()));
    }

    @Decides
    void decide(RecordDispatchRerun c) {
        accept(
                c,
                new DispatchRerunRecorded(
                        c.at(),
                        c.interval(),
                        c.change(),
                        orEmpty(c.prices()),
                        orEmpty(c.flows()),
                        orEmpty(c.targets()),
                        orEmpty(c.publishedTargets()),
                        orNone(c.constraints())));
    }

    private static <K> Map<K, BigDecimal> orEmpty(@Nullable Map<K, BigDecimal> given) {
        return given == null ? Map.of() : given;
    }
}
