package org.gridledger.projections.wem.outages;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Derating;
import org.gridledger.events.OutageKind;
import org.gridledger.events.OutageTerms;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * An outage as it now stands.
 *
 * @param deratingMw for each interval that is not in {@code ownFigures}; null if it is derived from metered energy
 * @param counts false once it is cancelled, or its trigger was cancelled before it started
 */
@PublicName("OutageSummary")
public record OutageSummary(
        String outage,
        String facility,
        OutageKind kind,
        OutageHistory.Status status,
        boolean counts,
        OffsetDateTime from,
        OffsetDateTime to,
        @Nullable BigDecimal deratingMw,
        List<Derating> ownFigures,
        String cause,
        @Nullable TriggeringOutage trigger,
        List<Evidence> evidence) {

    /** Its status may rest on its trigger's record too. */
    public List<Evidence> allEvidence() {
        return Evidence.merged(
                Stream.concat(evidence.stream(), trigger == null ? Stream.empty() : trigger.evidence().stream()));
    }

    public static OutageSummary of(OutageHistory outage, History history) {
        OutageTerms terms = outage.terms();
        List<Derating> own = terms.ownFigures().entrySet().stream()
                .filter(figure -> terms.period().contains(figure.getKey()))
                .map(figure -> new Derating(figure.getKey(), figure.getValue()))
                .toList();
        return new OutageSummary(
                outage.name(),
                terms.facility(),
                terms.kind(),
                outage.status(history.now()),
                !outage.isCalledOff(),
                terms.period().from(),
                terms.period().to(),
                terms.deratingMw(),
                own,
                terms.cause(),
                outage.trigger(),
                outage.evidence());
    }
}
