package org.gridledger.report.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.document.Cell;
import org.jspecify.annotations.Nullable;

/** A stretch of a cell's text: plain, or the name of an event that it cites. */
public record TextSpan(String text, @Nullable Long position) {
    private static final Pattern POSITION = Pattern.compile("#(\\d{1,18})");

    public static List<TextSpan> of(Cell cell) {
        List<TextSpan> spans = new ArrayList<>();
        Matcher found = POSITION.matcher(cell.text());
        int reached = 0;
        while (!cell.positions().isEmpty() && found.find()) {
            long position = Long.parseLong(found.group(1));
            if (cell.positions().contains(position)) {
                spans.add(new TextSpan(cell.text().substring(reached, found.start()), null));
                spans.add(new TextSpan(found.group(), position));
                reached = found.end();
            }
        }
        spans.add(new TextSpan(cell.text().substring(reached), null));
        return spans.stream().filter(span -> !span.text.isEmpty()).toList();
    }
}
