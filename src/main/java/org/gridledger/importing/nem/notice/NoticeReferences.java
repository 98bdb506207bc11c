package org.gridledger.importing.nem.notice;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.market.nem.notice.NoticePatterns;

/** What a notice says of other notices. */
final class NoticeReferences {
    private static final String NUMBER = "\\d{3,7}(?![\\d/:]| ?(?:hrs|MW))";
    private static final String NOTICES =
            "\\b(?:market notice(?:s|\\(s\\))?|MNs?)[ :#]*(?:(?:nos?|numbers?|id)[ .:#]*)?" + "(?<numbers>" + NUMBER
                    + "(?:(?:, ?|,? and | ?& ?)(?:MN ?)?" + NUMBER + "){0,50})";
    private static final String IS = " (?:was|were|is|are|has been|have been) (?:now )?";

    private static final Pattern MENTION = NoticePatterns.pattern(NOTICES);
    /** "The price in market notice 1 was published in error" takes back a part, so the notice must be the subject. */
    private static final String AS_SUBJECT = "(?<!\\b(?:in|of|by|from|to) (?:the )?(?:AEMO )?(?:Electricity )?)";

    private static final List<Pattern> RETRACTIONS = List.of(
            NoticePatterns.pattern(
                    AS_SUBJECT + NOTICES + IS + "(?:(?:published|issued|sent) in error|retracted|withdrawn)"),
            NoticePatterns.pattern("\\b(?:disregard|ignore|retracts|withdraws) (?:AEMO )?(?:Electricity )?" + NOTICES));
    private static final Pattern CANCELLATION = NoticePatterns.pattern(NOTICES + IS + "cancell?ed");
    private static final Pattern ENDING_SUBJECT =
            NoticePatterns.pattern("\\bcancell?ation\\b|\\bAP ENDED\\b|\\bceased operating\\b");
    private static final Pattern UPDATE_SUBJECT = NoticePatterns.pattern("\\bupdated?\\b");
    private static final Pattern CORRECTION_SUBJECT =
            NoticePatterns.pattern("\\b(?:correction|corrected|retraction|in error)\\b");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final MarketNotice notice;
    private final String words;

    NoticeReferences(MarketNotice notice) {
        this.notice = notice;
        this.words = notice.whole();
    }

    List<String> all() {
        return numbers(List.of(MENTION), match -> true);
    }

    List<String> retracted() {
        String lowerCase = words.toLowerCase(Locale.ROOT);
        // The wordings are slow to search for, and few notices have any of their verbs.
        return Stream.of("in error", "retract", "withdraw", "disregard", "ignore")
                        .anyMatch(lowerCase::contains)
                ? numbers(RETRACTIONS, match -> NoticePatterns.isStated(match, words))
                : List.of();
    }

    /** Those said to be cancelled; or, in a cancellation that mentions just one notice, that one. */
    List<String> cancelled() {
        boolean ending = subjectHas(ENDING_SUBJECT) && !subjectHas(UPDATE_SUBJECT) && !amendsAnother();
        return ending && all().size() == 1
                ? all()
                : numbers(List.of(CANCELLATION), match -> NoticePatterns.isStated(match, words));
    }

    boolean amendsAnother() {
        return subjectHas(CORRECTION_SUBJECT) || !retracted().isEmpty();
    }

    private boolean subjectHas(Pattern pattern) {
        return pattern.matcher(notice.subject()).find();
    }

    private List<String> numbers(List<Pattern> wordings, Predicate<Matcher> counts) {
        Set<String> numbers = new TreeSet<>(Comparator.comparingLong(Long::parseLong));
        for (Pattern wording : wordings) {
            Matcher match = wording.matcher(words);
            while (match.find()) {
                if (counts.test(match)) {
                    DIGITS.matcher(match.group("numbers"))
                            .results()
                            .map(MatchResult::group)
                            .forEach(numbers::add);
                }
            }
        }
        numbers.remove(notice.id());
        return List.copyOf(numbers);
    }
}
