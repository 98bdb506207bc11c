package org.gridledger.projections.nem.episodes;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.jspecify.annotations.Nullable;

/**
 * Names an episode by the signal that began it, as in {@code 20240213-1308-vic1-trip}. The signal is still there after
 * the episode grows, so an old id finds the episode that now holds it.
 */
record EpisodeId(LocalDateTime start, @Nullable Region region, SignalKind kind, boolean lasting) {
    private static final Pattern FORM =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)-(\\d\\d)(\\d\\d)-([a-z0-9]+)-([a-z]+)(-long)?");
    private static final String NO_REGION = "nem";

    /** Later data can move a signal's start a little: a half hour's price replaces a five-minute one, or a notice is corrected. */
    private static final long TOLERANCE_SECONDS = Sighting.HOUR;

    static EpisodeId of(Sighting founder) {
        return new EpisodeId(
                MarketTime.NEM.ofEpochSecond(founder.from()).toLocalDateTime().withSecond(0),
                founder.regions().isEmpty() || founder.regions().size() > 2
                        ? null
                        : founder.regions().get(0),
                founder.kind(),
                founder.isLasting());
    }

    static Optional<EpisodeId> parse(String text) {
        Matcher id = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!id.matches()
                || (!id.group(6).equals(NO_REGION) && Region.find(id.group(6)).isEmpty())) {
            return Optional.empty();
        }
        int[] parts = IntStream.rangeClosed(1, 5)
                .map(group -> Integer.parseInt(id.group(group)))
                .toArray();
        try {
            LocalDateTime start = LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4]);
            return Stream.of(SignalKind.values())
                    .filter(kind -> kind.idWord().equals(id.group(7)))
                    .findFirst()
                    .map(kind ->
                            new EpisodeId(start, Region.find(id.group(6)).orElse(null), kind, id.group(8) != null));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    OffsetDateTime time() {
        return start.atOffset(MarketTime.NEM.offset());
    }

    /** The episode with this id, or else the one that holds the nearest signal of its kind and region. */
    Optional<SightingGroup> findIn(List<SightingGroup> groups) {
        return groups.stream()
                .filter(group -> group.id().equals(this))
                .findFirst()
                .or(() -> groups.stream()
                        .filter(group -> distanceTo(group) <= TOLERANCE_SECONDS)
                        .min(Comparator.comparingLong(this::distanceTo)
                                .thenComparing(group -> group.founder.isLasting() != lasting)));
    }

    private long distanceTo(SightingGroup group) {
        long second = time().toEpochSecond();
        return group.members.stream()
                .filter(member -> member.kind() == kind && (region == null || member.touches(List.of(region))))
                .mapToLong(member -> Math.max(0, member.gapTo(second, second + 59)))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    @Override
    public String toString() {
        return start.toString().replace("-", "").replace(":", "").replace('T', '-') + "-"
                + (region == null ? NO_REGION : region.name().toLowerCase(Locale.ROOT)) + "-" + kind.idWord()
                + (lasting ? "-long" : "");
    }
}
