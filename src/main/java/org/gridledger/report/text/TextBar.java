package org.gridledger.report.text;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.document.Block;
import org.gridledger.market.MarketTime;

/** A bar of states, to scale except that even the briefest gets one character. */
final class TextBar {
    private static final int MAX_CHARS = 65;

    private TextBar() {}

    static List<String> lines(Block.Bar bar, int width) {
        if (bar.segments().isEmpty()) {
            return List.of();
        }
        OffsetDateTime from = bar.segments().get(0).from();
        OffsetDateTime to = bar.segments().get(bar.segments().size() - 1).to();
        long seconds = Math.max(1, ChronoUnit.SECONDS.between(from, to));
        int chars = Math.min(MAX_CHARS, width - 2);
        StringBuilder drawn = new StringBuilder();
        for (Block.Segment segment : bar.segments()) {
            long end = ChronoUnit.SECONDS.between(from, segment.to()) * chars / seconds;
            drawn.append(String.valueOf(segment.symbol()).repeat((int) Math.max(1, end - drawn.length())));
        }
        String end = from.toLocalDate().equals(to.toLocalDate()) ? MarketTime.clock(to) : MarketTime.plain(to);
        String key = bar.segments().stream()
                .map(segment -> segment.symbol() + " " + segment.label())
                .distinct()
                .collect(Collectors.joining("   "));
        return List.of(
                LineWrapper.padded(MarketTime.plain(from) + " ", drawn.length() + 2 - end.length()) + end,
                "|" + drawn + "|",
                key);
    }
}
