package org.gridledger.importing.nem.notice;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.Event;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.notice.NoticePatterns;

/** Constraint sets invoked and revoked, as transfer-limit, reclassification and general notices report them. */
final class ConstraintNoticeParser {
    private static final String SETS = "^ ?(?:the )?(?:following )?constraint set(?:s|\\(s\\))? ";
    private static final String VERB = "(?:(?:was|were|has been|have been) )?(?<verb>invoked|revoked)";
    private static final String WHEN = " (?:at|from) " + NoticePatterns.TIME;

    /** The names come after this, on its line or the next ones. */
    private static final Pattern HEADING = NoticePatterns.pattern(SETS + VERB + "(?:" + WHEN + ")?(?: ?[.:]|$)");

    private static final Pattern SENTENCE =
            NoticePatterns.pattern(SETS + "(?<names>[^\\n]{1,200}?) " + VERB + WHEN + "\\.?$");
    private static final Pattern OWN_TIME = NoticePatterns.pattern(WHEN + "\\.?$");
    private static final Pattern RECLASSIFIED =
            NoticePatterns.pattern("^ ?Duration ?: ?" + NoticePatterns.TIME + " until further notice");
    private static final Pattern REVERTED = NoticePatterns.pattern("^ ?Cancellation time ?: ?" + NoticePatterns.TIME);

    /** Generated notices put this after each set's name, and then list interconnectors, which look like sets. */
    private static final Pattern LINKS_FOLLOW =
            NoticePatterns.pattern(" Constraint set contains the following interconnector.*");

    private static final Pattern NAME = Pattern.compile("[A-Z#$][A-Z0-9]*+[-_>^:+][\\w+#>^:./&-]{1,40}");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("(?:[,; ]|\\band\\b|(?<= )&(?= )){1,9}");

    private ConstraintNoticeParser() {}

    static List<Event> facts(MarketNotice notice) {
        String words = notice.whole();
        Set<Event> facts = new LinkedHashSet<>();
        Optional<Matcher> reclassified = only(RECLASSIFIED, words);
        Optional<Matcher> reverted = only(REVERTED, words);
        Matcher heading = HEADING.matcher(words);
        while (heading.find()) {
            Optional<Matcher> elsewhere = isInvocation(heading) ? reclassified : reverted;
            facts.addAll(
                    listed(heading, heading.group("time") != null ? Optional.of(heading) : elsewhere, words, notice));
        }
        Matcher sentence = SENTENCE.matcher(words);
        while (sentence.find()) {
            names(sentence.group("names"))
                    .forEach(set -> facts.add(fact(sentence, set, NoticePatterns.time(sentence, notice.at()), notice)));
        }
        return List.copyOf(facts);
    }

    /** Where a notice gives several such times, nothing says which belongs to which set. */
    private static Optional<Matcher> only(Pattern time, String words) {
        return time.matcher(words).results().count() == 1 ? NoticePatterns.find(time, words) : Optional.empty();
    }

    private static List<Event> listed(
            Matcher heading, Optional<Matcher> sharedTime, String words, MarketNotice notice) {
        List<Event> facts = new ArrayList<>();
        boolean amongLinks = false;
        Iterator<String> lines = words.substring(heading.end())
                .lines()
                .filter(line -> !line.isBlank())
                .iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            Optional<Matcher> linksFollow = NoticePatterns.find(LINKS_FOLLOW, line);
            Optional<Matcher> ownTime = NoticePatterns.find(OWN_TIME, line);
            List<String> names = names(line.substring(
                    0, linksFollow.or(() -> ownTime).map(Matcher::start).orElse(line.length())));
            if (names.isEmpty() && !line.strip().equals("NONE")) {
                break;
            }
            if (linksFollow.isPresent() || !amongLinks) {
                ownTime.or(() -> sharedTime)
                        .map(time -> NoticePatterns.time(time, notice.at()))
                        .ifPresent(time -> names.stream()
                                .filter(name -> Interconnector.find(name).isEmpty())
                                .forEach(set -> facts.add(fact(heading, set, time, notice))));
            }
            amongLinks |= linksFollow.isPresent();
        }
        return facts;
    }

    /** The names in some words, if they hold nothing else. */
    private static List<String> names(String words) {
        List<String> names = BETWEEN_NAMES
                .splitAsStream(words.strip().replaceFirst("\\.$", ""))
                .filter(name -> !name.isEmpty())
                .toList();
        return names.stream().allMatch(NAME.asMatchPredicate()) ? names : List.of();
    }

    /** An interval is dispatched as it starts, so a change takes effect at the first boundary from its time. */
    private static Event fact(Matcher statement, String set, OffsetDateTime time, MarketNotice notice) {
        DispatchInterval lastBefore = DispatchInterval.containing(time.minusSeconds(1));
        return isInvocation(statement)
                ? new ConstraintInvoked(notice.at(), set, lastBefore.plus(1), List.of(), notice.id())
                : new ConstraintRevoked(notice.at(), set, lastBefore, notice.id());
    }

    private static boolean isInvocation(Matcher statement) {
        return statement.group("verb").equalsIgnoreCase("invoked");
    }
}
