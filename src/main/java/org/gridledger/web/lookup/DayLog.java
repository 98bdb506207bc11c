package org.gridledger.web.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gridledger.events.DerivedValues;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.ledger.EventTags;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.EnteredDeclaration.AllDeclarations;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.cumulative.DayPriceCeiling;
import org.gridledger.projections.nem.cumulative.PriceCeilings;

/**
 * A log that reads each topic once for a whole day, and notes what its answers have come to depend on. Price ceilings and
 * declarations come from the whole history, so that every day shares them.
 */
final class DayLog implements EventLog {
    private record Tagged(Recorded<Event> recorded, List<Tag> tags) {
        boolean overlaps(Tag wanted) {
            for (Tag tag : tags) {
                if (tag.overlaps(wanted)) {
                    return true;
                }
            }
            return false;
        }
    }

    private final EventLog log;
    private final IntervalRange day;
    private final Map<Tag, List<Tagged>> selections = new HashMap<>();
    private final Set<Tag> dependencies = new HashSet<>();
    private final DerivedValues derived = new DerivedValues();
    private int readsByPosition;

    DayLog(History whole, IntervalRange day) {
        this.log = whole.log();
        this.day = day;
        derived.get(AllDeclarations.class, () -> AllDeclarations.of(whole));
        derived.get(
                PriceCeilings.class,
                () -> new PriceCeilings(date -> {
                    dependencies.addAll(DayPriceCeiling.tagsOf(date));
                    return Optional.of(PriceCeilings.of(whole).ceilingOf(log, date));
                }));
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public <T> T derived(Class<T> kind, Supplier<T> work) {
        return derived.get(kind, work);
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {

        List<Recorded<Event>> found = new ArrayList<>();
        for (Tagged candidate : selections.computeIfAbsent(inWholeDays(wanted), this::load)) {
            if (candidate.overlaps(wanted)) {
                found.add(candidate.recorded());
            }
        }
        return found;
    }

    /** The day's intervals ask for much the same spans, such as the notices of the days around each. */
    private Tag inWholeDays(Tag wanted) {
        Tag own = new Topic(wanted.topic()).during(day);
        long length = own.to() - own.from() + 1;
        return new Tag(
                wanted.topic(),
                own.from() + Math.floorDiv(wanted.from() - own.from(), length) * length,
                own.to() + Math.floorDiv(wanted.to() - own.from(), length) * length);
    }

    private List<Tagged> load(Tag tag) {
        dependencies.add(tag);
        return log.select(tag).stream()
                .map(recorded -> new Tagged(
                        recorded,
                        EventTags.tagsOf(recorded).stream()
                                .filter(tag::overlaps)
                                .toList()))
                .toList();
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        readsByPosition++;
        return log.read(first, last);
    }

    @Override
    public List<Recorded<Event>> farReachingNotices(Tag published) {
        return log.farReachingNotices(published);
    }

    /** A later event changes what was read only if one of its tags overlaps one of these, or it {@link #changesEveryDay}. */
    List<Tag> dependencies() {
        return List.copyOf(dependencies);
    }

    /** No tag gives the intervals that a declaration, or a notice published long afterwards, is about. */
    static boolean changesEveryDay(Recorded<Event> recorded) {
        return recorded.event() instanceof IncidentEvent.SchedulingErrorDeclared
                || (recorded.event() instanceof NoticeEvent.NoticeIssued notice && notice.mayReachFarBack());
    }

    /** No tag guards these: the last event, for one, is another after every write. */
    int readsByPosition() {
        return readsByPosition;
    }
}
