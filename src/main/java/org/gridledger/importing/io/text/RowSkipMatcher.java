package org.gridledger.importing.io.text;

import java.util.Set;

/**
 * What makes one row like another: the same number of cells, and the same bytes in some of them. It compares a row with
 * a model and looks only at the cells that differ. It declines anything unusual, which the scanner then reads in full.
 */
public final class RowSkipMatcher {
    static final int UNLIKE = -1;

    private final boolean[] mustBeSame;

    /** One of the cells that must be the same should never be blank, as blank rows are not counted as rows. */
    public RowSkipMatcher(int width, Set<Integer> same) {
        mustBeSame = new boolean[width];
        for (int cell = 0; cell < width; cell++) {
            mustBeSame[cell] = same.contains(cell);
        }
    }

    /** Where its line end is, if a row like the model starts at an index of the model's own bytes and ends before a limit. */
    int endOfRowAt(int start, int limit, byte delimiter, RowCells model) {
        if (model.count != mustBeSame.length) {
            return UNLIKE;
        }
        byte[] bytes = model.bytes;
        int[] ends = model.ends;
        int last = model.count - 1;
        int shift = start - model.rowStart;
        for (int cell = 0; ; cell++) {
            int differs =
                    ByteSearch.firstDifference(bytes, model.start(cell), Math.min(ends[last], limit - shift), shift);
            if (differs + shift >= limit) {
                return UNLIKE;
            }
            if (differs == ends[last] && isLineEnd(bytes[differs + shift])) {
                return differs + shift;
            }
            while (ends[cell] < differs) {
                cell++;
            }
            int end = mustBeSame[cell] ? limit : endOfPlainCell(bytes, model.start(cell) + shift, limit, delimiter);
            if (end >= limit || (cell == last ? !isLineEnd(bytes[end]) : bytes[end] != delimiter)) {
                return UNLIKE;
            }
            if (cell == last) {
                return end;
            }
            shift = end - ends[cell];
        }
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Gives the limit for a quoted cell that holds a delimiter or a line end. */
    private static int endOfPlainCell(byte[] bytes, int start, int limit, byte delimiter) {
        boolean quoted = bytes[start] == '"';
        int mark = ByteSearch.next(bytes, quoted ? start + 1 : start, limit, delimiter);
        if (!quoted) {
            return mark;
        }
        return mark < limit && bytes[mark] == '"' ? mark + 1 : limit;
    }
}
