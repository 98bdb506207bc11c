package org.gridledger.report.files;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;

/**
 * A streaming workbook that keeps its finished rows compressed in memory. POI's own keeps them in the temporary folder, which
 * may be full, and in a subfolder that only the first user to make it can write.
 */
final class InMemoryWorkbook extends SXSSFWorkbook {
    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        return new SheetDataWriter(
                new BufferedWriter(new OutputStreamWriter(new DeflaterOutputStream(rows), StandardCharsets.UTF_8))) {
            @Override
            public InputStream getWorksheetXMLInputStream() {
                return new InflaterInputStream(new ByteArrayInputStream(rows.toByteArray()));
            }
        };
    }

    @Override
    public void write(OutputStream out) throws IOException {
        writeAvoidingTempFiles(out);
    }

    /** There are no files to delete, and POI's attempt logs a stack trace if the workbook was never written. */
    @Override
    public void close() throws IOException {
        getXSSFWorkbook().close();
    }
}
