package org.gridledger.importing.nem.dispatch;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.RegionTotals;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One of an interval's two dispatch runs: the one that sets prices, or the physical run of an intervention. */
record DispatchRun(DispatchInterval interval, boolean physical) {
    static final String INTERVAL = "SETTLEMENTDATE";
    static final String INTERVENTION = "INTERVENTION";
    static final String REGION = "REGIONID|REGION";

    static DispatchRun of(TableRow row) {
        // The cell is 0 or 1 however the file writes numbers, so it can be read before the file has ended.
        Boolean physical = row.optional(INTERVENTION, DispatchRun::isPhysical);
        if (physical == null && row.columns().has(INTERVENTION)) {
            throw row.refusal(
                    INTERVENTION, "there is no value. Give 0 for the pricing run, or 1 for the physical run.");
        }
        return new DispatchRun(row.interval(INTERVAL), physical != null && physical);
    }

    private static boolean isPhysical(String text) {
        if (!text.equals("0") && !text.matches("[01]([.,]0+)?")) {
            throw new BadInput(Text.quoted(text) + " is neither 0, the pricing run, nor 1, the physical run.");
        }
        return text.charAt(0) == '1';
    }

    TableReader.Group group() {
        return TableReader.Group.of(interval.endSecond() + (physical ? 1 : 0));
    }

    /** The column of each service that ends in a suffix such as {@code RRP}. */
    static Map<String, String> serviceColumns(String suffix) {
        return DispatchTables.SERVICES.stream()
                .collect(Collectors.toMap(name -> name, name -> name + suffix, (a, b) -> a, LinkedHashMap::new));
    }

    static Map<String, BigDecimal> byService(TableRow row, Map<String, String> columns) {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        for (Map.Entry<String, String> service : columns.entrySet()) {
            BigDecimal value = row.optionalDecimal(service.getValue());
            if (value != null) {
                values.put(service.getKey(), value);
            }
        }
        return values;
    }

    DispatchEvent.DispatchPublished prices(@Nullable OffsetDateTime at, Map<Region, RegionPrice> prices) {
        boolean overConstrained = prices.values().stream()
                .anyMatch(
                        price -> price.ocdStatus() != null && !price.ocdStatus().equals("NOT_OCD"));
        return new DispatchEvent.DispatchPublished(
                or(at), interval, physical, prices, Map.of(), List.of(), false, Map.of(), overConstrained, at == null);
    }

    DispatchEvent.DispatchPublished flows(@Nullable OffsetDateTime at, Map<String, InterconnectorFlow> flows) {
        return new DispatchEvent.DispatchPublished(
                or(at), interval, physical, Map.of(), flows, List.of(), false, Map.of(), false, at == null);
    }

    DispatchEvent.DispatchPublished constraints(
            @Nullable OffsetDateTime at, List<ConstraintResult> results, boolean all) {
        return new DispatchEvent.DispatchPublished(
                or(at), interval, physical, Map.of(), Map.of(), results, all, Map.of(), false, at == null);
    }

    DispatchEvent.DispatchPublished totals(@Nullable OffsetDateTime at, Map<Region, RegionTotals> totals) {
        return new DispatchEvent.DispatchPublished(
                or(at), interval, physical, Map.of(), Map.of(), List.of(), false, totals, false, at == null);
    }

    /** Results are published seconds after their interval starts. */
    private OffsetDateTime or(@Nullable OffsetDateTime at) {
        return at == null ? interval.start() : at;
    }
}
