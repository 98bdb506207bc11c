package org.gridledger.report.files;

import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.report.drawing.Drawing;

/** One kind of file, which is given a document's parts in reading order, numbered and drawn. */
interface DocumentWriter {
    /** A heading, with the name that links reach it by. */
    record Entry(String text, int level, String anchor) {}

    void title(String text);

    void contents(List<Entry> sections);

    void heading(Entry heading);

    void paragraph(Cell text);

    void details(Block.Details details);

    void bullets(Block.Bullets bullets);

    /** In a table of citations, each row gets the anchor that links to its event point at. */
    void table(Caption caption, Table table, boolean citations);

    void figure(Caption caption, Drawing drawing);
}
