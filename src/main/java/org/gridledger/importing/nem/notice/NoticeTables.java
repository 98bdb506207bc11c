package org.gridledger.importing.nem.notice;

import java.util.List;
import java.util.Objects;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.importing.io.text.NumberAndDateFormat;
import org.gridledger.text.Identifiers;

/** MARKETNOTICEDATA, the table of market notices. Its EFFECTIVEDATE is the Creation Date of the notice's file. */
public final class NoticeTables implements TableReader {
    private static final TableSignature SHAPE = TableSignature.of(
                    "market notices", "NOTICEID", "EFFECTIVEDATE", "REASON")
            .inMms("MARKET_NOTICE,MARKETNOTICEDATA");

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        for (TableRow row : rows) {
            new MarketNotice(
                            numberIn(row),
                            row.time("EFFECTIVEDATE"),
                            row.optionalText("TYPEID"),
                            Objects.requireNonNullElse(row.optionalText("EXTERNALREFERENCE"), ""),
                            Objects.requireNonNullElse(row.optionalText("REASON"), ""))
                    .publish(sink, row.line());
        }
    }

    /** A notice's number has no decimals, so in 45.750 or 45,750 the mark can only separate thousands. */
    private static String numberIn(TableRow row) {
        String saved = row.text("NOTICEID");
        return NumberAndDateFormat.couldBeThousands(saved)
                ? Identifiers.plain(saved)
                : String.valueOf(row.integer("NOTICEID"));
    }
}
