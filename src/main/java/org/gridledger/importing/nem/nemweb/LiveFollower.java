package org.gridledger.importing.nem.nemweb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;

/**
 * Imports the notices, dispatch reports, price revisions and any other reports asked for that are new on NEMWEB. Its only memory is a folder: a file waits in
 * {@code incoming} until its commit is done, so after a crash it is imported again, which adds nothing twice.
 */
public final class LiveFollower {
    /** What one look at the site did, by file name. {@code failed} says what will be tried again. */
    public record Round(List<String> imported, List<String> refused, List<String> failed) {}

    private final List<String> folders = new ArrayList<>(List.of(NemwebClient.NOTICES, NemwebClient.LIVE_DISPATCH));
    private final NemwebClient site;
    private final Path kept;
    private final Path incoming;
    private final Path refused;
    private final LocalDate since;
    private final Consumer<Path> importer;

    /** @param importer commits one file, or throws {@link BadInput} */
    public LiveFollower(
            NemwebClient site, Path folder, LocalDate since, Set<OptionalData> optional, Consumer<Path> importer) {
        folders.addAll(NemwebClient.LIVE_REVISIONS);
        optional.forEach(kind -> kind.reports().forEach(report -> folders.add(report.live())));
        this.site = site;
        this.kept = VerifiedDownload.folder(folder);
        this.incoming = VerifiedDownload.folder(folder.resolve("incoming"));
        this.refused = VerifiedDownload.folder(folder.resolve("refused"));
        this.since = since;
        this.importer = importer;
    }

    public Round look() throws IOException, InterruptedException {
        Round round = new Round(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        try (Stream<Path> waiting = Files.list(incoming)) {
            for (Path file : waiting.filter(path -> !nameOf(path).startsWith("."))
                    .sorted()
                    .toList()) {
                take(file, round);
            }
        }
        for (String folder : folders) {
            try {
                takeNew(
                        NemwebClient.LIVE_REVISIONS.contains(folder)
                                ? site.list(folder).orElse(List.of())
                                : site.listExisting(folder),
                        round);
            } catch (SiteUnavailable fault) {
                round.failed().add(String.valueOf(fault.getMessage()));
            }
        }
        return round;
    }

    /** Notices are not numbered in time order, so every listed name is checked, and not only those after the last. */
    private void takeNew(List<RemoteFile> listed, Round round) throws IOException, InterruptedException {
        int failuresInARow = 0;
        for (RemoteFile file : listed) {
            boolean seen = Files.exists(kept.resolve(file.name())) || Files.exists(refused.resolve(file.name()));
            if (!seen
                    && file.day().filter(day -> !day.isBefore(since)).isPresent()
                    && failuresInARow < RangeFetcher.MAX_FAILURES_IN_A_ROW) {
                try {
                    site.download(file, incoming.resolve(file.name()));
                    take(incoming.resolve(file.name()), round);
                    failuresInARow = 0;
                } catch (SiteUnavailable fault) {
                    round.failed().add(String.valueOf(fault.getMessage()));
                    failuresInARow++;
                }
            }
        }
    }

    private void take(Path file, Round round) throws IOException {
        Path destination = kept;
        try {
            importer.accept(file);
            round.imported().add(nameOf(file));
        } catch (BadInput refusal) {
            destination = refused;
            round.refused().add(refusal.getMessage());
        }
        Files.move(file, destination.resolve(nameOf(file)), StandardCopyOption.ATOMIC_MOVE);
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString();
    }
}
