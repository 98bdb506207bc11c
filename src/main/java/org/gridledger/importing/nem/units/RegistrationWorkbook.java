package org.gridledger.importing.nem.units;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.gridledger.importing.io.archive.WorkbookFile;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.TableFormats;
import org.gridledger.importing.io.table.TextRows;
import org.gridledger.importing.io.text.WorkbookCells;
import org.gridledger.text.BadInput;

/** AEMO's NEM Registration and Exemption List, of which the sheet of units is read. A row is cited by its number in that sheet. */
public record RegistrationWorkbook(TableFormats tables) implements FileFormat {
    /** The sheet has been called "Generators and Scheduled Loads" and "PU and Scheduled Loads". */
    private static final String SHEET = "and Scheduled Loads";

    @Override
    public boolean recognises(SourceFile source) throws IOException {
        return source.isWorkbook() && WorkbookFile.sheetList(source).contains(SHEET);
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        Map<Long, List<String>> sheet = WorkbookFile.read(source, workbook -> {
            Map<Long, List<String>> rows = new TreeMap<>();
            for (Sheet each : workbook) {
                if (rows.isEmpty() && each.getSheetName().contains(SHEET)) {
                    for (Row row : each) {
                        rows.put(row.getRowNum() + 1L, WorkbookCells.textsOf(row));
                    }
                }
            }
            return rows;
        });
        BlockReader reader = RegistryTables.REGISTRATION_LIST;
        TextRows rows = null;
        for (Map.Entry<Long, List<String>> row : sheet.entrySet()) {
            List<String> cells = row.getValue();
            if (rows != null) {
                rows.add(index -> index < cells.size() ? cells.get(index) : "", row.getKey());
            } else if (reader.shape().fitsPlain(cells)) {
                rows = new TextRows(tables, reader, cells, source.place());
            }
        }
        if (rows == null) {
            throw new BadInput(
                    source.place()
                            + ": its sheet of units has no header with DUID, Station Name, Region and Fuel Source - Descriptor. Import AEMO's own copy.");
        }
        rows.handTo(sink);
    }
}
