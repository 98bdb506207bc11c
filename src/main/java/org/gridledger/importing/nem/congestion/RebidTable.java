package org.gridledger.importing.nem.congestion;

import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gridledger.events.BiddingEvent.RebidSubmitted;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Columns;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;
import org.gridledger.importing.io.table.TableReader;

/** BIDDAYOFFER and BIDDAYOFFER_D: the rebids of energy offers. Daily offers and ancillary services are passed over. */
final class RebidTable implements TableReader {
    private static final Shape SHAPE = Shape.of("rebids", "DUID", "BIDTYPE", "OFFERDATE", "ENTRYTYPE")
            .inMms("BID,BIDDAYOFFER_D", "OFFER,BIDDAYOFFER", "BIDS,BIDDAYOFFER");

    /** BIDDAYOFFER_D repeats an offer on each day that it is carried forward to; this is the day that it was made for. */
    private static final String TRADING_DAY = "BIDSETTLEMENTDATE|SETTLEMENTDATE";

    @Override
    public Shape shape() {
        return SHAPE;
    }

    @Override
    public Predicate<Row> sieve(Columns columns) {
        return row -> Codes.ENERGY.equals(row.required("BIDTYPE", Codes::read))
                && "REBID".equals(row.optional("ENTRYTYPE", Codes::read));
    }

    @Override
    public Group groupOf(Row row) {
        return new Group(row.time("OFFERDATE").toEpochSecond(), row.text("DUID"));
    }

    @Override
    public void read(List<Row> rows, Intake intake) {
        Set<RebidSubmitted> seen = new HashSet<>();
        for (Row row : rows) {
            OffsetDateTime day = row.optionalTime(TRADING_DAY);
            RebidSubmitted rebid = new RebidSubmitted(
                    row.time("OFFERDATE"),
                    row.text("DUID"),
                    null,
                    row.optionalText("PARTICIPANTID"),
                    day == null ? null : day.toLocalDate(),
                    null,
                    null,
                    row.optionalText("REBIDEXPLANATION"));
            if (seen.add(rebid)) {
                intake.publish(rebid, row.line());
            }
        }
    }
}
