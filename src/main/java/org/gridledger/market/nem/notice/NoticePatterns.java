package org.gridledger.market.nem.notice;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** How notices write times, and how to tell a statement from a denial or a possibility. */
public final class NoticePatterns {
    private static final String DATE = "\\d{1,2}[-/ ](?:\\d{1,2}|[A-Z]{3,9})[-/ ]\\d{4}";
    private static final String CLOCK = "\\d\\d:?\\d\\d(?![\\d:])";

    /** {@code 1950 hrs 08/07/2024}, {@code 22-Jan-2024 17:25} or {@code 1950 hrs}, as the group named time. */
    public static final String TIME =
            "(?<time>" + DATE + " " + CLOCK + "(?: ?hrs)?|" + CLOCK + " ?hrs(?:,? (?:on )?" + DATE + ")?)";

    private static final Pattern DATE_PART = pattern("(?<![\\d:])" + DATE);
    private static final Pattern CLOCK_PART = pattern("(\\d\\d):?(\\d\\d)");
    private static final Pattern DOUBT = pattern(
            "\\b(?:not|no(?!\\.)|never|if|whether|unless|until|(?-i:may)|might|could|would|should|possibl[ey]|potential(?:ly)?)\\b");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\b[Nn]o)\\.\\s|\\n\\n");

    /** A time with no date is taken only this near to the notice, where no other day could be meant. */
    private static final Duration NEAR = Duration.ofHours(3);

    /** A sentence that runs on past this is not read, which also keeps a long notice quick. */
    private static final int LONGEST_SENTENCE_CHARS = 300;

    private NoticePatterns() {}

    public static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    }

    /** A notice's subject and text, with single spaces between words. */
    public static String whole(String subject, String text) {
        return (subject + "\n" + text).replaceAll("\\h+", " ");
    }

    public static Optional<Matcher> find(Pattern pattern, String text) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::find);
    }

    /** The time that a match of {@link #TIME} names. One that is impossible or ambiguous is refused. */
    public static OffsetDateTime time(Matcher match, OffsetDateTime issued) {
        String written = match.group("time");
        Optional<String> date = find(DATE_PART, written).map(Matcher::group);
        String clock = find(CLOCK_PART, written.replace(date.orElse(""), ""))
                .map(parts -> parts.group(1) + ":" + parts.group(2))
                .orElseThrow(() -> new BadInput(Text.quoted(written) + " has no time of day."));
        if (date.isPresent()) {
            return MarketTime.NEM.parse(date.get() + " " + clock);
        }
        OffsetDateTime sameDay = MarketTime.NEM.parse(issued.toLocalDate() + " " + clock);
        return Stream.of(sameDay, sameDay.minusDays(1), sameDay.plusDays(1))
                .filter(time -> Duration.between(time, issued).abs().compareTo(NEAR) <= 0)
                .findFirst()
                .orElseThrow(() -> new BadInput(Text.quoted(written) + " could be on more than one day."));
    }

    public static List<String> sentences(String text) {
        return List.of(SENTENCE_END.split(text));
    }

    /** Whether the words hold no denial, condition or possibility. */
    public static boolean isCertain(String words) {
        return !DOUBT.matcher(words).find();
    }

    /** Whether nothing earlier in its line or sentence denies or qualifies a match. */
    public static boolean isStated(Matcher match, String text) {
        int line = text.lastIndexOf('\n', match.start() - 1) + 1;
        int from = Math.max(line, match.start() - LONGEST_SENTENCE_CHARS);
        String[] sentences = SENTENCE_END.split(text.substring(from, match.start()), -1);
        return (from == line || sentences.length > 1) && isCertain(sentences[sentences.length - 1]);
    }
}
