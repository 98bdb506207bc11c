package org.gridledger.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.cache.CacheUpdater;
import org.gridledger.document.Document;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.Importer;
import org.gridledger.importing.nem.nemweb.LiveFollower;
import org.gridledger.importing.nem.nemweb.NemwebClient;
import org.gridledger.importing.nem.nemweb.OptionalData;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Keeps a ledger up with NEMWEB's live folders. */
@Command(
        name = "follow",
        description =
                "Keep importing new market notices, dispatch reports and price revisions from NEMWEB. It can be stopped at any time,"
                        + " and carries on from the files in its folder, so give each ledger its own.",
        sortOptions = false,
        footer = {"%nExamples:", "  gridledger follow", "  gridledger follow --once --since 2026-10-01 --dir live"})
final class FollowVerb implements Verb {
    @Option(
            names = "--since",
            paramLabel = "DATE",
            description = "Pass over files from before this day (default: take all that are listed).")
    private @Nullable String since;

    @Option(
            names = "--every",
            paramLabel = "SECONDS",
            description = "The wait between looks at the site (default: ${DEFAULT-VALUE}).")
    private BigDecimal every = BigDecimal.valueOf(60);

    @Option(
            names = "--with",
            split = ",",
            paramLabel = "KIND",
            description =
                    "Also follow these, which are large: output, targets (or units, for both), offers, rebids, forecasts.")
    private List<String> with = new ArrayList<>();

    @Option(names = "--once", description = "Look once and stop, as a scheduled job would.")
    private boolean once;

    @Mixin
    private SiteOptions options = new SiteOptions();

    /** One look's JSON. */
    record Looked(long position, long added, List<String> imported, List<String> refused, List<String> failed) {}

    private long added;

    @Override
    public int run(VerbContext context) throws IOException {
        LocalDate first = since == null
                ? LocalDate.MIN
                : SiteOptions.time("--since", since).toLocalDate();
        Duration wait = SiteOptions.seconds("--every", every, BigDecimal.ONE);
        Set<OptionalData> optional = OptionalData.named(with);
        optional.stream()
                .filter(OptionalData::isOnlyArchived)
                .forEach(kind -> context.warn("AEMO publishes the " + Text.plain(kind)
                        + " only by the month. Use fetch --with " + Text.of(kind) + "."));
        NemwebClient site = options.site(context);
        try (LedgerEngine engine = context.open(OpenMode.WRITE)) {
            Importer importer = ImporterFactory.of(engine);
            CacheUpdater cache = context.cacheUpdater(engine);
            LiveFollower follow =
                    new LiveFollower(site, options.folder(), first, optional, file -> take(file, importer, context));
            while (true) {
                added = 0;
                LiveFollower.Round round = follow.look();
                Stream.concat(round.refused().stream(), round.failed().stream()).forEach(context::warn);
                cache.catchUp();
                if (once || !round.imported().isEmpty()) {
                    report(
                            new Looked(
                                    engine.ledger().size(), added, round.imported(), round.refused(), round.failed()),
                            context);
                }
                if (once) {
                    return !round.failed().isEmpty() ? FAILED : round.refused().isEmpty() ? DONE : BAD_INPUT;
                }
                Thread.sleep(wait.toMillis());
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return DONE;
        }
    }

    private void take(Path file, Importer importer, VerbContext context) {
        try (InputStream in = Files.newInputStream(file)) {
            FileResult result = importer.importStream(file.getFileName().toString(), in, ImportOptions.DEFAULT);
            result.warnings().forEach(context::warn);
            added += result.added();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void report(Looked looked, VerbContext context) throws IOException {
        context.print(
                looked,
                () -> Document.titled("Imported from NEMWEB")
                        .detail("Files", looked.imported().size())
                        .detail("Events added", looked.added())
                        .detail("Ledger position", looked.position())
                        .build());
    }
}
