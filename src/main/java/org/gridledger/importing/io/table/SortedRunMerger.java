package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Merges sorted runs of rows, and gives them a group at a time. */
final class SortedRunMerger implements Iterator<List<BufferedRow>> {
    /** The largest real group, an interval's constraint results, is about 200 KB. */
    private static final long MAX_GROUP_BYTES = 8 << 20;

    private record Head(BufferedRow row, Iterator<BufferedRow> rest) {}

    private final PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::row, BufferedRow.ORDER));
    private final String place;

    SortedRunMerger(List<Iterable<BufferedRow>> runs, String place) {
        this.place = place;
        for (Iterable<BufferedRow> run : runs) {
            Iterator<BufferedRow> rows = run.iterator();
            if (rows.hasNext()) {
                heads.add(new Head(rows.next(), rows));
            }
        }
    }

    @Override
    public boolean hasNext() {
        return !heads.isEmpty();
    }

    @Override
    public List<BufferedRow> next() {
        BufferedRow first = heads.element().row();
        List<BufferedRow> group = new ArrayList<>();
        long bytes = 0;
        while (!heads.isEmpty() && heads.element().row().compareGroups(first) == 0) {
            Head head = heads.remove();
            group.add(head.row());
            bytes += head.row().heapBytes();
            if (bytes > MAX_GROUP_BYTES) {
                throw new BadInput(place + ":" + first.line + ": the rows that share this row's interval or key pass"
                        + " the limit of " + Text.megabytes(MAX_GROUP_BYTES)
                        + ". Check that the file's dates have not lost their times.");
            }
            if (head.rest().hasNext()) {
                heads.add(new Head(head.rest().next(), head.rest()));
            }
        }
        return group;
    }
}
