package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** AEMO's determinations on ancillary service prices alone, as on 23 June 2022. */
final class FcasPriceNoticeReader {
    private static final String PRICES = "(?:ancillary services?|FCAS) prices";
    private static final String INTERVALS = "(?=(?:the )?(?:[TD]I|trading interval|dispatch interval))";
    private static final Pattern INCORRECT_INPUTS = pattern(
            "AEMO (?:has )?determined that (?:there (?:was|were) )?(?:a )?manifestly incorrect inputs?" + GAP + PRICES);
    private static final Pattern SPAN = pattern("\\b" + INTERVALS + PERIOD);
    private static final Pattern ONWARDS =
            pattern("(?:\\bfrom (?:at least )?" + INTERVALS + "|\\b[TD]Is from )" + TIME);
    private static final Map<FcasPriceOutcome, Pattern> OUTCOMES = Map.of(
            FcasPriceOutcome.UNDER_CONSIDERATION, pattern("\\bremains? under consideration"),
            FcasPriceOutcome.TO_BE_REPLACED, pattern(PRICES + GAP + " will be (?:substituted|replaced)"),
            FcasPriceOutcome.REPLACED, pattern(PRICES + GAP + " (?:have been|were) (?:substituted|replaced)"),
            FcasPriceOutcome.STAND, pattern(PRICES + GAP + " will stand\\b"));
    private static final Pattern ENERGY_TOO = pattern("\\b(?:energy|spot|dispatch) (?:prices? )?and\\b");
    private static final Pattern CONDITIONAL = pattern("\\b(?:if|unless|whether|(?-i:may))\\b");

    private FcasPriceNoticeReader() {}

    static List<FcasPriceStatement> read(NoticeWording notice) {
        boolean incorrectInputs = notice.stated(INCORRECT_INPUTS).isPresent();
        List<FcasPriceStatement> statements = new ArrayList<>();
        for (String paragraph : notice.text().split("(?<=\\.)\\n", -1)) {
            List<FcasPriceOutcome> outcomes = Stream.of(FcasPriceOutcome.values())
                    .filter(outcome -> Objects.requireNonNull(OUTCOMES.get(outcome))
                            .matcher(paragraph)
                            .find())
                    .toList();
            if (outcomes.size() == 1
                    && !ENERGY_TOO.matcher(paragraph).find()
                    && !CONDITIONAL.matcher(paragraph).find()) {
                FcasPriceOutcome outcome = outcomes.get(0);
                boolean found = incorrectInputs && outcome != FcasPriceOutcome.UNDER_CONSIDERATION;
                NoticePatterns.find(SPAN, paragraph)
                        .map(span -> NoticeTime.span(span.group("first"), "TI " + span.group("last"), notice.issued()))
                        .map(span -> new FcasPriceStatement(span.start(), span.end(), outcome, found))
                        .or(() -> NoticePatterns.find(ONWARDS, paragraph)
                                .map(first -> NoticeTime.parse("TI " + first.group("time"), notice.issued()))
                                .map(first -> new FcasPriceStatement(first.start(), null, outcome, found)))
                        .ifPresent(statements::add);
            }
        }
        return statements;
    }
}
