package org.gridledger.report.narrative;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.gridledger.document.TextRun;

/** A narrative's footnotes, by their labels. Its author is told of any whose words would not be printed. */
final class Footnotes {
    private static final Pattern REFERENCE = Pattern.compile("\\[\\^[^\\s\\]]{1,40}]");
    private static final TextRun NOTHING = TextRun.citing(List.of(), "");

    private final NarrativeMessages messages;
    private final Map<String, FootnoteDefinition> definitions = new LinkedHashMap<>();
    private final Map<String, TextRun> notes = new HashMap<>();
    private boolean reading;

    Footnotes(NarrativeMessages messages) {
        this.messages = messages;
    }

    /** Takes the definitions out of a document. */
    void takeFrom(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(CustomBlock block) {
                visitChildren(block);
                if (block instanceof FootnoteDefinition definition) {
                    definition.unlink();
                    if (definitions.putIfAbsent(key(definition.getLabel()), definition) != null) {
                        messages.mistake(
                                named(definition.getLabel()) + " is written twice. Give one of them another label.");
                    }
                }
            }
        });
    }

    /** @param reader makes a definition's note, the first time that it is wanted */
    TextRun noteFor(FootnoteReference reference, Function<Node, TextRun> reader) {
        FootnoteDefinition definition = definitions.get(key(reference.getLabel()));
        if (reading) {
            messages.mistake(named(reference.getLabel()) + " is used inside a footnote. Move it into the text.");
        }
        if (reading || definition == null) {
            return NOTHING;
        }
        reading = true;
        TextRun note = notes.computeIfAbsent(key(reference.getLabel()), any -> reader.apply(definition));
        reading = false;
        return note;
    }

    boolean isFootnote(TextRun run) {
        return run.is(TextRun.Style.CITATION) && notes.containsValue(run);
    }

    /** Markdown leaves a reference that has no definition as plain text. */
    void warnOfUndefined(String text) {
        REFERENCE
                .matcher(text)
                .results()
                .forEach(found -> messages.warning("the footnote " + found.group()
                        + " has no text. Add a line that starts with " + found.group() + " and a colon."));
    }

    void warnOfUnused() {
        definitions.forEach((key, definition) -> {
            if (!notes.containsKey(key)) {
                messages.warning(named(definition.getLabel()) + " is not used in the text, so it is not printed.");
            }
        });
    }

    private static String named(String label) {
        return "the footnote [^" + label + "]";
    }

    private static String key(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
