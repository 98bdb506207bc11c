package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** The table that opens an incident report: when, where, what kind of event, and what it cost. */
final class ClassificationTable {
    private ClassificationTable() {}

    static void write(ReportData data, SectionText text) {
        Map<String, Cell> rows = new LinkedHashMap<>();
        rows.put(
                "Time and date",
                Cell.of(Text.capitalised((data.trips().isEmpty()
                                ? ""
                                : ReportTimes.dated(data.trips().get(0).at()) + ". The report covers ")
                        + ReportTimes.span(data.window().from(), data.window().to()))));
        rows.put(data.inNem() ? "Regions" : "Market", Cell.of(Text.capitalised(data.place())));
        rows.put("Event type", Cell.of(Text.capitalised(eventTypes(data))));
        if (!data.incident().constraints().isEmpty()) {
            rows.put("Constraints", Cell.of(data.incident().constraints()));
        }
        if (data.inNem()) {
            List<PowerSystemEvent> trips = Qualified.items(data.conditions().powerSystemEvents());
            rows.put(
                    "Generation impact",
                    impact(
                            data,
                            lost(trips, PowerSystemEvent::generationLostMw, data),
                            trips.stream()
                                    .filter(trip -> trip.generationLostMw().isKnown())
                                    .flatMap(trip -> trip.evidence().stream())));
            List<ConditionGroup> shed = data.mainConditions().stream()
                    .filter(group -> group.condition().kind() == ConditionKind.LOAD_SHEDDING)
                    .toList();
            rows.put(
                    "Customer load impact",
                    impact(
                            data,
                            Stream.concat(
                                    lost(trips, PowerSystemEvent::loadLostMw, data),
                                    shed.stream()
                                            .map(group ->
                                                    "load shedding in " + ReportData.place(group.regions()) + " from "
                                                            + data.times()
                                                                    .of(group.condition()
                                                                            .from())
                                                            + group.condition().amounts().stream()
                                                                    .map(amount -> " (" + amount.describe() + ")")
                                                                    .collect(Collectors.joining()))),
                            Stream.concat(
                                    trips.stream()
                                            .filter(trip -> trip.loadLostMw().isKnown())
                                            .flatMap(trip -> trip.evidence().stream()),
                                    shed.stream().flatMap(group -> group.condition().evidence().stream()))));
            if (data.assessment().isAlleged()) {
                rows.put("Scheduling error", Cell.of(data.assessment().verdict().text(verdict -> switch (verdict) {
                    case SCHEDULING_ERROR -> "Yes";
                    case NO_SCHEDULING_ERROR -> "No, on the record";
                    case UNDETERMINED -> "Undetermined";
                })));
            }
            if (data.claims().totalAwarded() != null) {
                rows.put(
                        "Compensation awarded",
                        Cell.of(Decimals.dollars(data.claims().totalAwarded())));
            }
        }
        text.add(Table.of("Incident classification", rows.entrySet())
                .column("Classification", Map.Entry::getKey)
                .column("Detail", Map.Entry::getValue)
                .build());
    }

    /** AEMO's figure may be a bound or an estimate, and may have been revised. The summary gives its words. */
    private static Stream<String> lost(
            List<PowerSystemEvent> trips, Function<PowerSystemEvent, Qualified<BigDecimal>> amount, ReportData data) {
        return trips.stream()
                .filter(trip -> amount.apply(trip).isKnown())
                .map(trip -> amount.apply(trip)
                                .text(mw ->
                                        mw.signum() == 0 && trip.entered() ? "none (0 MW)" : StatedAmount.megawatts(mw))
                        + (trip.isNil() && trips.size() == 1
                                ? ""
                                : " lost at " + data.times().of(trip.at().undisputed()))
                        + (trip.entered() ? "" : ", by AEMO's latest figure"));
    }

    private static Cell impact(ReportData data, Stream<String> parts, Stream<Evidence> evidence) {
        List<String> all = parts.toList();
        int most = 4;
        return all.isEmpty()
                ? Cell.of(data.conditions().powerSystemEvents().text(none -> "Not recorded"))
                : Cell.styled(List.of(
                        TextRun.plain(Text.sentence(String.join("; ", all.subList(0, Math.min(most, all.size())))
                                + (all.size() > most ? "; and " + (all.size() - most) + " more" : ""))),
                        TextRun.citing(Evidence.merged(evidence))));
    }

    private static String eventTypes(ReportData data) {
        Set<String> types = new LinkedHashSet<>();
        if (!data.inNem()) {
            return data.standing("facility-outage-reported").isEmpty() ? "not recorded" : "facility outage";
        }
        if (data.assessment().verdict().is(IncidentEvent.Verdict.SCHEDULING_ERROR)) {
            types.add(data.assessment().verdict().text(Text::plain));
        }
        data.trips().forEach(trip -> types.add(trip.title().toLowerCase(Locale.ROOT)));
        data.mainConditions()
                .forEach(group ->
                        types.add(OpeningSentences.midSentence(group.condition().label())));
        if (!data.security().minutesNotSecure().is(BigDecimal.ZERO)) {
            types.add("power system not secure");
        } else if (!data.security().violations().isEmpty()) {
            types.add("violation of a limit");
        }
        types.addAll(PriceRange.kinds(data));
        if (!data.reviews().reviewed().isEmpty()) {
            types.add("prices subject to review");
        }
        if (types.isEmpty() && !data.incident().constraints().isEmpty()) {
            types.add("operation of network constraints");
        }
        return types.isEmpty()
                ? data.isAboutPrices() ? "movement in prices" : "not recorded"
                : String.join("; ", types);
    }
}
