package org.gridledger.projections.nem.conditions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.ConditionEvent.AdministeredPeriodPublished;
import org.gridledger.events.ConditionEvent.AdministeredRegionPublished;
import org.gridledger.events.ConditionEvent.ConditionRecorded;
import org.gridledger.events.ConditionEvent.SuspensionPublished;
import org.gridledger.events.ConditionEvent.SuspensionRegimePublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.market.nem.notice.NamedRegions;
import org.gridledger.projections.EnteredDeclaration;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The conditions near a range that commands and AEMO's tables give. Of a row's versions, the latest counts. */
final class RecordedConditions {
    private final History history;
    private final List<ConditionDraft> drafts = new ArrayList<>();
    private final List<ConditionRemark> remarks = new ArrayList<>();

    RecordedConditions(History history, IntervalRange range) {
        this.history = history;
        List<Recorded<ConditionEvent>> near = history.select(
                ConditionEvent.TOPIC.between(
                        range.from().minus(ReadNotice.MARGIN), range.to().plus(ReadNotice.MARGIN)),
                ConditionEvent.class);
        Recorded.only(ConditionRecorded.class, near).forEach(this::addCommand);
        Recorded.only(AdministeredPeriodPublished.class, near).stream()
                .map(row -> row.event().priceEvent())
                .distinct()
                .forEach(id -> addAdministered(id, range));
        Recorded.only(SuspensionPublished.class, near).stream()
                .map(row -> row.event().suspension())
                .distinct()
                .forEach(this::addSuspension);
        EnteredDeclaration.naming(history, range).stream()
                .filter(declared -> declared.range().count() > 0)
                .forEach(this::addSchedulingError);
    }

    List<ConditionDraft> drafts() {
        return drafts;
    }

    List<ConditionRemark> remarks() {
        return remarks;
    }

    private void addCommand(Recorded<ConditionRecorded> recorded) {
        ConditionRecorded event = recorded.event();
        add(
                ConditionStatement.starts(event.kind(), event.regions(), event.from())
                        .until(event.to())
                        .atLevel(event.level())
                        .about(event.subject()),
                Condition.Basis.COMMAND,
                recorded);
    }

    /** A declared scheduling error is in the regions of the incident that it was recorded in. */
    private void addSchedulingError(EnteredDeclaration declared) {
        IncidentOpened incident = declared.incident();
        String equation = declared.entry().event().whenBinding();
        add(
                between(
                                ConditionKind.SCHEDULING_ERROR,
                                incident.regions().isEmpty() ? NamedRegions.ALL : incident.regions(),
                                declared.range().first(),
                                declared.range().last())
                        .about(ConditionStatement.whereBound(equation))
                        .noting("Recorded in incident " + incident.incident() + "."),
                Condition.Basis.COMMAND,
                declared.entry());
    }

    private void addAdministered(String id, IntervalRange range) {
        List<Recorded<Event>> rows = history.select(ConditionEvent.administeredEventTag(id), Event.class);
        Collection<Recorded<AdministeredRegionPublished>> regions =
                latest(rows, AdministeredRegionPublished.class, AdministeredRegionPublished::region);
        for (Recorded<AdministeredPeriodPublished> period :
                latest(rows, AdministeredPeriodPublished.class, AdministeredPeriodPublished::priceEvent)) {
            DispatchInterval first = period.event().firstInterval();
            DispatchInterval last = period.event().lastInterval();
            for (Recorded<AdministeredRegionPublished> region : regions) {
                add(
                                between(
                                                ConditionKind.ADMINISTERED_PRICING,
                                                List.of(region.event().region()),
                                                first,
                                                last)
                                        .about(region.event().energy() ? "energy" : "FCAS"),
                                Condition.Basis.TABLE,
                                period)
                        .forEach(draft -> draft.cite(region));
            }
            if (regions.isEmpty() && (last == null || last.end().isAfter(range.from()))) {
                remarks.add(new ConditionRemark(
                        ConditionRemark.Reason.REGION_NOT_ON_RECORD,
                        ConditionKind.ADMINISTERED_PRICING,
                        null,
                        MarketTime.later(first.start(), range.from()),
                        period.event().describe() + " has no region on record. Import APEVENTREGION.",
                        List.of(Evidence.of(period))));
            }
        }
    }

    private void addSuspension(String id) {
        List<Recorded<Event>> rows = history.select(ConditionEvent.suspensionTag(id), Event.class);
        Collection<Recorded<SuspensionRegimePublished>> regimes = latest(
                rows, SuspensionRegimePublished.class, regime -> List.of(regime.region(), regime.firstInterval()));
        for (Recorded<SuspensionPublished> row : latest(rows, SuspensionPublished.class, SuspensionPublished::region)) {
            SuspensionPublished event = row.event();
            add(
                            between(
                                    ConditionKind.MARKET_SUSPENSION,
                                    List.of(event.region()),
                                    event.firstInterval(),
                                    event.lastInterval()),
                            Condition.Basis.TABLE,
                            row)
                    .forEach(draft -> regimes.stream()
                            .filter(regime -> regime.event().region() == draft.region)
                            .forEach(regime -> {
                                draft.cite(regime);
                                draft.details.add(Text.sentence(regime.event().describe()));
                            }));
        }
    }

    private static ConditionStatement between(
            ConditionKind kind, List<Region> regions, DispatchInterval first, @Nullable DispatchInterval last) {
        return ConditionStatement.starts(kind, regions, first.start()).until(last == null ? null : last.end());
    }

    private List<ConditionDraft> add(ConditionStatement statement, Condition.Basis basis, Recorded<?> source) {
        List<ConditionDraft> added = statement.regions().stream()
                .map(region -> new ConditionDraft(statement, region, basis, source))
                .toList();
        drafts.addAll(added);
        return added;
    }

    private static <E extends Event> Collection<Recorded<E>> latest(
            List<Recorded<Event>> rows, Class<E> kind, Function<E, Object> key) {
        Map<Object, Recorded<E>> latest = new LinkedHashMap<>();
        Recorded.only(kind, rows).forEach(row -> latest.put(key.apply(row.event()), row));
        return latest.values();
    }
}
