package org.gridledger.importing.io.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Opens an Excel workbook, within the limits on its size. */
public final class WorkbookFile {
    private static final int TAGS_IN_A_FILLED_CELL = 4;

    private WorkbookFile() {}

    public static <T> T read(SourceFile source, Function<Workbook, T> reader) throws IOException {
        byte[] bytes = source.bytes();
        try {
            OfficeFileSize.check(
                    bytes,
                    OfficeFileSize.MAX_BYTES,
                    OfficeFileSize.MAX_BYTES,
                    "A workbook is limited to about "
                            + Text.count(OfficeFileSize.MAX_TAGS / TAGS_IN_A_FILLED_CELL, "filled cell")
                            + ". Save the log's sheet as CSV.");
            try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
                return reader.apply(workbook);
            }
        } catch (BadInput refused) {
            throw refused.at(source.place());
        } catch (IOException | RuntimeException damaged) {
            // POI reports a damaged part through many unrelated unchecked exceptions.
            throw new BadInput(source.place() + ": this workbook is damaged, or is not an .xlsx file."
                    + " Save it again from Excel, or as CSV.");
        }
    }

    /** The names of its sheets, as XML, which tell what a workbook is without opening it. Empty if they cannot be read. */
    public static String sheetList(SourceFile source) throws IOException {
        byte[] bytes = source.bytes();
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                InputStream list = zip.getInputStream(zip.getEntry("xl/workbook.xml"))) {
            return new String(list.readNBytes(1 << 16), StandardCharsets.UTF_8);
        } catch (IOException | RuntimeException damaged) {
            return "";
        }
    }
}
