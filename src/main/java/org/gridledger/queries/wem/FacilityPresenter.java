package org.gridledger.queries.wem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Link;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.wem.facility.FacilitiesView;
import org.gridledger.projections.wem.facility.FacilitiesView.Summary;
import org.gridledger.projections.wem.facility.FacilityView;
import org.gridledger.projections.wem.facility.FacilityView.StandingData;
import org.gridledger.projections.wem.facility.OutageRates;
import org.gridledger.projections.wem.outages.OutageSummary;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** WEM facilities, in words. */
final class FacilityPresenter {
    private FacilityPresenter() {}

    static Document facilities(FacilitiesView view) {
        Table table = Table.of("", view.facilities())
                .column("Facility", row -> Cell.named("facility", row.facility()))
                .column("Type", facility -> Cell.orUnknown(facility.type()))
                .column("Capacity MW", facility -> Cell.orUnknown(facility.maxSentOutMw()))
                .column("From", Summary::from)
                .column("To", Summary::to)
                .column("Reported outages", facility -> facility.outages().size())
                .build();
        return Document.titled("WEM facilities")
                .table(table, "None is on record. Start with record register-facility, or import AEMO's outage table.")
                .build();
    }

    static Document facility(FacilityView view) {
        Document.Builder document = Document.titled("Facility " + view.facility())
                .detail("Range", MarketTime.span(view.from(), view.to()))
                .detail("Follows", view.proposal())
                .table(standing(view.standingData()))
                .table(outages(view.outages()))
                .table(QuantityTables.stretches(view.intervals()), "No trading interval starts in this range.")
                .sheet(QuantityTables.sheet(view.intervals()));
        rates(view.rates(), document);
        document.bullets("What is missing", view.missing());
        OutagePresenter.findings(view.findings(), document);
        Stream<List<Evidence>> cited = Stream.of(
                        view.standingData().stream().map(StandingData::evidence),
                        view.outages().stream().map(OutageSummary::allEvidence),
                        QuantityTables.cited(view.intervals()),
                        view.findings().stream().map(Finding::evidence))
                .flatMap(lists -> lists);
        return document.evidence(cited.flatMap(List::stream)).build();
    }

    private static Table standing(List<StandingData> versions) {
        return Table.of("Standing data, MW", versions)
                .column("From", version -> version.data().from())
                .column("Type", version -> version.data().facilityType())
                .column("Maximum", version -> version.data().maxSentOutMw())
                .column("Credits", version -> version.data().capacityCredits())
                .column("At 41 °C", version -> version.data().capacityAt41Mw())
                .column("At 45 °C", version -> version.data().capacityAt45Mw())
                .column("Evidence", StandingData::evidence)
                .build();
    }

    private static Table outages(List<OutageSummary> outages) {
        return Table.of("Reported outages", outages)
                .column(
                        "Outage",
                        row -> Cell.of(row.outage())
                                .linkedTo(new Link("facility-outage", Map.of("outage", row.outage()))))
                .column("Kind", OutageSummary::kind)
                .column("When", outage -> MarketTime.span(outage.from(), outage.to()))
                .column("De-rating", OutagePresenter::derating)
                .column("Status", OutagePresenter::status)
                .column("Cause", OutageSummary::cause)
                .column("Evidence", OutageSummary::allEvidence)
                .build();
    }

    private static void rates(OutageRates rates, Document.Builder document) {
        document.heading("Outage rates")
                .detail("Planned", percent(rates.plannedPercent()))
                .detail("Forced", percent(rates.forcedPercent()))
                .detail(
                        "Over",
                        Text.count(rates.intervals(), "interval")
                                + (rates.leftOutIntervals() == 0
                                        ? ""
                                        : ", leaving out " + Text.count(rates.leftOutIntervals(), "interval")
                                                + " with no known rate"))
                .detail("Formula", rates.formula() + " RC_2014_03 proposes the quantities, but gives no formula.");
    }

    private static String percent(Qualified<BigDecimal> percent) {
        return percent.text(known -> Decimals.plain(known.round(new MathContext(4))) + "%");
    }
}
