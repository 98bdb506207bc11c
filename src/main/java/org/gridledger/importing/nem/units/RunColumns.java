package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.INTERCONNECTOR;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.PHYSICAL;
import static org.gridledger.market.nem.block.BlockColumn.REGION;
import static org.gridledger.market.nem.block.BlockColumn.RUN;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridledger.importing.io.table.SourceRow;
import org.gridledger.importing.nem.dispatch.PeriodNumbers;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The columns that say which run of dispatch, and which region or interconnector, a row is from. */
final class RunColumns {
    static final String INTERVENTION = "INTERVENTION";
    static final String DISPATCH_INTERVAL = "DISPATCHINTERVAL";
    static final String INTERCONNECTOR_NAME = "INTERCONNECTORID";
    static final String REGION_NAME = "REGIONID|REGION";
    static final Map<String, BlockColumn.Kind> OTHERS =
            Map.of(INTERVENTION, BlockColumn.Kind.NUMBER, DISPATCH_INTERVAL, BlockColumn.Kind.NUMBER);

    /** AEMO adds interconnectors, so only the form of an id is checked. */
    private static final Pattern INTERCONNECTOR_ID = Pattern.compile("[\\w-]+");

    private RunColumns() {}

    static void readRun(SourceRow row) {
        long run = row.hasColumn(INTERVENTION) ? row.requiredOther(INTERVENTION) : 0;
        if (run != 0 && run != FixedPoint.ONE) {
            throw new BadInput("column INTERVENTION: " + FixedPoint.decimal(run)
                    + " is neither 0, the pricing run, nor 1, the physical run.");
        }
        row.set(RUN, run == 0 ? null : PHYSICAL);
        long numbered = row.other(DISPATCH_INTERVAL);
        if (numbered != NONE && row.has(INTERVAL)) {
            PeriodNumbers.refuseWrongClock(new DispatchInterval(row.cell(INTERVAL)), numbered / FixedPoint.ONE);
        }
    }

    static void readInterconnector(SourceRow row) {
        row.reread(INTERCONNECTOR, text -> {
            BadInput.unless(
                    INTERCONNECTOR_ID.matcher(text).matches(),
                    Text.quoted(text) + " is not an interconnector's id. Write it as AEMO does, such as VIC1-NSW1.");
            return text.toUpperCase(Locale.ROOT);
        });
    }

    static void readRegion(SourceRow row) {
        row.reread(REGION, text -> Region.parse(text).name());
    }
}
