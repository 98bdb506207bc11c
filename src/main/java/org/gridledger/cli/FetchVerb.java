package org.gridledger.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.importing.nem.nemweb.OptionalData;
import org.gridledger.importing.nem.nemweb.RangeFetcher;
import org.gridledger.importing.nem.nemweb.RemoteFile;
import org.gridledger.importing.nem.nemweb.SiteUnavailable;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Downloads a range's files into a folder, for {@code import} to read. It opens the ledger only to read an incident's window. */
@Command(
        name = "fetch",
        description = "Download AEMO's files for a range from NEMWEB. Run it again to finish one that was stopped.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  gridledger fetch --from 2025-01-01 --to 2025-02-01 && gridledger import nemweb",
            "  gridledger fetch --from 2025-01-02 --to 2025-01-03 --tables DISPATCHPRICE --dry-run",
            "  gridledger fetch mt-piper-2014 --with units,offers --dry-run"
        })
final class FetchVerb implements Verb {
    @Parameters(
            arity = "0..1",
            paramLabel = "INCIDENT",
            description = "An incident in the ledger, whose days are taken; or give --from and --to.")
    private @Nullable String incident;

    @Option(names = "--from", paramLabel = "TIME", description = "Intervals that end after this time.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Intervals that end no later than this time.")
    private @Nullable String to;

    @Option(
            names = "--with",
            split = ",",
            paramLabel = "KIND",
            description =
                    "Also take these, which are large: output, targets, registry (or units, for all three), offers, rebids, forecasts, price-setters.")
    private List<String> with = new ArrayList<>();

    @Option(
            names = "--tables",
            split = ",",
            paramLabel = "TABLE",
            description = "The monthly tables to take (default: prices, flows,"
                    + " regional totals, constraint results and sets, and price limits).")
    private List<String> tables = new ArrayList<>();

    @Option(names = "--dry-run", description = "List the files, and download none.")
    private boolean dryRun;

    @Mixin
    private SiteOptions options = new SiteOptions();

    /** A dry run's JSON. */
    record Planned(List<String> files, List<String> missing, long bytes) {}

    @Override
    public int run(VerbContext context) throws IOException {
        Set<OptionalData> optional = OptionalData.named(with);
        IntervalRange range = range(context);
        RangeFetcher fetch = new RangeFetcher(options.site(context), context::warn);
        try {
            RangeFetcher.Plan plan = fetch.plan(
                    range,
                    tables.isEmpty()
                            ? RangeFetcher.USUAL_TABLES
                            : tables.stream().map(String::strip).distinct().toList(),
                    optional);
            List<String> names = plan.files().stream().map(RemoteFile::name).toList();
            plan.missing().forEach(lack -> context.warn("Not on the site: " + Text.sentence(lack)));
            if (names.isEmpty()) {
                context.warn("The site has nothing for " + range.plain() + ". Check the range and the base URL.");
                return FAILED;
            }
            plan.notes().forEach(context::warn);
            if (plan.bytes() > 0) {
                context.warn("The site lists " + Text.count(names.size(), "file") + " for this range, of "
                        + RemoteFile.size(plan.bytes()) + " in all.");
            }
            if (dryRun) {
                context.print(
                        new Planned(names, plan.missing(), plan.bytes()),
                        () -> Document.titled("Files for " + range.plain())
                                .table(Table.of("", plan.files())
                                        .column("File", RemoteFile::name)
                                        .column("Size", file -> file.bytes() > 0 ? RemoteFile.size(file.bytes()) : "")
                                        .build())
                                .build());
                return DONE;
            }
            RangeFetcher.Fetched fetched = fetch.download(plan, options.folder());
            fetched.failed().forEach(context::warn);
            context.print(fetched, () -> summary(fetched));
            return fetched.failed().isEmpty() ? DONE : FAILED;
        } catch (SiteUnavailable fault) {
            context.warn(fault.getMessage() + " Nothing was downloaded.");
            return FAILED;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return FAILED;
        }
    }

    private IntervalRange range(VerbContext context) throws IOException {
        if (incident == null && from != null && to != null) {
            return new IntervalRange(SiteOptions.time("--from", from), SiteOptions.time("--to", to));
        }
        if (incident == null || from != null || to != null) {
            throw new BadInput("Name either an incident, or both --from and --to.");
        }
        try (LedgerEngine engine = context.open(OpenMode.READ)) {
            IncidentsView.Summary opened = engine.ask(new IncidentQuery(incident), Lookback.LATEST)
                    .incidents()
                    .get(0);
            BadInput.unless(opened.market() == MarketTime.NEM, "NEMWEB has nothing for an incident in the WEM.");
            return new IntervalRange(opened.from(), opened.to());
        }
    }

    private Document summary(RangeFetcher.Fetched fetched) {
        return Document.titled("Fetched into " + options.folder())
                .detail("Downloaded", fetched.downloaded().size())
                .detail("Already held", fetched.alreadyHeld().size())
                .detail("Failed", fetched.failed().size())
                .paragraph(
                        fetched.failed().isEmpty()
                                ? "Next: gridledger import " + options.folder()
                                : "Run the same command again to get the rest.")
                .build();
    }
}
