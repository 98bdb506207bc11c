package org.gridledger.log;

import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.jspecify.annotations.Nullable;

/**
 * A log as its amendments leave it. It says which events stand, and {@link #select} gives each under the names that
 * hold now: once a violation's name is corrected, the entry that cleared it has the new name too. Nothing stored changes,
 * and reading by position gives an event exactly as it was recorded.
 */
public final class AmendedLog implements EventLog {
    /** An entry before and after a correction changed a name in it. */
    public record RenamedEntry(Recorded<Event> before, Recorded<Event> after) {}

    private final EventLog log;
    private final Amendments amendments;

    /** Shared with the log that this was {@link #carriedTo carried} from, until one is added. */
    private NameCorrections renames = new NameCorrections();

    private boolean sharesRenames;

    /** By topic. Used only while corrections are being added. */
    private final Map<String, SecurityNameIndex> securityNames = new HashMap<>();

    private List<RenamedEntry> lastRenamed = List.of();
    private int otherRenames;

    /** Whether an imported notice's standing decided a rename. A later import can change that with no amendment. */
    private boolean restsOnNotice;

    /**
     * @param asOf later disputes, and AEMO's later retractions of notices, are left out
     * @param mendsUntil later corrections and retractions are left out
     */
    public AmendedLog(EventLog log, @Nullable OffsetDateTime asOf, @Nullable OffsetDateTime mendsUntil) {
        this.log = log;
        this.amendments = new Amendments(log, asOf, mendsUntil);
        findRenames();
        securityNames.clear();
    }

    private AmendedLog(EventLog log, AmendedLog earlier) {
        this.log = log;
        this.amendments = new Amendments(log, earlier.amendments);
        this.renames = earlier.renames;
        this.sharesRenames = true;
    }

    /** The same amendments, with events read through another log of the same events. */
    public AmendedLog through(EventLog other) {
        return new AmendedLog(other, this);
    }

    /** A number that differs between logs whose corrections change different names. */
    public long renamesDigest() {
        return renames.digest();
    }

    /** Whether a correction could change what a tag selects, by changing a name. */
    public static boolean isOfRenamable(Tag wanted) {
        return NameKind.isInAnyTopic(wanted.topic());
    }

    /**
     * As {@link EventLog#amended}, for another length of the same ledger. Only the amendments that this one lacks are worked through,
     * where they can simply be added. This must have every amendment of its own log, and must never be extended.
     */
    public AmendedLog carriedTo(EventLog other) {
        List<Recorded<Event>> all = other.select(Amendment.TOPIC.all());
        int known = amendments.count();
        if (restsOnNotice || all.size() < known || (known > 0 && endsMidCorrection(all.get(known - 1), other))) {
            return new AmendedLog(other, null, null);
        }
        AmendedLog carried = new AmendedLog(other, this);
        for (Recorded<Event> added : all.subList(known, all.size())) {
            boolean hasReplacement = added.event() instanceof Amendment.Corrected;
            if (!carried.amendments.add(added) || (hasReplacement && !carried.addAnyRename(added))) {
                return new AmendedLog(other, null, null);
            }
        }
        carried.securityNames.clear();
        return carried;
    }

    /** Whether either log has a correction but not its replacement. */
    private boolean endsMidCorrection(Recorded<Event> last, EventLog other) {
        return last.event() instanceof Amendment.Corrected && last.position() == Math.min(size(), other.size());
    }

    /**
     * For a log with every amendment, which has grown by one event: takes that event into account. False if the log must be
     * read afresh instead.
     */
    public boolean extendWith(Recorded<Event> latest) {
        lastRenamed = List.of();
        if (latest.event().tags().stream().anyMatch(Amendment.TOPIC.all()::overlaps) && !amendments.add(latest)) {
            return false;
        }
        if (latest.event() instanceof NoticeEvent.NoticeIssued copy) {
            amendments.noteCopyOf(copy.notice());
            if (restsOnNotice) {
                return false;
            }
        }
        String stream = latest.event().stream();
        SecurityNameIndex names =
                stream == null ? null : securityNames.get(Tag.stream(stream).topic());
        if (names != null) {
            names.put(latest);
        }
        return amendments
                .correctionThatAdded(latest.position())
                .map(this::addAnyRename)
                .orElse(true);
    }

    /** The security entries that the last {@link #extendWith} renamed. */
    public List<RenamedEntry> lastRenamed() {
        return lastRenamed;
    }

    /** How many of the events that it was extended with changed any other kind of name, which can move entries between streams. */
    public int otherRenames() {
        return otherRenames;
    }

    /** False if an incident was renamed, which changes too much to be followed. */
    private boolean addAnyRename(Recorded<Event> correction) {
        Optional<NameCorrection> rename =
                renameBy(correction, ((Amendment) correction.event()).target(), correction.position() + 1);
        rename.ifPresent(this::add);
        return rename.filter(found -> found.kind() == NameKind.INCIDENT).isEmpty();
    }

    private void add(NameCorrection rename) {
        if (rename.kind().isOfSecurity()) {
            SecurityNameIndex names =
                    securityNames(Tag.stream(Objects.requireNonNull(rename.entry().event().stream())));
            lastRenamed = names.naming(rename.kind(), rename.from()).stream()
                    .map(before -> new RenamedEntry(before, rename.applyTo(before)))
                    .filter(entry -> !entry.after().equals(entry.before()))
                    .toList();
            lastRenamed.forEach(entry -> names.put(entry.after()));
        } else {
            otherRenames++;
        }
        if (rename.kind() == NameKind.INCIDENT) {
            securityNames.clear();
        }
        if (sharesRenames) {
            NameCorrections own = new NameCorrections();
            renames.all().forEach(own::add);
            renames = own;
            sharesRenames = false;
        }
        renames.add(rename);
    }

    private SecurityNameIndex securityNames(Tag stream) {
        return securityNames.computeIfAbsent(stream.topic(), any -> new SecurityNameIndex(select(stream)));
    }

    /** Retracting a correction changes its name back, and retracting that retraction changes it again. */
    private void findRenames() {
        record Swap(long entry, long replacement) {
            Swap reversed() {
                return new Swap(/* entry= */ replacement, /* replacement= */ entry);
            }
        }
        Map<Long, Swap> swaps = new HashMap<>();
        for (Recorded<Event> mend : amendments.mends()) {
            long target = ((Amendment) mend.event()).target();
            Swap undone = swaps.get(target);
            if (undone != null || mend.event() instanceof Amendment.Corrected) {
                Swap swap = undone != null ? undone.reversed() : new Swap(target, mend.position() + 1);
                swaps.put(mend.position(), swap);
                renameBy(mend, swap.entry(), swap.replacement()).ifPresent(this::add);
            }
        }
    }

    private Optional<NameCorrection> renameBy(Recorded<Event> mend, long entryPosition, long replacementPosition) {
        return log.get(entryPosition)
                .flatMap(entry -> log.get(replacementPosition)
                        .flatMap(replacement -> NameCorrection.between(
                                renamed(entry),
                                renamed(replacement),
                                mend,
                                (tag, kind, name) -> standingBefore(
                                        mend,
                                        kind.isOfSecurity() ? securityNames(tag).naming(kind, name) : select(tag)))));
    }

    private List<Recorded<Event>> standingBefore(Recorded<Event> mend, List<Recorded<Event>> events) {
        restsOnNotice |= events.stream().anyMatch(recorded -> recorded.event().notice() != null);
        return events.stream()
                .filter(recorded -> recorded.position() < mend.position()
                        && amendments
                                .supersededBy(recorded)
                                .filter(by -> by.position() < mend.position())
                                .isEmpty())
                .toList();
    }

    public Amendments amendments() {
        return amendments;
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return log.read(first, last);
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        if (renames.isEmpty()) {
            return log.select(wanted);
        }
        SortedMap<Long, Recorded<Event>> found = new TreeMap<>();
        for (String topic : renames.spellingsOf(wanted.topic())) {
            for (Recorded<Event> stored : log.select(new Tag(topic, wanted.from(), wanted.to()))) {
                Recorded<Event> now = renamed(stored);
                if (now.equals(stored)
                        ? topic.equals(wanted.topic())
                        : now.tags().stream().anyMatch(wanted::overlaps)) {
                    found.put(now.position(), now);
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** An event under the names that hold now. */
    public Recorded<Event> renamed(Recorded<Event> stored) {
        return renames.applyTo(stored, any -> {});
    }

    /** The corrections and retractions that changed a name in the event at a position. */
    public List<Recorded<Event>> renamesOf(long position) {
        List<Recorded<Event>> mends = new ArrayList<>();
        if (!renames.isEmpty()) {
            log.get(position).ifPresent(stored -> renames.applyTo(stored, rename -> mends.add(rename.by())));
        }
        return mends;
    }

    /** The other names that an incident has had: first those that it was given later, the latest first, and then earlier ones. */
    public List<String> otherNamesOfIncident(String incident) {
        Deque<String> names = new ArrayDeque<>(List.of(incident));
        renames.all().stream()
                .filter(rename -> rename.kind() == NameKind.INCIDENT)
                .forEach(rename -> {
                    if (rename.from().equals(names.getFirst())) {
                        names.addFirst(rename.to());
                    }
                });
        String prefix = Tag.incident("").topic();
        renames.spellingsOf(prefix + incident).forEach(topic -> names.add(topic.substring(prefix.length())));
        return names.stream().distinct().filter(name -> !name.equals(incident)).toList();
    }
}
