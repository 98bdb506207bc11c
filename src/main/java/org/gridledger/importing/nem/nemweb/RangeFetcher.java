package org.gridledger.importing.nem.nemweb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;

/** Downloads what NEMWEB holds for a range. */
public final class RangeFetcher {
    /** The monthly tables that the importer reads and that incident questions use. */
    public static final List<String> USUAL_TABLES = List.of(
            "DISPATCHPRICE",
            "DISPATCHINTERCONNECTORRES",
            "DISPATCHREGIONSUM",
            "DISPATCHCONSTRAINT",
            "TRADINGPRICE",
            "TRADINGINTERCONNECT",
            "GENCONSETINVOKE",
            "GENCONSET",
            "MARKET_PRICE_THRESHOLDS");

    /** After this many files in a row have failed, the site is taken to be down. */
    static final int MAX_FAILURES_IN_A_ROW = 3;

    /**
     * What a fetch did, by file name.
     *
     * @param missing what the site does not offer
     * @param failed what it offers but did not give
     */
    public record Fetched(
            List<String> downloaded, List<String> alreadyHeld, List<String> missing, List<String> failed) {}

    /** The files to download, what the site lacks, and what the user should know before it starts. */
    public record Plan(List<RemoteFile> files, List<String> missing, List<String> notes) {
        /** The size of the files, as far as the listings give it. */
        public long bytes() {
            return files.stream().mapToLong(RemoteFile::bytes).sum();
        }
    }

    private final NemwebClient site;
    private final Consumer<String> progress;

    public RangeFetcher(NemwebClient site, Consumer<String> progress) {
        this.site = site;
        this.progress = progress;
    }

    public Plan plan(IntervalRange range, List<String> tables, Set<OptionalData> optional)
            throws SiteUnavailable, InterruptedException {
        BadInput.unless(range.count() > 0, "the range holds no interval. Give a later --to.");
        return new FetchPlanner(site, tables).plan(range, optional);
    }

    /** Downloads each file that the folder lacks, so a run that was stopped can simply be repeated. */
    public Fetched download(Plan plan, Path folder) throws InterruptedException {
        VerifiedDownload.folder(folder);
        Fetched fetched = new Fetched(new ArrayList<>(), new ArrayList<>(), plan.missing(), new ArrayList<>());
        int failuresInARow = 0;
        for (RemoteFile file : plan.files()) {
            if (Files.exists(folder.resolve(file.name()))) {
                fetched.alreadyHeld().add(file.name());
            } else if (failuresInARow >= MAX_FAILURES_IN_A_ROW) {
                fetched.failed().add(file.name() + " was not tried, since the site seems to be down.");
            } else {
                try {
                    progress.accept("Downloading " + file.name()
                            + (file.bytes() > 0 ? " (" + RemoteFile.size(file.bytes()) + ")" : ""));
                    site.download(file, folder.resolve(file.name()));
                    fetched.downloaded().add(file.name());
                    failuresInARow = 0;
                } catch (SiteUnavailable fault) {
                    fetched.failed().add(String.valueOf(fault.getMessage()));
                    failuresInARow++;
                }
            }
        }
        return fetched;
    }
}
