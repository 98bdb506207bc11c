package org.gridledger.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.InputFile;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Tells of an import on standard error: each file's warnings and problems, and on a terminal a bar. */
final class ImportProgress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int UPDATE_MILLIS = 200;
    private static final long KILOBYTE = 1 << 10;
    private static final long MEGABYTE = 1 << 20;

    /** More would bury the errors and the summary. */
    private static final int MAX_SHOWN_WARNINGS = 10;

    private final VerbContext context;
    private final @Nullable ProgressBar bar;
    private final PrintStream err;
    private long finishedBytes;
    private long warnings;

    ImportProgress(VerbContext context, List<InputFile> files) {
        this.context = context;
        this.err = new PrintStream(context.terminal().err(), true, StandardCharsets.UTF_8);
        long bytes = files.stream().mapToLong(InputFile::bytes).sum();
        boolean large = bytes >= 10 * MEGABYTE;
        this.bar = !context.terminal().interactive() || bytes < KILOBYTE
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("Importing")
                        .setInitialMax(bytes)
                        .setUnit(large ? " MB" : " KB", large ? MEGABYTE : KILOBYTE)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(UPDATE_MILLIS)
                        .setConsumer(new ConsoleProgressBarConsumer(err, WIDTH))
                        .build();
    }

    void advance(long bytes) {
        if (bar != null) {
            bar.stepBy(bytes);
        }
    }

    void finish(InputFile file, FileResult result) {
        finishedBytes += file.bytes();
        if (bar != null) {
            bar.stepTo(finishedBytes);
        }
        for (String warning : result.warnings()) {
            if (++warnings <= MAX_SHOWN_WARNINGS) {
                say("Warning: " + warning);
            }
        }
        result.problems().forEach(this::say);
    }

    private void say(String message) {
        // The bar is drawn from another thread, which holds the same lock while it prints.
        synchronized (err) {
            if (bar != null) {
                err.print("\r" + " ".repeat(WIDTH) + "\r");
            }
            context.warn(message);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
        if (warnings > MAX_SHOWN_WARNINGS) {
            context.warn("Only " + MAX_SHOWN_WARNINGS + " of " + Text.count(warnings, "warning")
                    + " are shown. --format json lists them all.");
        }
    }
}
