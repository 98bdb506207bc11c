package org.gridledger.importing.nem.claims;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;

/** A row for each interval of a claim. Each becomes a {@code record-rerun} command. */
public final class RerunTable implements TableReader {
    private static final String INTERVAL = "interval|dispatchInterval|SETTLEMENTDATE";
    private static final String EXPECTED = "expectedMw|expected|expected (MW)";
    private static final String ACTUAL = "actualMw|actual|actual (MW)";

    /** The claim is asked for row by row, so that a file without it is told so and not passed over. */
    @Override
    public TableSignature shape() {
        return TableSignature.of("re-run quantities", INTERVAL, EXPECTED).without("command");
    }

    @Override
    public boolean givesCommands() {
        return true;
    }

    @Override
    public Group groupOf(TableRow row) {
        if (!row.columns().has("claim")) {
            throw new BadInput(row.place() + ": these re-run quantities name no claim. Add a column headed claim.");
        }
        return new Group(row.interval(INTERVAL).endSecond(), row.text("claim"));
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        Map<OffsetDateTime, List<BigDecimal>> seen = new HashMap<>();
        for (TableRow row : rows) {
            DispatchInterval interval = row.interval(INTERVAL);
            OffsetDateTime given = row.optionalTime("at");
            OffsetDateTime at = given == null ? interval.end() : given;
            // A table may leave the actual quantities to the ledger, but an empty cell among others is a slip.
            List<BigDecimal> mw = row.columns().has(ACTUAL)
                    ? List.of(row.decimal(EXPECTED), row.decimal(ACTUAL))
                    : List.of(row.decimal(EXPECTED));
            if (!seen.computeIfAbsent(at, time -> mw).equals(mw)) {
                throw row.refusal(
                        INTERVAL,
                        interval.plain() + " comes twice, with different quantities."
                                + " Remove one row, or date each in a column headed at.");
            }
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("command", "record-rerun");
            fields.put("at", MarketTime.iso(at));
            fields.put("claim", row.text("claim"));
            fields.put("interval", interval.toString());
            fields.put("expectedMw", Decimals.plain(mw.get(0)));
            if (mw.size() > 1) {
                fields.put("actualMw", Decimals.plain(mw.get(1)));
            } else {
                sink.warn(
                        "it has no column headed actualMw, so each is taken from AEMO's rows of the unit's dispatch.");
            }
            for (String common : List.of("id", "incident", "actor", "source", "note")) {
                Optional.ofNullable(row.optionalText(common)).ifPresent(text -> fields.put(common, text));
            }
            if (given == null) {
                sink.count("re-run rows with no time, dated at their interval's end", 1);
            }
            sink.enter(fields, row.line());
        }
    }
}
