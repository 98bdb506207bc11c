package org.gridledger.importing.nem.congestion;

import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gridledger.events.BiddingEvent.RebidSubmitted;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableColumns;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.importing.nem.dispatch.AemoCodes;

/** BIDDAYOFFER and BIDDAYOFFER_D: the rebids of energy offers. Daily offers and ancillary services are passed over. */
final class RebidTable implements TableReader {
    private static final String OFFERED = "OFFERDATE|BIDOFFERDATE";
    private static final TableSignature SHAPE = TableSignature.of("rebids", "DUID", "BIDTYPE", OFFERED, "ENTRYTYPE")
            .inMms("BID,BIDDAYOFFER_D", "YESTBID,BIDDAYOFFER", "OFFER,BIDDAYOFFER", "BIDS,BIDDAYOFFER");

    /** BIDDAYOFFER_D repeats an offer on each day that it is carried forward to; this is the day that it was made for. */
    private static final String TRADING_DAY = "BIDSETTLEMENTDATE|SETTLEMENTDATE";

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public Predicate<TableRow> rowFilter(TableColumns columns) {
        return row -> AemoCodes.ENERGY.equals(row.required("BIDTYPE", AemoCodes::read))
                && "REBID".equals(row.optional("ENTRYTYPE", AemoCodes::read));
    }

    @Override
    public Group groupOf(TableRow row) {
        return new Group(row.time(OFFERED).toEpochSecond(), row.text("DUID"));
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        Set<RebidSubmitted> seen = new HashSet<>();
        for (TableRow row : rows) {
            OffsetDateTime day = row.optionalTime(TRADING_DAY);
            RebidSubmitted rebid = new RebidSubmitted(
                    row.time(OFFERED),
                    row.text("DUID"),
                    null,
                    row.optionalText("PARTICIPANTID"),
                    day == null ? null : day.toLocalDate(),
                    null,
                    null,
                    row.optionalText("REBIDEXPLANATION"));
            if (seen.add(rebid)) {
                sink.publish(rebid, row.line());
            }
        }
    }
}
