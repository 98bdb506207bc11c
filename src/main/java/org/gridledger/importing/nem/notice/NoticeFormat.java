package org.gridledger.importing.nem.notice;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.notice.NoticePatterns;
import org.gridledger.text.BadInput;
import org.gridledger.text.Identifiers;
import org.gridledger.text.Text;

/** Market notices in NEMWEB's layout: one to a file, or several joined end to end. */
public final class NoticeFormat implements FileFormat {
    private static final Pattern OPENING = NoticePatterns.pattern("^\\h*+(?:Creation Date\\h*+:|Notice ID\\h*+:)");
    private static final Pattern FIELD = NoticePatterns.pattern("\\h*+(From|To|Creation Date|Notice ID|Notice Type ID"
            + "|Notice Type Description|Issue Date|External Reference|Reason)\\h*+:(.*)");
    private static final Pattern RULE = Pattern.compile("[-\\h]*+");

    @Override
    public boolean recognises(SourceFile source) {
        String head = source.headText();
        return !source.isWorkbook()
                && head.lines().limit(20).anyMatch(OPENING.asPredicate())
                && head.contains("MARKET NOTICE");
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        List<String> lines = source.text().lines().toList();
        int start = 0;
        for (int end = 0; end < lines.size(); end++) {
            if (lines.get(end).replaceAll("\\h+", " ").strip().equalsIgnoreCase("END OF REPORT")) {
                read(lines, start, end, source, sink);
                start = end + 1;
            }
        }
        if (lines.subList(start, lines.size()).stream().anyMatch(OPENING.asPredicate())) {
            throw new BadInput(source.place(lines.size()) + ": the notice stops before its END OF REPORT line, so"
                    + " part of it may be missing. Download it again.");
        }
    }

    private static void read(List<String> lines, int start, int end, SourceFile source, ImportSink sink) {
        Map<String, Field> fields = new HashMap<>();
        String open = "";
        int next = start;
        for (; next < end && !fields.containsKey("reason"); next++) {
            Matcher field = FIELD.matcher(lines.get(next));
            if (field.matches()) {
                open = Text.folded(field.group(1));
                if (fields.put(open, new Field(next + 1L, new StringBuilder(field.group(2)))) != null) {
                    throw new BadInput(source.place(next + 1L) + ": the notice gives " + field.group(1) + " twice.");
                }
            } else if (RULE.matcher(lines.get(next)).matches()) {
                open = "";
            } else if (open.equals("externalreference")) {
                Objects.requireNonNull(fields.get(open)).value().append(' ').append(lines.get(next));
            }
        }
        int last = end;
        while (last > next && RULE.matcher(lines.get(last - 1)).matches()) {
            last--;
        }
        Field id = required(fields, "Notice ID", source.place(start + 1L));
        Field created = required(fields, "Creation Date", source.place(start + 1L));
        String text = required(fields, "Reason", source.place(start + 1L)).text() + "\n"
                + String.join("\n", lines.subList(next, last));
        OffsetDateTime at = BadInput.located(source.place(created.line()), () -> MarketTime.NEM.parse(created.text()));
        String type = optional(fields, "Notice Type ID");
        String subject = optional(fields, "External Reference");
        BadInput.located(
                        source.place(id.line()),
                        () -> new MarketNotice(Identifiers.plain(id.text()), at, type, subject, text))
                .publish(sink, id.line());
    }

    private record Field(long line, StringBuilder value) {
        String text() {
            return value.toString().replace('\u00a0', ' ').strip();
        }
    }

    private static Field required(Map<String, Field> fields, String name, String place) {
        Field field = fields.get(Text.folded(name));
        if (field == null) {
            throw new BadInput(place + ": the notice has no " + name + " line. Import it as NEMWEB publishes it.");
        }
        return field;
    }

    private static String optional(Map<String, Field> fields, String name) {
        return Optional.ofNullable(fields.get(Text.folded(name)))
                .map(Field::text)
                .orElse("");
    }
}
