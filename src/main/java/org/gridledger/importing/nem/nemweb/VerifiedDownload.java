package org.gridledger.importing.nem.nemweb;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gridledger.text.BadInput;

/** Takes the body of an answer, and makes sure that it is whole before it gets its real name. */
final class VerifiedDownload {
    private static final Duration LONGEST = Duration.ofHours(2);
    private static final int MAX_NOTICE_BYTES = 1 << 20;

    private VerifiedDownload() {}

    static void copy(HttpURLConnection answer, OutputStream out, long maxBytes) throws IOException {
        long started = System.nanoTime();
        long copied = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream in = answer.getInputStream()) {
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                copied += length;
                if (copied > maxBytes || System.nanoTime() - started > LONGEST.toNanos()) {
                    throw SiteUnavailable.forGood("the answer is past the limit of " + (maxBytes >> 20) + " MB or "
                            + LONGEST.toHours() + " hours");
                }
                out.write(block, 0, length);
            }
        }
        if (copied < answer.getContentLengthLong()) {
            throw SiteUnavailable.forNow("the answer was cut short", Duration.ZERO);
        }
    }

    static Path save(HttpURLConnection answer, RemoteFile file, Path target, long maxZipBytes) throws IOException {
        // The name is fixed, so what a killed run leaves is overwritten by the next; being hidden, it is never
        // imported.
        Path partial = target.resolveSibling("." + file.name() + ".partial");
        try {
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                copy(answer, out, file.isZip() ? maxZipBytes : MAX_NOTICE_BYTES);
                out.getFD().sync();
            } catch (FileNotFoundException cannotWrite) {
                throw SiteUnavailable.forGood("it could not be saved: " + cannotWrite.getMessage());
            }
            if (!isWhole(file, partial)) {
                throw SiteUnavailable.forNow("the answer is not the whole file", Duration.ZERO);
            }
            return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** An error page can come with status 200. A zip ends with its directory, and a notice with END OF REPORT. */
    private static boolean isWhole(RemoteFile file, Path saved) throws IOException {
        if (!file.isZip()) {
            return Files.readString(saved, StandardCharsets.ISO_8859_1).contains("END OF REPORT");
        }
        try (ZipFile zip = new ZipFile(saved.toFile())) {
            return zip.size() > 0;
        } catch (ZipException notAZip) {
            return false;
        }
    }

    /** Makes the folder that downloads go to. */
    static Path folder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInput(
                    folder + " cannot be used as a folder. Check that it is not a file, and that you may write there.");
        }
    }
}
