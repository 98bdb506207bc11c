package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.nem.offers.OffersQuery;
import org.gridledger.projections.nem.offers.OffersView;
import org.gridledger.projections.nem.units.UnitQuery;
import org.gridledger.projections.nem.units.UnitView;
import org.gridledger.projections.nem.units.UnitsQuery;
import org.gridledger.projections.nem.units.UnitsView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** Questions about what units did and offered. */
public final class UnitQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of("units", UnitsQuery.class, UnitsView.class, UnitsPresenter::units)
                        .taking("incident")
                        .at("/units", "/incidents/{incident}/units")
                        .like("units --from 2021-02-01 --to 2021-02-08 --regions NSW1", "units mt-piper-2014"),
                QueryDefinition.of("unit", UnitQuery.class, UnitView.class, UnitPresenter::unit)
                        .taking("unit")
                        .at("/units/{unit}")
                        .like(
                                "unit MP1 --from 2021-02-02T22:00 --to 2021-02-03T01:00",
                                "unit Murray --from 2019-05-16T06:00 --to 2019-05-16T09:00"),
                QueryDefinition.of("offers", OffersQuery.class, OffersView.class, OffersPresenter::offers)
                        .taking("interval")
                        .at("/offers/{interval}", "/offers")
                        .like(
                                "offers 2025-01-15T14:00 --region NSW1",
                                "offers 2019-05-16T07:20 --region VIC1 --price 300"));
    }

    @Override
    public List<Document> sections(QueryRunner asker, String incident) {
        UnitsView view = asker.ask(new UnitsQuery(incident));
        return view.unitsRead() + view.unregisteredUnits() == 0 && view.falls().matches(List::isEmpty)
                ? List.of()
                : List.of(UnitsPresenter.section(view));
    }
}
