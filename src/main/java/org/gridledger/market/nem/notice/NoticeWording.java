package org.gridledger.market.nem.notice;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;

/** A notice's words with their white space and dashes evened out, and the ways in which every reader looks at them. */
final class NoticeWording {
    /** Some more words of the same sentence. */
    static final String GAP = "(?:(?!\\.\\s\\p{L})[\\s\\S]){0,200}?";

    static final String NUMBER = "(?<![\\d.,])(?<number>-?\\d{1,3}(?:,\\d{3}){1,2}|-?\\d{1,7}(?:\\.\\d{1,5})?)";
    static final String TIME = "(?<time>" + NoticeTime.WRITTEN + ")";
    static final String PERIOD =
            "(?<first>" + NoticeTime.WRITTEN + "),? ?(?:to|until|and|-) ?(?<last>" + NoticeTime.WRITTEN + ")";

    /** AEMO may announce a start or an end a little ahead. A time further ahead than this is a slip. */
    private static final Duration AHEAD = Duration.ofHours(3);

    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015]");
    private static final Pattern SPACES = Pattern.compile("\\h{2,}+|[\\h&&[^ ]]");
    private static final Pattern REGION_FIELD = pattern("^Region(?:/?s|\\(s\\))? ?[:-] ?(?<value>.+)$");
    private static final Pattern NAMED_AS_REGION =
            pattern("\\b(?:in|for) (?:the )?(?<value>(?:[\\w(),]+ ){1,8}?)regions?\\b");
    private static final Pattern BEFORE_WORD_REGION = pattern("\\b(?<value>(?:\\w+ ){1,3})region\\b");
    private static final Pattern ENDING = pattern("\\bcancell?(?:ation|ed)\\b|^end of\\b");
    private static final Pattern UPDATE = pattern("\\bupdated?\\b");

    private final OffsetDateTime issued;
    private final String subject;
    private final String text;
    private final String lowerCase;

    NoticeWording(OffsetDateTime issued, String subject, String text) {
        this.issued = MarketTime.NEM.of(issued);
        this.subject = evened(subject);
        this.text = evened(text);
        this.lowerCase = (this.subject + " " + this.text).replace('\n', ' ').toLowerCase(Locale.ROOT);
    }

    private static String evened(String words) {
        return SPACES.matcher(DASH.matcher(words).replaceAll("-"))
                .replaceAll(" ")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** A pattern in which a space also matches a line break, since AEMO's sentences wrap anywhere. */
    static Pattern pattern(String regex) {
        return NoticePatterns.pattern(regex.replace(" ", "\\s"));
    }

    OffsetDateTime issued() {
        return issued;
    }

    String subject() {
        return subject;
    }

    String text() {
        return text;
    }

    /** Whether the subject or text holds any of these lower-case phrases. It spares most readers most notices. */
    boolean mentions(String... phrases) {
        return Stream.of(phrases).anyMatch(lowerCase::contains);
    }

    boolean subjectHas(Pattern pattern) {
        return pattern.matcher(subject).find();
    }

    boolean isCancellation() {
        return subjectHas(ENDING);
    }

    boolean isUpdate() {
        return subjectHas(UPDATE);
    }

    Optional<Matcher> find(Pattern pattern) {
        return NoticePatterns.find(pattern, text);
    }

    /** The first match in the text that nothing earlier in its sentence denies or makes conditional. */
    Optional<Matcher> stated(Pattern pattern) {
        Matcher match = pattern.matcher(text);
        while (match.find()) {
            if (NoticePatterns.isStated(match, text)) {
                return Optional.of(match);
            }
        }
        return Optional.empty();
    }

    /** The regions of its Region line; or else of its subject; or else those that its text calls regions. */
    List<Region> regions() {
        return Stream.<Supplier<String>>of(
                        () -> values(REGION_FIELD),
                        () -> subject,
                        () -> values(NAMED_AS_REGION),
                        () -> values(BEFORE_WORD_REGION))
                .map(words -> NamedRegions.in(words.get()))
                .filter(regions -> !regions.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The regions in some of its words, or else {@link #regions()}. It is refused if its subject names only others. */
    List<Region> regionsIn(String words) {
        List<Region> named = NamedRegions.in(words);
        List<Region> inSubject = NamedRegions.in(subject);
        BadInput.unless(
                named.isEmpty() || inSubject.isEmpty() || !Collections.disjoint(named, inSubject),
                "the subject and the text name different regions.");
        return named.isEmpty() ? regions() : named;
    }

    private String values(Pattern pattern) {
        List<String> values = new ArrayList<>();
        for (Matcher match = pattern.matcher(text); match.find(); ) {
            values.add(match.group("value"));
        }
        return String.join(" ", values);
    }

    /** The time in a match of {@link #TIME}. */
    NoticeTime time(Matcher match) {
        return NoticeTime.parse(match.group("time"), issued);
    }

    /** The period in a match of {@link #PERIOD}. */
    NoticeTime period(Matcher match) {
        return NoticeTime.span(match.group("first"), match.group("last"), issued);
    }

    /** The time in a match of {@link #TIME}, of something that has happened or is about to. */
    NoticeTime actualTime(Matcher match) {
        NoticeTime time = time(match);
        if (!time.start().isAfter(issued.plus(AHEAD))) {
            return time;
        }
        BadInput.unless(!time.dated(), "the time is well after the notice.");
        return new NoticeTime(time.start().minusDays(1), time.end().minusDays(1), false);
    }

    /** The figure in the first match of a pattern that holds {@link #NUMBER}. */
    Optional<StatedAmount> amount(Pattern pattern, String name, String unit) {
        return find(pattern).map(match -> new StatedAmount(name, number(match), unit));
    }

    static BigDecimal number(Matcher match) {
        return Decimals.parse(match.group("number").replace(",", ""));
    }
}
