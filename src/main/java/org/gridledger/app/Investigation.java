package org.gridledger.app;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridledger.commands.RawCommand;
import org.gridledger.ledger.CommitResult;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodeQuery;
import org.gridledger.projections.nem.episodes.EpisodeView;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An incident opened for an episode.
 *
 * @param episode the episode's present id
 * @param opened false if the incident was there already, so that nothing was recorded
 */
@PublicName("Investigation")
public record Investigation(String incident, long position, String episode, boolean opened, List<String> warnings) {
    /**
     * Opens an incident for an episode, unless one has been already.
     *
     * @param name the incident's name; the episode's id if null
     * @param submittedBy who asked, as their token says
     */
    public static Investigation open(
            LedgerEngine engine, String episodeId, @Nullable String name, @Nullable String submittedBy) {
        EpisodeView view = engine.ask(new EpisodeQuery(episodeId), Lookback.LATEST);
        Episode episode = view.episode();
        History history = engine.history(Lookback.LATEST.pinnedAt(view.position()));
        String incident =
                history.presentNameOf(name != null ? name : Objects.requireNonNullElse(view.incident(), episode.id()));
        if (history.findIncident(incident).isPresent()) {
            return existing(incident, view);
        }
        Map<String, Object> command = new HashMap<>(Map.of(
                "command", "open-incident",
                "at", MarketTime.iso(OffsetDateTime.now(MarketTime.NEM.offset())),
                "incident", incident,
                "title", episode.title(),
                "from", MarketTime.iso(view.windowFrom()),
                "to", MarketTime.iso(view.windowTo())));
        if (!episode.regions().isEmpty()) {
            command.put("regions", episode.regions().stream().map(Region::name).toList());
        }
        try {
            CommitResult result = engine.submit(
                    new CommandSubmission(List.of(new RawCommand(command, null)), submittedBy, null, null, false));
            return new Investigation(incident, result.position(), episode.id(), result.added() > 0, result.warnings());
        } catch (BadInput refused) {
            // Someone else may have opened it since the episode was read.
            if (engine.history(Lookback.LATEST).findIncident(incident).isEmpty()) {
                throw refused;
            }
            return existing(incident, engine.ask(new EpisodeQuery(episodeId), Lookback.LATEST));
        }
    }

    private static Investigation existing(String incident, EpisodeView view) {
        Episode episode = view.episode();
        Episode.Covering covering = episode.incidents().stream()
                .filter(each -> each.incident().equals(incident))
                .findFirst()
                .orElseThrow(() -> BadInput.conflict("the incident " + Text.quoted(incident)
                        + " is about another time or region. Give this one another name."));
        return new Investigation(
                incident,
                view.position(),
                episode.id(),
                false,
                covering.whole()
                        ? List.of()
                        : List.of("The incident " + incident + " holds only part of the episode, which now runs from "
                                + episode.span()
                                + (episode.regions().isEmpty() ? "" : " in " + Text.list(episode.regions()))
                                + ". Widen it with amend-incident."));
    }
}
