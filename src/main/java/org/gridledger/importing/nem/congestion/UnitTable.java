package org.gridledger.importing.nem.congestion;

import java.time.OffsetDateTime;
import org.gridledger.events.BiddingEvent;
import org.gridledger.events.Event;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** DUDETAILSUMMARY, which gives a rebid its region and a connection point its units. */
final class UnitTable {
    private static final TableSignature SHAPE = TableSignature.of(
                    "unit locations", "DUID", "START_DATE", "CONNECTIONPOINTID", "REGIONID")
            .inMms("PARTICIPANT_REGISTRATION,DUDETAILSUMMARY");

    private UnitTable() {}

    static TableReader reader() {
        return TableReader.ofFacts(SHAPE, UnitTable::location);
    }

    /** AEMO rebuilds this table, so LASTCHANGED says nothing of when a row was first known. Its start stands in. */
    private static Event location(TableRow row) {
        OffsetDateTime start = row.time("START_DATE");
        return new BiddingEvent.UnitLocated(
                start, row.text("DUID"), row.region("REGIONID"), row.text("CONNECTIONPOINTID"));
    }
}
