package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.DispatchInterval;

/** Prices put under review, confirmed or revised. AEMO does each for several reasons, of which NER 3.9.2B is one. */
public final class PriceNoticeReader {
    private static final String INTERVAL =
            "for (?:the )?(?:(?:trading|dispatch) )?interval (?:ending )?" + NoticePatterns.TIME;

    private static final List<Pattern> REVIEW = statements("are subject to review");
    private static final List<Pattern> CONFIRMATION = statements("are now confirmed");
    private static final List<Pattern> REVISION =
            statements("(?:have been|were|are now) (?:revised|adjusted|replaced|rejected)");

    private static final Pattern GROUND = NoticePatterns.pattern("^ ?[-*\u2022\u2013] ?(\\S.*)$");
    private static final Pattern MII = NoticePatterns.pattern("3\\.9\\.2B|manifestly incorrect");
    private static final Pattern OTHER_GROUNDS = NoticePatterns.pattern(
            "\\b(?:clause|rule|NER) (?!3\\.9\\.2B)\\d+\\.\\d|over[- ]?constrained|\\bOCD\\b|mandatory restriction|suspen[sd]|administered");
    private static final Pattern MII_FOUND = NoticePatterns.pattern(
            "\\b(?:due to|because of|as a result of|affected by|contained|identified) (?:an? )?manifestly incorrect input");

    private static final String DONE =
            " (?:are subject to review|are now confirmed|(?:have been|were|are now) (?:revised|adjusted|replaced|rejected))";
    private static final String CAUSE = " (?:due to|because of|as a result of|following) (?:an? )?"
            + "(?:manifestly incorrect inputs?|over[-\\s]?constrained dispatch)" + NoticePhrases.UNDER_RULE + "?";
    private static final Pattern WHOLE = NoticeWording.pattern("Prices(?:" + DONE + "(?= for)|(?= for[^.]{0,80}" + DONE
            + ")) " + INTERVAL + "(?:" + DONE + ")?(?:,?" + CAUSE + ")?");
    private static final Pattern BACKGROUND_OF_REVIEW = NoticeWording.anyOf(
            "AEMO is reviewing these prices in accordance with:?",
            "[-*\u2022] ?" + NoticePhrases.CLAUSE
                    + " for (?:Manifestly Incorrect Inputs|Over[-\\s]?Constrained Dispatch)");
    private static final Pattern BACKGROUND_OF_CONFIRMATION = NoticeWording.anyOf(
            "In accordance with " + NoticePhrases.NOTICES
                    + ",? AEMO has reviewed this (?:trading|dispatch) interval and determined that:?",
            "[-*\u2022] ?(?:Manifestly Incorrect Inputs|Over[-\\s]?Constrained Dispatch) did not apply",
            "Prices remain unchanged");
    private static final Pattern BACKGROUND_OF_REVISION = NoticeWording.pattern("This was" + CAUSE);

    private PriceNoticeReader() {}

    /** The statement that an import stores, with the sentences that say no more than it counted as read. */
    static List<PriceStatement> read(NoticeWording notice, String words) {
        Optional<PriceStatement> stored = stored(notice.issued(), words);
        stored.ifPresent(statement -> {
            notice.stated(WHOLE);
            notice.passOver(
                    switch (statement.step()) {
                        case REVIEW, OTHER_REVIEW -> BACKGROUND_OF_REVIEW;
                        case CONFIRMED -> BACKGROUND_OF_CONFIRMATION;
                        case REJECTED, REVISED -> BACKGROUND_OF_REVISION;
                    });
        });
        return stored.stream().toList();
    }

    /** The subject puts the interval first, and the text puts it last. Either must open its line. */
    private static List<Pattern> statements(String verb) {
        String opening = "^ ?(?:\\[EventId:[^\\]\\n]{0,80}\\] )?prices ";
        return List.of(
                NoticePatterns.pattern(opening + INTERVAL + " " + verb),
                NoticePatterns.pattern(opening + verb + " " + INTERVAL));
    }

    /** What an import stores. It looks only at how a line starts, and must stay so, or ledgers would hold different facts. */
    public static Optional<PriceStatement> stored(OffsetDateTime issued, String words) {
        boolean onlyOtherGrounds =
                OTHER_GROUNDS.matcher(words).find() && !MII.matcher(words).find();
        return interval(REVISION, issued, words)
                .map(interval -> new PriceStatement(
                        isRejection(words) ? PriceStatement.Step.REJECTED : PriceStatement.Step.REVISED,
                        interval,
                        List.of()))
                .or(() -> interval(CONFIRMATION, issued, words)
                        .filter(interval -> !onlyOtherGrounds)
                        .map(interval -> new PriceStatement(PriceStatement.Step.CONFIRMED, interval, List.of())))
                .or(() -> interval(REVIEW, issued, words).map(interval -> review(words, interval, onlyOtherGrounds)));
    }

    private static PriceStatement review(String words, DispatchInterval interval, boolean onlyOtherGrounds) {
        List<String> grounds =
                GROUND.matcher(words).results().map(line -> line.group(1)).toList();
        boolean other = grounds.isEmpty() ? onlyOtherGrounds : grounds.stream().noneMatch(MII.asPredicate());
        return new PriceStatement(
                other ? PriceStatement.Step.OTHER_REVIEW : PriceStatement.Step.REVIEW, interval, grounds);
    }

    /** A rejection makes a scheduling error, so the notice must say that an input was incorrect, and give no other cause. */
    private static boolean isRejection(String words) {
        List<String> onInputs = NoticePatterns.sentences(words).stream()
                .filter(MII.asPredicate())
                .toList();
        return onInputs.stream().anyMatch(MII_FOUND.asPredicate())
                && onInputs.stream().allMatch(NoticePatterns::isCertain)
                && !OTHER_GROUNDS.matcher(words).find();
    }

    /** The interval that is named, unless the subject and the text disagree about it. */
    private static Optional<DispatchInterval> interval(List<Pattern> statements, OffsetDateTime issued, String words) {
        Set<DispatchInterval> named = new HashSet<>();
        for (Pattern statement : statements) {
            Matcher match = statement.matcher(words);
            while (match.find()) {
                named.add(DispatchInterval.ending(NoticePatterns.time(match, issued)));
            }
        }
        return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
    }
}
