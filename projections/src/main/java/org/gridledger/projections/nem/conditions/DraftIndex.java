package org.gridledger.projections.nem.conditions;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.jspecify.annotations.Nullable;

/** Drafts of conditions, kept so that a notice is compared only with those that are recent or that it cites. */
final class DraftIndex {
    private record Key(
            ConditionKind kind, Region region, @Nullable Integer level) {}

    /** How long after a condition is over a notice that does not cite it may still be about it. */
    private static final Duration RECENT = Duration.ofDays(3);

    private final Set<ConditionDraft> all = new LinkedHashSet<>();
    private final Map<Key, Set<ConditionDraft>> recent = new HashMap<>();
    private final Map<String, Set<ConditionDraft>> byNotice = new HashMap<>();

    /** Adds a draft, or takes note of the notices that it has gained. */
    void put(ConditionDraft draft) {
        all.add(draft);
        recent.computeIfAbsent(new Key(draft.kind, draft.region, draft.level), key -> new LinkedHashSet<>())
                .add(draft);
        draft.notices.forEach(notice -> byNotice.computeIfAbsent(notice, number -> new LinkedHashSet<>())
                .add(draft));
    }

    void remove(ConditionDraft draft) {
        all.remove(draft);
    }

    List<ConditionDraft> all() {
        return List.copyOf(all);
    }

    /** Those that have among their evidence a notice that this one cites. */
    List<ConditionDraft> citedBy(ReadNotice notice) {
        return notice.cites().stream()
                .flatMap(cited -> byNotice.getOrDefault(cited, Set.of()).stream())
                .filter(all::contains)
                .distinct()
                .toList();
    }

    /** Those that a statement could be about. Notices must be asked about in the order of their publication. */
    List<ConditionDraft> candidates(ConditionStatement statement, ReadNotice notice, Region region) {
        Set<ConditionDraft> like = recent.computeIfAbsent(
                new Key(statement.kind(), region, statement.level()), key -> new LinkedHashSet<>());
        OffsetDateTime since = notice.at().minus(RECENT);
        like.removeIf(draft ->
                !all.contains(draft) || (draft.until().isBefore(since) && draft.lastKnownToHold.isBefore(since)));
        return Stream.concat(
                        like.stream(),
                        citedBy(notice).stream()
                                .filter(draft ->
                                        draft.region == region && draft.isOf(statement.kind(), statement.level())))
                .distinct()
                .toList();
    }
}
