package org.gridledger.app.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A bundle's files by name, to and from a zip. They are held in memory, and never unpacked to disk. */
final class BundleFiles {
    static final int MAX_BYTES = 256 << 20;

    /** A check holds the files, their events and two copies of each view. */
    private static final int HEAP_FOR_A_BYTE = 4;

    /** The same for every entry, so that the same bundle has the same bytes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** What a desktop adds when a bundle is unpacked and zipped again. */
    private static final Pattern CLUTTER = Pattern.compile("__MACOSX/.*|(.*/)?\\.DS_Store");

    private BundleFiles() {}

    static void zip(SortedMap<String, byte[]> files, OutputStream out) throws IOException {
        long bytes = files.values().stream().mapToLong(file -> file.length).sum();
        if (bytes > MAX_BYTES) {
            throw tooLarge("this one would be " + (bytes >> 20) + " MB");
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            ZipEntry entry = new ZipEntry(file.getKey());
            entry.setTimeLocal(ENTRY_TIME);
            zip.putNextEntry(entry);
            zip.write(file.getValue());
        }
        zip.finish();
    }

    static BadInput tooLarge(String cause) {
        return new BadInput("A bundle can unpack to at most " + (MAX_BYTES >> 20) + " MB, and " + cause
                + ". Open an incident on a shorter window and export that, or have a dump of the whole ledger shared.");
    }

    /** Refuses what is no bundle at all. A file that is doubled or cannot be unpacked is reported as a violation. */
    static SortedMap<String, byte[]> unzip(Path file, String bundle, Consumer<String> onViolation) {
        BadInput.unless(
                Files.isRegularFile(file),
                bundle + ": there is no such file. Give the zip that gridledger export wrote.");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !CLUTTER.matcher(entry.getName()).matches())
                    .toList();
            String folder = folderOf(entries).orElseThrow(() -> notABundle(bundle));
            SortedMap<String, byte[]> files = new TreeMap<>();
            requireRoomFor(entries, bundle);
            for (ZipEntry entry : entries) {
                String name = entry.getName().startsWith(folder)
                        ? entry.getName().substring(folder.length())
                        : "../" + entry.getName();
                if (files.put(name, unpack(zip, entry, onViolation)) != null) {
                    onViolation.accept("the zip holds " + Text.quoted(name) + " twice");
                }
            }
            return files;
        } catch (IOException | IllegalArgumentException e) {
            throw notABundle(bundle);
        }
    }

    /** Goes by the sizes that the zip declares, to which {@link #unpack} then holds each file. */
    private static void requireRoomFor(List<? extends ZipEntry> entries, String bundle) {
        long bytes = entries.stream()
                .mapToLong(entry -> Math.min(entry.getSize(), MAX_BYTES + 1L))
                .sum();
        BadInput.unless(
                bytes <= MAX_BYTES,
                bundle + ": it unpacks to more than " + (MAX_BYTES >> 20) + " MB, which no bundle does.");
        long needed = bytes * HEAP_FOR_A_BYTE;
        BadInput.unless(
                needed <= Runtime.getRuntime().maxMemory(),
                bundle + ": it unpacks to " + (bytes >> 20)
                        + " MB, and checking that takes more memory than this process has. Whoever runs it can allow more, with GRIDLEDGER_JAVA_OPTS=-Xmx"
                        + ((needed >> 30) + 1) + "g.");
    }

    private static byte[] unpack(ZipFile zip, ZipEntry entry, Consumer<String> onViolation) {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = new byte[(int) entry.getSize()];
            if (in.readNBytes(bytes, 0, bytes.length) != bytes.length || in.read() >= 0) {
                throw new IOException("its size is not the one declared");
            }
            return bytes;
        } catch (IOException e) {
            onViolation.accept("the zip is damaged at " + Text.quoted(entry.getName()));
            return new byte[0];
        }
    }

    /** Zipping an unpacked bundle again puts its folder's name before every file. */
    private static Optional<String> folderOf(List<? extends ZipEntry> entries) {
        return entries.stream()
                .map(ZipEntry::getName)
                .filter(name -> Stream.of(BundleManifest.FILE, BundleManifest.CHECKPOINT, BundleManifest.EVENTS)
                        .anyMatch(known -> ("/" + name).endsWith("/" + known)))
                .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
                .min(Comparator.comparingInt(String::length));
    }

    private static BadInput notABundle(String bundle) {
        return new BadInput(
                bundle + ": it is not a bundle, or it was cut short. Give the whole zip, as it was exported.");
    }
}
