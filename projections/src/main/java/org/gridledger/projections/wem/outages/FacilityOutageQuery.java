package org.gridledger.projections.wem.outages;

import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.binding.InMarket;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.MissingReason;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.wem.outages.FacilityOutageView.Certification;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

@Doc("Show a WEM outage: its amendments, trigger, certification, CMAX and SMAX, and notifications.")
@InMarket(MarketTime.WEM)
public record FacilityOutageQuery(@Doc("The outage's name.") String outage) implements Query<FacilityOutageView> {
    @Override
    public FacilityOutageView answer(History history) {
        OutageHistory found = OutageHistory.find(history, outage).orElseThrow(() -> unknown(history));
        List<Certification> certifications = found.certifications().stream()
                .map(c -> new Certification(c.at(), c.event().by(), c.event().details(), List.of(Evidence.of(c))))
                .toList();
        List<OutageLimits> limits = found.isConsequential()
                ? found.terms().period().intervals().stream()
                        .map(found::limitsIn)
                        .toList()
                : List.of();
        List<TimelineEntry> entries =
                history.selectWithSuperseded(Tag.stream(FacilityOutageEvent.streamOf(outage))).stream()
                        .map(recorded -> TimelineEntry.of(history, recorded))
                        .toList();
        return new FacilityOutageView(
                history.position(),
                RuleChangeProposal.RELIEF,
                OutageSummary.of(found, history),
                certifications,
                limits,
                found.replacements(),
                OutageFindings.of(found),
                entries);
    }

    private BadInput unknown(History history) {
        Tag stream = Tag.stream(FacilityOutageEvent.streamOf(outage));
        return MissingReason.of(
                        history,
                        stream,
                        FacilityOutageEvent.FacilityOutageReported.class,
                        "the outage " + outage,
                        "reported")
                .orElseGet(() -> BadInput.notFound("there is no facility outage " + Text.quoted(outage) + "."
                        + Text.suggestion(outage, OutageHistory.namesUnder(history, FacilityEvent.REGISTER.all()))));
    }
}
