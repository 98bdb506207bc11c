package org.gridledger.importing.nem.dispatch;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** DISPATCH_PRICE_REVISION: each change to an interval's prices. */
final class PriceRevisions implements RunReader {
    private static final TableSignature SHAPE = TableSignature.of(
                    "price revisions", DispatchRun.INTERVAL, DispatchRun.REGION, "BIDTYPE", "RRP_NEW", "LASTCHANGED")
            .inMms("PRICELOAD,PRICE_REVISION", "DISPATCH,PRICE_REVISION");

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        if (run.physical()) {
            sink.count("price revisions of a physical run skipped", rows.size());
            return;
        }
        Map<OffsetDateTime, List<TableRow>> byTime = rows.stream()
                .collect(Collectors.groupingBy(row -> row.time("LASTCHANGED"), TreeMap::new, Collectors.toList()));
        byTime.forEach((at, revised) -> {
            Map<String, Long> lines = new HashMap<>();
            Set<MarketTableEvent.Revision> distinct = new LinkedHashSet<>();
            revised.stream()
                    .sorted(Comparator.comparing(
                            row -> Objects.requireNonNullElse(row.optionalInteger("VERSIONNO"), 0)))
                    .forEach(row -> {
                        MarketTableEvent.Revision revision = revisionIn(row);
                        // Of two revisions of one price at the same time, the later version stands and is cited.
                        if (distinct.add(revision)) {
                            lines.put(revision.row(), row.line());
                        }
                    });
            List<MarketTableEvent.Revision> revisions = distinct.stream()
                    .sorted(Comparator.comparing(MarketTableEvent.Revision::region)
                            .thenComparing(MarketTableEvent.Revision::market))
                    .toList();
            sink.publish(
                    new MarketTableEvent.PricesRevised(at, run.interval(), revisions, null),
                    revised.get(0).line(),
                    lines);
        });
    }

    private static MarketTableEvent.Revision revisionIn(TableRow row) {
        return new MarketTableEvent.Revision(
                row.region(DispatchRun.REGION),
                row.text("BIDTYPE").toUpperCase(Locale.ROOT),
                row.optionalDecimal("RRP_OLD"),
                row.decimal("RRP_NEW"));
    }
}
