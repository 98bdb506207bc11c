package org.gridledger.importing.nem.notice;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.NoticeEvent.OtherReviewAnnounced;
import org.gridledger.events.ReviewEvent.PriceConfirmed;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.notice.NoticePatterns;

/** Prices put under review, confirmed or revised. AEMO does each for several reasons, of which NER 3.9.2B is one. */
final class PriceNoticeParser {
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

    private PriceNoticeParser() {}

    /** The subject puts the interval first, and the text puts it last. Either must open its line. */
    private static List<Pattern> statements(String verb) {
        String opening = "^ ?(?:\\[EventId:[^\\]\\n]{0,80}\\] )?prices ";
        return List.of(
                NoticePatterns.pattern(opening + INTERVAL + " " + verb),
                NoticePatterns.pattern(opening + verb + " " + INTERVAL));
    }

    static List<Event> facts(MarketNotice notice) {
        String words = notice.whole();
        boolean onlyOtherGrounds =
                OTHER_GROUNDS.matcher(words).find() && !MII.matcher(words).find();
        Optional<Event> fact = interval(REVISION, notice)
                .map(interval -> revision(notice, interval))
                .or(() -> interval(CONFIRMATION, notice)
                        .filter(interval -> !onlyOtherGrounds)
                        .map(interval -> new PriceConfirmed(notice.at(), interval, notice.id())))
                .or(() -> interval(REVIEW, notice).map(interval -> review(notice, interval, onlyOtherGrounds)));
        return fact.stream().toList();
    }

    private static Event review(MarketNotice notice, DispatchInterval interval, boolean onlyOtherGrounds) {
        List<String> grounds = GROUND.matcher(notice.whole())
                .results()
                .map(line -> line.group(1))
                .toList();
        boolean other = grounds.isEmpty() ? onlyOtherGrounds : grounds.stream().noneMatch(MII.asPredicate());
        return other
                ? new OtherReviewAnnounced(notice.at(), interval, grounds, notice.id())
                : new ReviewTriggered(notice.at(), interval, grounds, false, notice.id());
    }

    /** A rejection makes a scheduling error, so the notice must say that an input was incorrect, and give no other cause. */
    private static Event revision(MarketNotice notice, DispatchInterval interval) {
        List<String> onInputs = NoticePatterns.sentences(notice.whole()).stream()
                .filter(MII.asPredicate())
                .toList();
        boolean rejected = onInputs.stream().anyMatch(MII_FOUND.asPredicate())
                && onInputs.stream().allMatch(NoticePatterns::isCertain)
                && !OTHER_GROUNDS.matcher(notice.whole()).find();
        return rejected
                ? new PriceRejected(notice.at(), interval, null, notice.id())
                : new PricesRevised(notice.at(), interval, List.of(), notice.id());
    }

    /** The interval that is named, unless the subject and the text disagree about it. */
    private static Optional<DispatchInterval> interval(List<Pattern> statements, MarketNotice notice) {
        Set<DispatchInterval> named = new HashSet<>();
        for (Pattern statement : statements) {
            Matcher match = statement.matcher(notice.whole());
            while (match.find()) {
                named.add(DispatchInterval.ending(NoticePatterns.time(match, notice.at())));
            }
        }
        return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
    }
}
