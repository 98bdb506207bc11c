package org.gridledger.queries.nem;

import java.util.List;
import java.util.stream.IntStream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Link;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodeView;
import org.gridledger.projections.nem.episodes.EpisodesView;
import org.gridledger.projections.nem.episodes.SignalKind;
import org.gridledger.projections.nem.episodes.SignalWording;
import org.gridledger.text.Text;

/** Episodes, in words. */
public final class EpisodesPresenter {
    /** How episodes are ordered, for wherever they are listed. */
    public static final String RANKING =
            "Episodes are ranked by class: load shedding and suspensions; security and reserve events; administered or faulty pricing; "
                    + "price spikes; lesser system events; the rest. Within a class, those with a 30-minute price that the regulator reports on (above $5,000) come first, and then the higher cost to load. That is (price - $300) x demand x hours, "
                    + "over the intervals at $1,000/MWh or more: a yardstick, and not what anyone paid.";

    private static final int MAX_SIGNALS_LISTED = 6;

    private EpisodesPresenter() {}

    public static Document episodes(EpisodesView view) {
        List<Episode> episodes = Qualified.items(view.episodes());
        List<Integer> places = IntStream.range(0, episodes.size()).boxed().toList();
        Document.Builder document = Document.titled("Episodes");
        if (view.from() != null && view.to() != null) {
            document.detail("Range", MarketTime.span(view.from(), view.to()));
        }
        document.detail("Regions", view.regions().isEmpty() ? "All" : view.regions())
                .detail(
                        "Found",
                        view.episodes().text(listed -> Text.count(view.total(), "episode"))
                                + (view.total() > episodes.size()
                                        ? "; the first " + episodes.size() + " are listed"
                                        : ""))
                .sheet(sheet(view.episodes()))
                .table(
                        Table.of("", places)
                                .column("Rank", place -> place + 1)
                                .column(
                                        "Episode",
                                        place -> Cell.named(
                                                "episode", episodes.get(place).id()))
                                .column("What happened", place -> titleAndMatches(episodes.get(place)))
                                .column("Cost to load", place -> cost(episodes.get(place)))
                                .build(),
                        "No episode is on record.");
        document.bullets(
                "What this cannot show",
                view.gaps().stream().map(EpisodesView.Gap::message).toList());
        if (!episodes.isEmpty()) {
            document.heading("Reasons").paragraph(RANKING);
            places.forEach(place -> addReasons(document, place + 1, episodes.get(place)));
            document.hint("To see what changed as prices moved: gridledger explain "
                            + episodes.get(0).id())
                    .hint("To open an incident and write its report: gridledger investigate "
                            + episodes.get(0).id() + " --out report.docx");
        }
        return document.build();
    }

    private static String titleAndMatches(Episode episode) {
        return episode.title()
                + (episode.matched().isEmpty() ? "" : "\nMatched: " + String.join(" ", episode.matched()));
    }

    private static void addReasons(Document.Builder document, int rank, Episode episode) {
        document.subheading(rank + ". " + episode.title());
        addDetails(document, episode);
        List<Episode.Signal> all = Qualified.items(episode.signals());
        List<Episode.Signal> listed = all.stream()
                .filter(signal -> !signal.kind().isRoutine())
                .limit(MAX_SIGNALS_LISTED)
                .toList();
        document.table(signals(episode.signals().map(any -> listed)));
        if (listed.size() < all.size()) {
            String more = Text.count(all.size() - listed.size(), "more signal");
            document.paragraph("There " + (all.size() - listed.size() == 1 ? "is " : "are ") + more + ".")
                    .hint(
                            "To see them: gridledger episode " + episode.id(),
                            "Replay it, and see every signal.",
                            Link.to("episode", episode.id()));
        }
    }

    public static Document episode(EpisodeView view) {
        Episode episode = view.episode();
        Document.Builder document = Document.titled(episode.title());
        addDetails(document, episode);
        return document.detail("Regions", episode.regions().isEmpty() ? "None is named" : episode.regions())
                .table(signals(episode.signals()))
                .evidence(Qualified.items(episode.signals()).stream().flatMap(signal -> signal.evidence().stream()))
                .build();
    }

    private static void addDetails(Document.Builder document, Episode episode) {
        document.detail("Episode", episode.id())
                .detail("When", episode.span())
                .detail("Class", episode.significance().label());
        if (!episode.incidents().isEmpty()) {
            document.detail(
                    "Covered by",
                    episode.incidents().stream()
                            .map(covering -> covering.incident() + (covering.whole() ? "" : " (in part)"))
                            .toList());
        }
    }

    private static Table signals(Qualified<List<Episode.Signal>> signals) {
        return Table.of("", signals)
                .column("Signal", signal -> (signal.background() ? "Meanwhile: " : "") + signal.message())
                .column("Evidence", Episode.Signal::evidence)
                .build();
    }

    /** {@code $612.4 million}, "unknown" for spikes without demand, and empty where there was no spike. */
    public static String cost(Episode episode) {
        if (episode.costToLoad().isKnown()) {
            return episode.costToLoad().text(SignalWording::roundDollars);
        }
        return Qualified.items(episode.signals()).stream()
                        .anyMatch(signal -> signal.kind() == SignalKind.PRICE_SPIKE && !signal.background())
                ? "unknown"
                : "";
    }

    private static Table sheet(Qualified<List<Episode>> episodes) {
        return Table.of("", episodes)
                .column("Id", Episode::id)
                .column("From", Episode::from)
                .column("To", Episode::to)
                .column("Regions", Episode::regions)
                .column("Title", Episode::title)
                .column("Significance", Episode::significance)
                .column("Cost to load", Episode::costToLoad)
                .column(
                        "Signals",
                        episode -> episode.signals()
                                .map(signals -> signals.stream()
                                        .filter(signal -> !signal.background())
                                        .map(Episode.Signal::kind)
                                        .distinct()
                                        .toList()))
                .column(
                        "Incidents",
                        episode -> episode.incidents().stream()
                                .map(Episode.Covering::incident)
                                .toList())
                .column(
                        "Evidence",
                        episode -> Evidence.merged(Qualified.items(episode.signals()).stream()
                                .flatMap(signal -> signal.evidence().stream())))
                .build();
    }
}
