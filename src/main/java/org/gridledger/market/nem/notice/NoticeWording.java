package org.gridledger.market.nem.notice;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A notice's words with their white space and dashes evened out, and the ways in which every reader looks at them. */
final class NoticeWording {
    /** AEMO may announce a start or an end a little ahead. A time further ahead than this is a slip. */
    private static final Duration AHEAD = Duration.ofHours(3);

    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015]");
    private static final Pattern SPACES = Pattern.compile("\\h(?:\\h++|(?<! ))");
    private static final Pattern REGION_FIELD = pattern("Region(?:/?s|\\(s\\))? ?[:-] ?" + NoticePhrases.REGIONS);
    private static final Pattern ALL_REGIONS = pattern(NoticePhrases.ALL_REGIONS);
    private static final Pattern ENDING = pattern("\\bcancell?(?:ation|ed)\\b|^end of\\b");
    private static final Pattern UPDATE = pattern("\\bupdated?\\b");

    private final OffsetDateTime issued;
    private final String subject;
    private final String text;
    private final String lowerCase;
    private final NoticeSentences sentences;

    NoticeWording(OffsetDateTime issued, String subject, String text) {
        this.issued = MarketTime.NEM.of(issued);
        this.subject = evened(subject);
        this.text = evened(text);
        this.lowerCase = (this.subject + " " + this.text).replace('\n', ' ').toLowerCase(Locale.ROOT);
        this.sentences = new NoticeSentences(this.text);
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

    /** A pattern for any one of some sentences. */
    static Pattern anyOf(String... sentences) {
        return pattern(String.join("|", sentences));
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

    NoticeSentences sentences() {
        return sentences;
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

    /** Reads the first whole statement that a pattern matches. Any other is left unread, unless it only repeats the first. */
    Optional<Matcher> stated(Pattern pattern) {
        List<Matcher> all = sentences.statements(pattern);
        all.stream().filter(each -> each.group().equals(all.get(0).group())).forEach(sentences::take);
        return all.stream().findFirst();
    }

    /** Reads every whole statement that a pattern matches. */
    List<Matcher> allStated(Pattern pattern) {
        List<Matcher> all = sentences.statements(pattern);
        all.forEach(sentences::take);
        return all;
    }

    void passOver(Pattern background) {
        sentences.passOver(background);
    }

    /** The regions of its Region line, or else of its subject. */
    List<Region> regions() {
        return stated(REGION_FIELD).map(field -> named(field.group())).orElseGet(() -> NamedRegions.in(subject));
    }

    /** The regions in some of its words, or else {@link #regions()}. It is refused if its subject names only others. */
    List<Region> regionsIn(String words) {
        List<Region> named = named(words);
        List<Region> inSubject = NamedRegions.in(subject);
        BadInput.unless(
                named.isEmpty() || inSubject.isEmpty() || !Collections.disjoint(named, inSubject),
                "the subject and the text name different regions.");
        return named.isEmpty() ? regions() : named;
    }

    private static List<Region> named(String words) {
        return ALL_REGIONS.matcher(words).find() ? NamedRegions.ALL : NamedRegions.in(words.replace('\n', ' '));
    }

    /** The time in a match of {@link NoticePhrases#TIME}. */
    NoticeTime time(Matcher match) {
        return NoticeTime.parse(match.group("time"), issued);
    }

    /** The period in a match of {@link NoticePhrases#PERIOD}. */
    NoticeTime period(Matcher match) {
        BadInput.unless(
                (match.group("and") == null) == (match.group("between") == null),
                "\"0805 and 0900\" are two times, and not those between them.");
        return NoticeTime.span(match.group("first"), match.group("last"), issued);
    }

    /** The time in a match of {@link NoticePhrases#TIME}, of something that has happened or is about to. */
    NoticeTime actualTime(Matcher match) {
        NoticeTime time = time(match);
        if (!time.start().isAfter(issued.plus(AHEAD))) {
            return time;
        }
        BadInput.unless(!time.dated(), "the time is well after the notice.");
        return new NoticeTime(time.start().minusDays(1), time.end().minusDays(1), false);
    }

    /** The end of the time in a statement, if the notice makes that statement. */
    @Nullable
    OffsetDateTime statedEnd(Pattern pattern) {
        return stated(pattern).map(match -> time(match).end()).orElse(null);
    }

    /** The figure in a statement that holds {@link NoticePhrases#NUMBER}. */
    Optional<StatedAmount> amount(Pattern pattern, String name, String unit) {
        return stated(pattern).map(match -> new StatedAmount(name, number(match), unit));
    }

    static BigDecimal number(Matcher match) {
        return Decimals.parse(match.group("number").replace(",", ""));
    }
}
