package org.gridledger.report.files;

import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.report.drawing.Drawing;
import org.jspecify.annotations.Nullable;

/** One kind of file, which is given a document's parts in reading order, numbered and drawn. */
interface DocumentWriter {
    /** A heading, with the name that links reach it by. */
    record Entry(String text, int level, String anchor) {}

    /** Names the rows that links point at, as in a table of citations or notes. */
    interface RowAnchors {
        RowAnchors NONE = row -> null;

        @Nullable
        String of(List<Cell> row);
    }

    void title(String text);

    void contents(List<Entry> sections);

    void heading(Entry heading);

    void paragraph(Cell text, Block.Prose.Role role);

    void details(Block.Details details);

    void list(Block.ItemList list);

    void table(Caption caption, Table table, RowAnchors anchors);

    void figure(Caption caption, Drawing drawing);

    void picture(Caption caption, Block.Picture picture);
}
