package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.NOTICES;
import static org.gridledger.market.nem.notice.NoticePhrases.NOTICE_NUMBERS;
import static org.gridledger.market.nem.notice.NoticePhrases.NOTICE_WORD;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a notice's words say of earlier notices.
 *
 * @param cites every notice that it mentions by number
 * @param withdraws those that a whole statement cancels, or says were published in error
 * @param corrects whether it is meant to take the place of what it cites
 */
public record NoticeLinks(List<String> cites, List<String> withdraws, boolean corrects) {
    private static final Pattern MENTION = NoticeWording.pattern(
            "\\b" + NOTICE_WORD + "(?<numbers>" + NOTICE_NUMBERS + ")(?![\\d/]|:\\d| ?(?:hrs|MW|hour|minute|day))");
    /** A number of five to seven digits that is a word by itself, and is no amount, can only be a notice's. */
    private static final Pattern BARE_NUMBER =
            Pattern.compile("(?<![^\\s(#])\\d{5,7}+(?![\\w/:-]|[.,]\\d| ?(?:MW|\\$))");

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final List<String> CORRECTION_WORDS =
            List.of(" correction ", " corrected ", " retraction ", " in error ");
    private static final List<String> CORRECTION_OPENINGS =
            List.of(" revised ", " amended ", " amendment ", " replacement ", " erratum ");
    private static final Pattern WITHDRAWAL = NoticeWording.anyOf(
            "(?:AEMO (?:believes|confirms|advises) (?:that )?)?" + NOTICES
                    + " (?:was|were|is|are|has been|have been) (?:now |hereby )?"
                    + "(?:(?:published|issued|sent) in error|retracted|withdrawn|cancell?ed)",
            "(?:(?:Please )?(?:disregard|ignore)|AEMO (?:retracts|withdraws|cancels)) " + NOTICES);
    private static final Pattern REPLACEMENT =
            NoticeWording.pattern("This (?:market )?notice (?:replaces|supersedes|corrects) " + NOTICES);
    private static final Pattern BACKGROUND_OF_WITHDRAWAL = NoticeWording.anyOf(
            "(?:We believe )?an administered price period has not been triggered" + PLACE,
            "(?:(?:On|After|Following) further review,? )?AEMO has (?:determined|concluded) that (?:no scheduling error occurred"
                    + "|there was no scheduling error|a scheduling error did not occur)",
            "AEMO is currently reviewing the event and will update the market as soon as possible");
    private static final String WHAT = "(?:period|intervals?|region|(?:start |end )?times?|dates?|level)";
    private static final Pattern BACKGROUND_OF_CORRECTION = NoticeWording.anyOf(
            "The " + WHAT + "(?: (?:given |stated )?in " + NOTICES
                    + ")? (?:was|were) (?:wrong|incorrect|(?:wrongly|incorrectly) stated|misstated)",
            "Refer (?:to )?" + NOTICES + ",? which (?:named|gave|stated) (?:the wrong|an incorrect) " + WHAT);

    static NoticeLinks read(NoticeWording notice) {
        List<String> cites = citedIn(notice.subject() + "\n" + notice.text());
        if (cites.isEmpty()) {
            return new NoticeLinks(cites, List.of(), isCorrection(notice.subject()));
        }
        List<String> withdraws = notice.allStated(WITHDRAWAL).stream()
                .flatMap(statement -> citedIn(statement.group()).stream())
                .distinct()
                .toList();
        boolean corrects = notice.stated(REPLACEMENT).isPresent() || isCorrection(notice.subject());
        if (!withdraws.isEmpty()) {
            notice.passOver(BACKGROUND_OF_WITHDRAWAL);
        }
        if (corrects) {
            notice.passOver(BACKGROUND_OF_CORRECTION);
        }
        return new NoticeLinks(cites, withdraws, corrects);
    }

    static boolean isCorrection(String subject) {
        String plain = NoticeTopic.plain(subject);
        return CORRECTION_WORDS.stream().anyMatch(plain::contains)
                || CORRECTION_OPENINGS.stream().anyMatch(plain::startsWith);
    }

    /** The numbers of the notices that some words mention. The search starts only where one could be, since many notices are searched. */
    public static List<String> citedIn(String words) {
        Set<String> numbers = new LinkedHashSet<>();
        String lowerCase = words.toLowerCase(Locale.ROOT);
        Matcher mention = MENTION.matcher(lowerCase).useTransparentBounds(true);
        for (String word : List.of("notice", "mn")) {
            for (int at = lowerCase.indexOf(word); at >= 0; at = lowerCase.indexOf(word, at + 1)) {
                if (mention.region(at, lowerCase.length()).lookingAt()) {
                    DIGITS.matcher(mention.group("numbers")).results().forEach(number -> numbers.add(number.group()));
                }
            }
        }
        BARE_NUMBER.matcher(words).results().forEach(number -> numbers.add(number.group()));
        return List.copyOf(numbers);
    }
}
