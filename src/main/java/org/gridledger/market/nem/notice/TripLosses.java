package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.ANY_NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The megawatts of load and of generation that a notice says were lost in a trip. */
record TripLosses(TripReport.@Nullable Loss load, TripReport.@Nullable Loss generation) {
    static final TripLosses NONE = new TripLosses(null, null);

    private static final String BOUND =
            "(?:in excess of|more than|over|approximately|approx\\.?|about|around|up to|at least|less than|~|>)";
    private static final String AMOUNT = "(?:" + BOUND + " ?)?" + ANY_NUMBER;
    private static final String ONE =
            AMOUNT + " ?MW of (?:(?:bulk |customer |electrical |industrial ){0,2}load|generation)";

    /** {@code 8 MW of load and 24 MW of generation}. */
    static final String LOSSES = ONE + "(?: and " + ONE + ")?";

    private static final Pattern STATEMENT = anyOf(
            "(?:Load (?:interrupted|lost|tripped)|Generation (?:volume )?(?:tripped|lost)) ?[-:] ?" + AMOUNT + " ?MW",
            "(?:AEMO has been advised (?:that )?)?" + LOSSES
                    + " (?:has been|have been|was|were) (?:lost|disconnected|interrupted|tripped)",
            "(?:There was a|This (?:caused|resulted in) the|AEMO has been advised of the) (?:loss|disconnection|interruption) of "
                    + LOSSES,
            LOSSES + " lost during the fault has been restored",
            AMOUNT + "(?: ?MW)? Generation tripped");
    private static final Pattern FIGURE = pattern("(?:(?<bound>" + BOUND + ") ?)?" + "(?<![\\d,.])" + NUMBER
            + " ?(?:MW)?(?: of)?(?<what> generation| (?:\\w+ ){0,2}load)?");

    /** @param inTripSentence the words on losses that end the sentence about the trip itself, or none */
    static TripLosses read(NoticeWording notice, String inTripSentence) {
        Set<TripReport.Loss> load = new HashSet<>();
        Set<TripReport.Loss> generation = new HashSet<>();
        Stream.concat(
                        Stream.of(inTripSentence),
                        notice.allStated(STATEMENT).stream().map(Matcher::group))
                .forEach(words -> {
                    for (Matcher figure = FIGURE.matcher(words); figure.find(); ) {
                        String kind = Objects.requireNonNullElse(figure.group("what"), words.split("\\s", -1)[0]);
                        (kind.toLowerCase(Locale.ROOT).endsWith("load") ? load : generation)
                                .add(new TripReport.Loss(
                                        NoticeWording.number(figure).abs(), bound(figure.group("bound"))));
                    }
                });
        BadInput.unless(load.size() < 2 && generation.size() < 2, "several figures may be parts or a total.");
        return new TripLosses(
                load.stream().findAny().orElse(null),
                generation.stream().findAny().orElse(null));
    }

    private static String bound(@Nullable String written) {
        String words = written == null ? "" : written.replace('\n', ' ').toLowerCase(Locale.ROOT);
        return switch (words) {
            case "in excess of", "over", ">" -> "more than";
            case "approximately", "approx", "approx.", "around", "~" -> "about";
            default -> words;
        };
    }
}
