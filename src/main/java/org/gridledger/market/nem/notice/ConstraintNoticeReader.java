package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.Interconnector;

/** Constraint sets invoked and revoked, as transfer-limit, reclassification and general notices report them. */
public final class ConstraintNoticeReader {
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

    private static final String BY_AEMO = "(?:In order to maintain the power system in a secure operating state"
            + NoticePhrases.PLACE + "?, )?AEMO has (?<verb>invoked|revoked) (?:the )?(?:automated )?constraint sets? ";
    private static final Pattern SENTENCE_BY_AEMO = NoticePatterns.pattern(
            "^ ?" + BY_AEMO + "(?<names>[^\\n]{1,200}?)" + WHEN + NoticePhrases.OPEN_ENDED + "\\.?$");

    private static final String LINK = "(?-i:[A-Z]+1?(?:-[A-Z]+1?){1,2}|NONE)";

    /** The interconnectors that a set's equations hold, which bear on no answer. */
    static final String LINKS =
            "(?:This )?constraint set(?:s|\\(s\\))? contains? (?:(?:an equation|equations) with )?the following"
                    + " interconnector(?:s|\\(s\\))? on the (?:LHS|left hand side)[:;.]?(?:[\\s,]{1,3}" + LINK
                    + "){1,12}";

    private static final String NAMES =
            "(?<names>(?-i:" + NAME.pattern() + ")(?:(?:[,;]? |,| and | & )(?-i:" + NAME.pattern() + ")){0,20})";
    private static final String ANY_WHEN = "(?: (?:at|from) " + NoticePhrases.ANY_TIME + ")?";
    private static final String THE_SETS = "(?:the )?(?:following )?constraint set(?:s|\\(s\\))? ";
    private static final String DONE = "(?:(?:was|were|has been|have been) )?(?:invoked|revoked)";
    private static final List<Pattern> WHOLE = List.of(
            NoticeWording.pattern(
                    "(?:" + THE_SETS + DONE + ANY_WHEN + " ?[.:]? )?" + NAMES + ANY_WHEN + "(?: " + LINKS + ")?"),
            NoticeWording.pattern(THE_SETS + NAMES + " " + DONE + ANY_WHEN),
            NoticeWording.pattern(BY_AEMO + NAMES + ANY_WHEN + NoticePhrases.OPEN_ENDED));
    private static final String CAUSE =
            "(?:an? |the )(?:unplanned|planned|short notice) (?:outage of|restriction on) " + NoticePhrases.PLANT;
    private static final Pattern BACKGROUND = NoticeWording.anyOf(
            LINKS,
            "At " + NoticePhrases.ANY_TIME + ",? there was " + CAUSE,
            "Cancellation of " + CAUSE + ANY_WHEN,
            "FCAS (?:Raise|Lower) regulation requirements have been (?:increased|decreased|reduced)[.\\s]to manage frequency");

    private ConstraintNoticeReader() {}

    /** The changes that an import stores, with the sentences that say no more than they do counted as read. */
    static List<SetChange> read(NoticeWording notice, String words) {
        List<SetChange> stored = stored(notice.issued(), words);
        List<String> sets = stored.stream().map(SetChange::set).toList();
        notice.passOver(BACKGROUND);
        WHOLE.stream()
                .flatMap(wording -> notice.sentences().statements(wording).stream())
                .filter(match -> {
                    List<String> named = names(match.group("names").replace('\n', ' '));
                    return !named.isEmpty() && sets.containsAll(named);
                })
                .forEach(notice.sentences()::take);
        return stored;
    }

    /** What an import stores. A wording may be added, but none changed, or importing a notice again would double its facts. */
    public static List<SetChange> stored(OffsetDateTime issued, String words) {
        Set<SetChange> facts = new LinkedHashSet<>();
        Optional<Matcher> reclassified = only(RECLASSIFIED, words);
        Optional<Matcher> reverted = only(REVERTED, words);
        Matcher heading = HEADING.matcher(words);
        while (heading.find()) {
            Optional<Matcher> elsewhere = isInvocation(heading) ? reclassified : reverted;
            facts.addAll(
                    listed(heading, heading.group("time") != null ? Optional.of(heading) : elsewhere, words, issued));
        }
        for (Pattern wording : List.of(SENTENCE, SENTENCE_BY_AEMO)) {
            Matcher sentence = wording.matcher(words);
            while (sentence.find()) {
                names(sentence.group("names"))
                        .forEach(set -> facts.add(
                                new SetChange(set, isInvocation(sentence), NoticePatterns.time(sentence, issued))));
            }
        }
        return List.copyOf(facts);
    }

    /** Where a notice gives several such times, nothing says which belongs to which set. */
    private static Optional<Matcher> only(Pattern time, String words) {
        return time.matcher(words).results().count() == 1 ? NoticePatterns.find(time, words) : Optional.empty();
    }

    private static List<SetChange> listed(
            Matcher heading, Optional<Matcher> sharedTime, String words, OffsetDateTime issued) {
        List<SetChange> facts = new ArrayList<>();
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
                        .map(time -> NoticePatterns.time(time, issued))
                        .ifPresent(time -> names.stream()
                                .filter(name -> Interconnector.find(name).isEmpty())
                                .forEach(set -> facts.add(new SetChange(set, isInvocation(heading), time))));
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

    private static boolean isInvocation(Matcher statement) {
        return statement.group("verb").equalsIgnoreCase("invoked");
    }
}
