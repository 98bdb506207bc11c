package org.gridledger.projections.nem.episodes;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Finds one episode by any id that it has had, with the window and scope that an incident about it would take. */
@Doc("Show one episode, with its signals and their evidence.")
public record EpisodeQuery(
        @Doc("The episode's id, as the list of episodes gives it.")
        String episode) implements Query<EpisodeView> {
    private static final int LEAD_UP_HOURS = 2;
    private static final int AFTERMATH_HOURS = 2;

    /** Whether a text has the form of an episode's id. */
    public static boolean isId(String text) {
        return EpisodeId.parse(text).isPresent();
    }

    @Override
    public EpisodeView answer(History history) {
        EpisodeId id = EpisodeId.parse(episode)
                .orElseThrow(
                        () -> BadInput.notFound(
                                Text.quoted(episode)
                                        + " is not an episode's id, which looks like 20240213-1308-vic1-trip. Take the id from the list of episodes."));
        EpisodeSearch search = EpisodeSearch.of(
                history, new IntervalRange(id.time().minusHours(2), id.time().plusHours(2)));
        SightingGroup group = id.findIn(search.groups)
                .orElseThrow(
                        () -> BadInput.notFound(
                                "there is no episode " + Text.quoted(episode)
                                        + ". Its data may have been corrected, or be in another ledger. Take the id from the list of episodes."));
        Episode found = search.describe(group, history.incidents(), List.of());
        OffsetDateTime from = found.from().minusHours(LEAD_UP_HOURS).truncatedTo(ChronoUnit.HOURS);
        OffsetDateTime to =
                found.range().to().plusHours(AFTERMATH_HOURS).plusMinutes(59).truncatedTo(ChronoUnit.HOURS);
        String opened = found.incidents().stream()
                .map(Episode.Covering::incident)
                .filter(name -> isFor(group, history.incident(name).event(), found, from, to))
                .findFirst()
                .orElse(null);
        return new EpisodeView(history.position(), found, from, to, opened);
    }

    /** Whether an incident was opened for this episode: it is named by one of its ids, or has the window and scope that one would. */
    private static boolean isFor(
            SightingGroup group, IncidentOpened incident, Episode episode, OffsetDateTime from, OffsetDateTime to) {
        return EpisodeId.parse(incident.incident())
                        .flatMap(id -> id.findIn(List.of(group)))
                        .isPresent()
                || (incident.from().isEqual(from)
                        && incident.to().isEqual(to)
                        && incident.constraints().isEmpty()
                        && Set.copyOf(incident.regions()).equals(Set.copyOf(episode.regions())));
    }
}
