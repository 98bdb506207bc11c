package org.gridledger.memo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.EventLog;

/** Works out which tags some new events bear on. It is the only place that says what a write can change. */
final class ChangedTags {
    private ChangedTags() {}

    /** An event bears on its own tags, and an amendment also on those of every event whose standing it may change. */
    static TagSet of(Stream<Recorded<Event>> events, EventLog log) {
        TagSet.Builder changed = new TagSet.Builder();
        Set<Long> reached = new HashSet<>();
        Deque<Recorded<Event>> pending = new ArrayDeque<>();
        events.forEach(event -> {
            for (Recorded<Event> next = event; next != null; next = pending.poll()) {
                next.tags().forEach(changed::add);
                if (next.event() instanceof NoticeIssued notice) {
                    notice.retracts().forEach(retracted -> changed.add(ofNotice(retracted)));
                } else if (next.event() instanceof Amendment amendment) {
                    List<Long> others = amendment instanceof Amendment.Corrected
                            ? List.of(amendment.target(), next.position() + 1)
                            : List.of(amendment.target());
                    others.stream()
                            .filter(reached::add)
                            .forEach(position -> log.get(position).ifPresent(pending::add));
                }
            }
        });
        return changed.build();
    }

    /** What was read from a notice stands or falls with it, so whatever reads such a fact depends on this tag. */
    static Tag ofNotice(String number) {
        return Tag.stream(NoticeEvent.streamOf(number));
    }
}
