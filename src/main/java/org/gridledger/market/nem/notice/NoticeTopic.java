package org.gridledger.market.nem.notice;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.ConditionKind;

/**
 * What a notice may bear on. Topics are found generously, by words alone, so that they are known even where nothing can
 * be read. A phrase matches the start of words; several joined by a plus must all be there.
 */
public enum NoticeTopic {
    SCHEDULING_ERROR(
            "scheduling+error",
            "schedule error",
            "3 8 24",
            "dispatch error",
            "error in dispatch",
            "error under",
            "error declar",
            "central dispatch+follow",
            "central dispatch+error",
            "dispute resolution panel",
            "compensation fund"),
    PRICES(
            "manifestly",
            "3 9 2b",
            "mii ",
            "price+review",
            "price+confirm",
            "price+unchanged",
            "price+revis",
            "price+adjust",
            "price+reject",
            "price+replac",
            "price+substitut",
            "price+amend",
            "price+corrected",
            "price+correction",
            "price+incorrect",
            "price+changed",
            "price change",
            "price+is now ",
            "price+capped",
            "rrp ",
            "price+recalculat",
            "price+republish",
            "price+overwrit",
            "price+overrid",
            "price+reset",
            "price+wrong"),
    FCAS_PRICES("fcas price", "ancillary service price", "ancillary services price"),
    SECURE_STATE("secure", "insecur", "satisfactory", "unsatisfactory", "operating state", "system security"),
    POWER_SYSTEM_EVENT("power system event", "contingency event", "trip", "separat", "island", "black system"),
    CONSTRAINT_SETS("constraint set", "constraint+invo", "constraint+revo"),
    MARKET_SUSPENSION("suspen", "market+resum"),
    ADMINISTERED_PRICING("administered", "ap started", "ap ended", "cumulative price"),
    LOAD_SHEDDING("shed", "loadshed", "load restor"),
    LACK_OF_RESERVE("lack of reserve", "lor ", "lor1", "lor2", "lor3", "reserve notice"),
    INTERVENTION("interven", "direction ", "directions ", "rert ", "reserve contract"),
    MINIMUM_SYSTEM_LOAD("minimum system load", "msl"),
    RESIDUE_MANAGEMENT("negative+residue", "negres", "nrm "),
    RECLASSIFICATION("reclassif"),
    NON_CONFORMANCE("non conform", "nonconform");

    /** The topics that are kinds of condition. */
    public static final Set<NoticeTopic> CONDITIONS =
            Stream.of(ConditionKind.values()).map(NoticeTopic::of).collect(Collectors.toUnmodifiableSet());

    /** Phrases that use one topic's words for something else: a purpose, an intention, or another topic's heading. */
    private static final Pattern NOT_ABOUT =
            Pattern.compile(" to (?:maintain|manage|restore) (?:the )?(?:power system )?"
                    + "(?:security|(?:in |to )?an? \\w+ operating state)"
                    + "|(?: constraint set(?: ?s)?)? will be (?:invoked|revoked)"
                    + "|(?<=negative residue) constraint set"
                    + "|(?<=reclassification|cancellation) of (?:a )?non credible contingency event");

    private static final Pattern CHANGES = Pattern.compile(
            " (?:withdr|cancel|rescind|revo[ck]|retract|disregard|correct|amend|supersed|replac|no longer)");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList makes an immutable list.
    private final List<List<String>> phrases;

    NoticeTopic(String... phrases) {
        this.phrases = Stream.of(phrases)
                .map(phrase -> Stream.of(phrase.split("\\+", -1))
                        .map(part -> " " + part)
                        .toList())
                .toList();
    }

    static Set<NoticeTopic> in(String words) {
        String plain = NOT_ABOUT.matcher(plain(words)).replaceAll("");
        return Stream.of(values())
                .filter(topic -> topic.isIn(plain))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(NoticeTopic.class)));
    }

    /** Takes words as {@link #plain} gives them. */
    boolean isIn(String plain) {
        String absent = "";
        for (List<String> parts : phrases) {
            // Many phrases in a row start with one word, which is then looked for once.
            if (!parts.get(0).equals(absent)) {
                if (!plain.contains(parts.get(0))) {
                    absent = parts.get(0);
                } else if (parts.stream().skip(1).allMatch(plain::contains)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether plain words may change "the declaration" without saying of what. It could be that of a scheduling error. */
    static boolean changesUnnamedDeclaration(String plain) {
        return plain.contains(" declaration ")
                && CHANGES.matcher(plain).find()
                && Stream.of(values()).noneMatch(topic -> topic.isIn(plain));
    }

    /** Words in lower case, with one space before and after each in place of any punctuation. */
    static String plain(String words) {
        char[] plain = (" " + words.toLowerCase(Locale.ROOT) + " ").toCharArray();
        int length = 1;
        for (char next : plain) {
            if (next < 128
                    ? (next >= 'a' && next <= 'z') || (next >= '0' && next <= '9')
                    : Character.isLetterOrDigit(next)) {
                plain[length++] = next;
            } else if (plain[length - 1] != ' ') {
                plain[length++] = ' ';
            }
        }
        return new String(plain, 0, length);
    }

    public static NoticeTopic of(ConditionKind kind) {
        return kind == ConditionKind.FORECAST_LACK_OF_RESERVE ? LACK_OF_RESERVE : valueOf(kind.name());
    }

    /** The kind of condition that it is about, if it is about one. */
    public Optional<ConditionKind> condition() {
        return Stream.of(ConditionKind.values())
                .filter(kind -> kind.name().equals(name()))
                .findFirst();
    }
}
