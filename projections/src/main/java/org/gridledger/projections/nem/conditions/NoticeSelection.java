package org.gridledger.projections.nem.conditions;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.notices.ReadNotice;

/** Chooses the notices that bear on a range: those published near it, and further ones that are linked to them. */
final class NoticeSelection {
    private final History history;
    private final Map<Long, ReadNotice> byPosition = new HashMap<>();
    private final Set<String> numbers = new HashSet<>();

    private NoticeSelection(History history) {
        this.history = history;
    }

    /** The notices in the order of their publication, with any others that the caller has found. */
    static List<ReadNotice> around(History history, IntervalRange range, List<ReadNotice> others) {
        NoticeSelection selection = new NoticeSelection(history);
        List<ReadNotice> near = ReadNotice.between(
                history, range.from().minus(ReadNotice.MARGIN), range.to().plus(ReadNotice.MARGIN));
        near.forEach(selection::add);
        others.forEach(selection::add);
        selection.addEarlier(near);
        selection.addLater(range);
        return selection.inOrder();
    }

    private boolean add(ReadNotice notice) {
        numbers.add(notice.number());
        return byPosition.putIfAbsent(notice.recorded().position(), notice) == null;
    }

    /** Follows updates and ends back to the notices that they cite, however old. */
    private void addEarlier(List<ReadNotice> from) {
        Deque<ReadNotice> pending = new ArrayDeque<>(from);
        while (!pending.isEmpty()) {
            ReadNotice notice = pending.remove();
            for (String cited : notice.reading().conditions().isEmpty() ? List.<String>of() : notice.cites()) {
                if (numbers.add(cited)) {
                    ReadNotice.under(history, Tag.stream(NoticeEvent.streamOf(cited))).stream()
                            .filter(this::add)
                            .forEach(pending::add);
                }
            }
        }
    }

    /** Follows each condition that began by the range's end, and has no end yet, to the notices that cite it. */
    private void addLater(IntervalRange range) {
        Deque<String> pending = new ArrayDeque<>();
        new NoticeConditions(inOrder())
                .drafts().stream()
                        .filter(draft -> draft.to == null && draft.from.isBefore(range.to()))
                        .forEach(draft -> pending.addAll(draft.notices));
        while (!pending.isEmpty()) {
            ReadNotice.under(history, NoticeEvent.NoticeIssued.referringTo(pending.remove())).stream()
                    .filter(later -> !later.reading().conditions().isEmpty())
                    .filter(this::add)
                    .forEach(later -> pending.add(later.number()));
        }
    }

    private List<ReadNotice> inOrder() {
        return byPosition.values().stream()
                .sorted(Comparator.comparing(ReadNotice::recorded, Recorded.IN_TIME_ORDER))
                .toList();
    }
}
