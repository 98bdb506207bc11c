package org.gridledger.market.nem.notice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.text.BadInput;

/**
 * A notice's text as sentences and lines, and which of them have been read. A pattern reads only whole ones, so a
 * sentence that goes on with words that no pattern knows stays unread.
 */
final class NoticeSentences {
    /** A full stop or a line break ends a sentence, unless the next word starts in lower case and so continues it. */
    private static final Pattern BREAK =
            Pattern.compile("(?=[.\\n]|\\z)(?:(?:(?<!\\b[Nn]o)\\.\\s|\\.?\\n)(?!\\p{Ll})|\\.?\\z)");

    /** A longer statement is not read, which also keeps a long notice quick. */
    private static final int MAX_STATEMENT_CHARS = 700;

    private record Sentence(int start, int end) {}

    private final String text;
    private final List<Sentence> sentences = new ArrayList<>();
    private final BitSet readChars = new BitSet();
    private boolean hasUnfinishedStatement;

    NoticeSentences(String text) {
        this.text = text;
        int start = 0;
        for (Matcher next = BREAK.matcher(text); next.find(); start = next.end()) {
            if (next.start() > start) {
                sentences.add(new Sentence(start, next.start()));
            }
        }
    }

    /** Every match that starts where a sentence starts, and ends where that one or a later one ends. */
    List<Matcher> statements(Pattern pattern) {
        return statements(pattern, 0, text.length());
    }

    /** The same, for those that start between two places in the text. */
    List<Matcher> statements(Pattern pattern, int from, int to) {
        return matches(pattern, from, to, true);
    }

    /** Counts the sentences of a statement as read. */
    void take(Matcher statement) {
        readChars.set(statement.start(), statement.end());
    }

    /** Counts as read the sentences that are known to add nothing. A copy that is cut short with "..." may end within one. */
    void passOver(Pattern background) {
        matches(background, 0, text.length(), false).forEach(this::take);
        if (text.endsWith("...") && !sentences.isEmpty()) {
            Sentence last = sentences.get(sentences.size() - 1);
            Matcher cut = background.matcher(text.substring(last.start, Math.max(last.start, text.length() - 3)));
            if (cut.matches() || cut.hitEnd()) {
                readChars.set(last.start, last.end);
            }
        }
    }

    /** Counts as read each sentence that passes a test. */
    void passOver(Predicate<String> background) {
        sentences.stream()
                .filter(sentence -> !isRead(sentence) && background.test(wordsOf(sentence)))
                .forEach(sentence -> readChars.set(sentence.start, sentence.end));
    }

    /** Runs a reader. If it gives nothing, or meets a slip such as 2460 hrs, then it has read no sentence. */
    <T> List<T> readBy(Supplier<List<T>> reader) {
        BitSet before = (BitSet) readChars.clone();
        List<T> found;
        try {
            found = reader.get();
        } catch (BadInput slip) {
            found = List.of();
        }
        if (found.isEmpty()) {
            readChars.and(before);
        }
        return found;
    }

    /** The sentences that have not been read, one to a line. */
    String unread() {
        return sentences.stream()
                .filter(sentence -> !isRead(sentence))
                .map(this::wordsOf)
                .collect(Collectors.joining("\n"));
    }

    /** Whether a sentence began as a known statement, and went on with other words. */
    boolean hasUnfinishedStatement() {
        return hasUnfinishedStatement;
    }

    private List<Matcher> matches(Pattern pattern, int from, int to, boolean statesFacts) {
        List<Matcher> found = new ArrayList<>();
        Matcher match = pattern.matcher(text).useTransparentBounds(true);
        for (int first = 0; first < sentences.size(); first++) {
            int start = sentences.get(first).start;
            if (start >= from
                    && start < to
                    && match.region(start, Math.min(text.length(), start + MAX_STATEMENT_CHARS))
                            .lookingAt()) {
                int last = lastSentenceMatched(match, first);
                if (last >= first) {
                    found.add(match);
                    match = pattern.matcher(text).useTransparentBounds(true);
                    first = last;
                } else {
                    hasUnfinishedStatement |= statesFacts;
                }
            }
        }
        return found;
    }

    /** Leaves the matcher on the longest whole match from a sentence. Less than {@code first} if there is none. */
    private int lastSentenceMatched(Matcher match, int first) {
        int start = sentences.get(first).start;
        int last = first - 1;
        while (last + 1 < sentences.size() && sentences.get(last + 1).end - start <= MAX_STATEMENT_CHARS) {
            last++;
        }
        while (last >= first && !match.region(start, sentences.get(last).end).matches()) {
            last--;
        }
        return last;
    }

    private boolean isRead(Sentence sentence) {
        return readChars.get(sentence.start);
    }

    private String wordsOf(Sentence sentence) {
        return text.substring(sentence.start, sentence.end).replace('\n', ' ');
    }
}
