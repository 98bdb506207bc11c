package org.gridledger.app;

import java.util.List;
import java.util.function.Supplier;
import org.gridledger.commands.EntryEdit;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.log.AmendedLog;

/** A commit as a correction's replacement is decided in it: the event is stored with what the edit leaves as it was. */
record EditingCommit(PendingCommit commit, EntryEdit edit) implements PendingCommit {
    @Override
    public Recorded<Event> append(NewEvent fact) {
        return commit.append(new NewEvent(edit.completing(fact.event()), fact.provenance()));
    }

    @Override
    public <T> T kept(Class<T> kind, Supplier<T> first) {
        return commit.kept(kind, first);
    }

    @Override
    public AmendedLog amended() {
        return commit.amended();
    }

    @Override
    public long size() {
        return commit.size();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        return commit.select(wanted);
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return commit.read(first, last);
    }
}
