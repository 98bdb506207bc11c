package org.gridledger.queries.wem;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridledger.document.Document;
import org.gridledger.events.OutageKind;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.wem.facility.FacilitiesQuery;
import org.gridledger.projections.wem.facility.FacilitiesView;
import org.gridledger.projections.wem.facility.FacilityQuery;
import org.gridledger.projections.wem.facility.FacilityView;
import org.gridledger.projections.wem.outages.FacilityOutageQuery;
import org.gridledger.projections.wem.outages.FacilityOutageView;
import org.gridledger.projections.wem.schedule.ScheduleQuery;
import org.gridledger.projections.wem.schedule.ScheduleView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** Questions about facilities in the Wholesale Electricity Market. */
public final class FacilityQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of(
                                "facilities",
                                FacilitiesQuery.class,
                                FacilitiesView.class,
                                FacilityPresenter::facilities)
                        .taking("incident")
                        .at("/facilities", "/incidents/{incident}/facilities")
                        .like("facilities"),
                QueryDefinition.of("facility", FacilityQuery.class, FacilityView.class, FacilityPresenter::facility)
                        .taking("facility")
                        .at("/facilities/{facility}")
                        .like(
                                "facility generator-x",
                                "facility generator-x --from '1998-01-07 14:00' --to '1998-01-07 15:00' --format csv"),
                QueryDefinition.of(
                                "facility-outage",
                                FacilityOutageQuery.class,
                                FacilityOutageView.class,
                                OutagePresenter::outage)
                        .taking("outage")
                        .at("/facility-outages/{outage}")
                        .like(
                                "facility-outage x-line-limit",
                                "facility-outage x-line-limit --as-of '1998-01-08 10:00'"),
                QueryDefinition.of(
                                "dispatch-schedule",
                                ScheduleQuery.class,
                                ScheduleView.class,
                                SchedulePresenter::schedule)
                        .taking("facility")
                        .at("/facilities/{facility}/dispatch-schedule")
                        .like("dispatch-schedule generator-x"));
    }

    /** An incident in either market may name a facility. */
    @Override
    public boolean appliesIn(MarketTime market) {
        return true;
    }

    @Override
    public List<Document> sections(QueryRunner asker, String incident) {
        FacilitiesView named = asker.ask(new FacilitiesQuery(incident));
        WemRange window = Objects.requireNonNull(named.window());
        OffsetDateTime to = MarketTime.earlier(window.to(), window.from().plusDays(WemRange.MAX_DAYS));
        List<Document> sections = new ArrayList<>();
        for (FacilitiesView.Summary summary : named.facilities()) {
            FacilityView facility = asker.ask(new FacilityQuery(summary.facility(), window.from(), to));
            sections.add(FacilityPresenter.facility(facility));
            facility.outages().stream()
                    .filter(outage -> outage.kind() == OutageKind.CONSEQUENTIAL)
                    .forEach(outage ->
                            sections.add(OutagePresenter.outage(asker.ask(new FacilityOutageQuery(outage.outage())))));
            ScheduleView schedule = asker.ask(new ScheduleQuery(summary.facility(), window.from(), to));
            if (!schedule.intervals().isEmpty()) {
                sections.add(SchedulePresenter.schedule(schedule));
            }
        }
        return sections;
    }
}
