package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.TradingDay;

/** Makes one condition of a period and its renewals, and of the same condition from several sources. */
final class ConditionMerger {

    private ConditionMerger() {}

    static List<ConditionDraft> merged(List<ConditionDraft> drafts) {
        Map<List<Object>, List<ConditionDraft>> alike = new LinkedHashMap<>();
        drafts.forEach(draft -> alike.computeIfAbsent(List.of(draft.kind, draft.region), key -> new ArrayList<>())
                .add(draft));
        return alike.values().stream()
                .flatMap(group -> acrossSources(withRenewals(group)).stream())
                .toList();
    }

    private static List<ConditionDraft> withRenewals(List<ConditionDraft> group) {
        if (group.get(0).kind != ConditionKind.ADMINISTERED_PRICING) {
            return group;
        }
        List<ConditionDraft> kept = new ArrayList<>();
        group.stream()
                .sorted(Comparator.comparing(draft -> draft.from))
                .forEach(draft -> kept.stream()
                        .filter(earlier -> earlier.basis == draft.basis && earlier.hasSubject(draft.subject))
                        .filter(earlier -> earlier.to != null && !earlier.to.isBefore(draft.from))
                        .findFirst()
                        .ifPresentOrElse(earlier -> earlier.absorb(draft), () -> kept.add(draft)));
        return kept;
    }

    /** Where sources give different times for what must be one condition, it spans them all and says what each gives. */
    private static List<ConditionDraft> acrossSources(List<ConditionDraft> group) {
        KeptDrafts kept = new KeptDrafts();
        for (ConditionDraft draft :
                group.stream().sorted(Comparator.comparing(each -> each.basis)).toList()) {
            List<ConditionDraft> rivals = draft.basis == Condition.Basis.NOTICE
                    ? List.of()
                    : kept.near(draft).stream()
                            .filter(other -> isSameCondition(other, draft))
                            .toList();
            List<ConditionDraft> agreeing =
                    rivals.stream().filter(other -> agree(other, draft)).toList();
            // Scheduling errors can overlap, so two with different times need not be one.
            List<ConditionDraft> same =
                    agreeing.isEmpty() && draft.kind != ConditionKind.SCHEDULING_ERROR ? rivals : agreeing;
            if (same.isEmpty()) {
                kept.put(draft);
                continue;
            }
            ConditionDraft joined = same.get(0);
            List<ConditionDraft> parts =
                    Stream.concat(same.stream(), Stream.of(draft)).toList();
            if (agreeing.isEmpty() || !joined.accounts.isEmpty()) {
                joined.disagreeWith(parts);
            }
            parts.stream().skip(1).forEach(part -> {
                joined.absorb(part);
                kept.remove(part);
            });
            kept.put(joined);
        }
        return kept.all();
    }

    /** Drafts in the order that they were first kept, found by their times. */
    private static final class KeptDrafts {
        private final Map<ConditionDraft, Integer> order = new LinkedHashMap<>();
        private final SpanIndex<ConditionDraft> byTime = new SpanIndex<>();
        private int count;

        /** Keeps a draft, or takes note that its times have changed. */
        void put(ConditionDraft draft) {
            order.putIfAbsent(draft, count++);
            byTime.add(draft.from.toEpochSecond(), draft.until().toEpochSecond(), draft);
        }

        void remove(ConditionDraft draft) {
            order.remove(draft);
        }

        /** Those that overlap a draft, and perhaps others. */
        List<ConditionDraft> near(ConditionDraft draft) {
            return byTime.overlapping(draft.from.toEpochSecond(), draft.until().toEpochSecond()).stream()
                    .distinct()
                    .filter(order::containsKey)
                    .sorted(Comparator.comparing(order::get))
                    .toList();
        }

        List<ConditionDraft> all() {
            return List.copyOf(order.keySet());
        }
    }

    private static boolean isSameCondition(ConditionDraft a, ConditionDraft b) {
        boolean overlap = a.from.isBefore(b.until()) && b.from.isBefore(a.until());
        // One with no end on record may have ended before the other began.
        boolean certain = (a.to != null || !b.from.isAfter(a.lastKnownToHold))
                && (b.to != null || !a.from.isAfter(b.lastKnownToHold));
        return a.isOf(b.kind, b.level) && a.mayHaveSubject(b.subject) && overlap && certain;
    }

    private static boolean agree(ConditionDraft a, ConditionDraft b) {
        ConditionDraft laterStart = a.from.isAfter(b.from) ? a : b;
        boolean starts = a.from.isEqual(b.from) || !laterStart.startOnRecord || isRenewal(a.kind, laterStart.from);
        return starts
                && (a.to == null
                        || b.to == null
                        || a.to.isEqual(b.to)
                        || isRenewal(a.kind, MarketTime.earlier(a.to, b.to)));
    }

    /** One source may hold only some days of an administered period, so a difference at 04:00 is no disagreement. */
    private static boolean isRenewal(ConditionKind kind, OffsetDateTime time) {
        return kind == ConditionKind.ADMINISTERED_PRICING
                && TradingDay.containing(time).start().isEqual(time);
    }
}
