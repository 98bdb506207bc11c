package org.gridledger.importing.io.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.io.input.BoundedInputStream;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.parquet.ParquetTable;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.jspecify.annotations.Nullable;

/** Visits each file inside the file that was given: itself, or what its zips and gzips hold.  */
public final class ArchiveWalker {
    /** Takes the files that are found. */
    public interface Visitor {
        /** Gives whether it read the file. {@code entry} is the path inside the archive, or null if there is none. */
        boolean visit(SourceFile source, @Nullable String entry) throws IOException;

        /** Whether a file in a zip is worth unpacking. */
        boolean opens(String entry);
    }

    private static final int MAGIC_BYTES = 4;
    private static final int DEFLATE_64 = 9;

    /** What a row that is read by column counts for, against the limit on expansion. */
    private static final int BYTES_FOR_A_ROW = 8;

    private static final String PARQUET = "50415231";

    private final String name;
    private final Visitor visitor;
    private final UnpackLimit unpackLimit;

    private ArchiveWalker(String name, Visitor visitor) {
        this.name = name;
        this.visitor = visitor;
        this.unpackLimit = new UnpackLimit(name);
    }

    /**
     * Visits the files, and leaves the stream open.
     *
     * @param progress told of the given bytes as they are dealt with, perhaps on another thread
     * @return the SHA-256 of the very bytes that were read, or nothing if the visitor read no file
     */
    public static Optional<String> visit(String name, InputStream given, LongConsumer progress, Visitor visitor) {
        ArchiveWalker walker = new ArchiveWalker(name, visitor);
        MessageDigest digest = Sha256.digest();
        try (var in = new ReadAhead(counted(new DigestInputStream(given, digest), walker.unpackLimit::given))) {
            if (!walker.open(in, null, 0, progress)) {
                return Optional.empty();
            }
            in.transferTo(OutputStream.nullOutputStream());
            return Optional.of(HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw walker.damaged(null, e);
        }
    }

    private boolean open(InputStream content, @Nullable String entry, int depth, LongConsumer progress)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(content, MAGIC_BYTES);
        byte[] magic = in.readNBytes(MAGIC_BYTES);
        in.unread(magic);
        String hex = HexFormat.of().formatHex(magic);
        if (hex.equals("504b0304") || hex.equals("504b0506")) {
            unpackLimit.descend(depth);
            return openZip(in, entry, depth, progress);
        }
        InputStream watched = counted(in, progress);
        if (hex.startsWith("1f8b")) {
            unpackLimit.descend(depth);
            try (InputStream gzip = GzipCompressorInputStream.builder()
                    .setInputStream(watched)
                    .setDecompressConcatenated(true)
                    .get()) {
                return openExpanded(gzip, entry, depth, bytes -> {});
            }
        }
        if (hex.equals(PARQUET)) {
            try (ParquetTable table = ParquetTable.of(place(entry), watched)) {
                SourceFile source = SourceFile.ofColumns(
                        place(entry),
                        counted(table.text(), unpackLimit::expanded),
                        table.byColumn(rows -> unpackLimit.expanded(BYTES_FOR_A_ROW * rows)));
                table.warnings().forEach(source::warn);
                return visitor.visit(source, entry);
            }
        }
        return visitor.visit(SourceFile.ofText(place(entry), watched), entry);
    }

    /** What was read is read to its end, where its checksum is. */
    private boolean openExpanded(InputStream expanded, @Nullable String entry, int depth, LongConsumer progress)
            throws IOException {
        try (var in = new ReadAhead(counted(expanded, progress.andThen(unpackLimit::expanded)))) {
            boolean read = open(in, entry, depth + 1, bytes -> {});
            if (read) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return read;
        }
    }

    private boolean openZip(InputStream in, @Nullable String entry, int depth, LongConsumer progress)
            throws IOException {
        try (SeekableByteChannel copy = ZipCopy.of(in, unpackLimit);
                ZipFile zip = listed(copy)) {
            if (zip.getEntry("[Content_Types].xml") != null) {
                return zip.getEntry("xl/workbook.xml") != null
                        && visitor.visit(
                                SourceFile.ofWorkbook(
                                        place(entry), counted(Channels.newInputStream(copy.position(0)), progress)),
                                entry);
            }
            boolean read = false;
            for (ZipArchiveEntry file : Collections.list(zip.getEntriesInPhysicalOrder())) {
                unpackLimit.enter();
                String path = (entry == null ? "" : entry + "!") + file.getName();
                if (!file.isDirectory() && visitor.opens(path)) {
                    read |= openEntry(zip, file, path, depth, progress);
                } else {
                    progress.accept(file.getCompressedSize());
                }
            }
            return read;
        }
    }

    /** The library meets some damaged directories with an unchecked exception. */
    private static ZipFile listed(SeekableByteChannel copy) throws IOException {
        try {
            return ZipFile.builder().setSeekableByteChannel(copy).get();
        } catch (IOException | RuntimeException e) {
            throw new IOException("the zip's list of files is missing or broken", e);
        }
    }

    private boolean openEntry(ZipFile zip, ZipArchiveEntry file, String entry, int depth, LongConsumer progress) {
        int method = file.getMethod();
        boolean usual = method == ZipArchiveEntry.STORED || method == ZipArchiveEntry.DEFLATED || method == DEFLATE_64;
        BadInput.unless(
                usual && zip.canReadEntryData(file),
                place(entry) + ": it is encrypted, or compressed in an unusual way. Unpack it and import the folder.");
        try (InputStream expanded = zip.getInputStream(file)) {
            AtomicLong told = new AtomicLong();
            LongConsumer compressed = bytes -> {
                long count = expanded instanceof InputStreamStatistics counts ? counts.getCompressedCount() : 0;
                progress.accept(count - told.getAndSet(count));
            };
            CheckedInputStream checked = new CheckedInputStream(expanded, new CRC32());
            boolean read = openExpanded(checked, entry, depth, compressed);
            // Damage can make a table unrecognisable, and it must not then pass for a file that is no data.
            counted(checked, unpackLimit::expanded).transferTo(OutputStream.nullOutputStream());
            if (checked.getChecksum().getValue() != file.getCrc()) {
                throw new ZipException("its checksum is wrong");
            }
            return read;
        } catch (IOException e) {
            throw damaged(entry, e);
        }
    }

    /** Tells the meter how many bytes each read took. Closing the result leaves the given stream open. */
    private static InputStream counted(InputStream in, LongConsumer meter) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(in)
                .setAfterRead(count -> meter.accept(Math.max(0, count)))
                .setPropagateClose(false)
                .get();
    }

    private BadInput damaged(@Nullable String entry, IOException cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), "it ends too soon");
        return new BadInput(place(entry) + ": it is cut short, damaged or unreadable (" + reason + "). Get it again.");
    }

    private String place(@Nullable String entry) {
        return entry == null ? name : name + "!" + entry;
    }
}
