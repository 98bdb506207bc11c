package org.gridledger.queries;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.app.Lookback;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualifier;
import org.gridledger.projections.View;
import org.gridledger.text.Text;

/** What is said under an answer: where and when it was read, and with what hindsight. */
public final class AnswerFootnote {
    private static final int MAX_DOUBTS = 20;

    private AnswerFootnote() {}

    public static String of(long position, Lookback back) {
        return "Read at ledger position " + position + back.asKnown() + ". " + MarketTime.LEGEND;
    }

    /** An answer in words, ending with the reasons for its doubts and any hindsight that it used. */
    public static <V extends View> Document present(Answer<V> answer, Function<V, Document> presenter) {
        Document document = presenter.apply(answer.view());
        return document.with(Stream.of(document.blocks(), doubts(answer.view()), hindsight(answer.hindsight()))
                .flatMap(List::stream));
    }

    private static List<Block> doubts(View view) {
        List<Block.Paragraph> reasons = reasons(view);
        return reasons.isEmpty()
                ? List.of()
                : Stream.<Block>concat(Stream.of(new Block.Heading("Doubts")), reasons.stream())
                        .toList();
    }

    /** Why an answer is disputed or partial, with each reason once. "At least" and "about" speak for themselves. */
    public static List<Block.Paragraph> reasons(View view) {
        Set<String> said = new HashSet<>();
        List<Block.Paragraph> reasons = Qualifier.in(view).stream()
                .filter(doubt -> (doubt.kind() == Doubt.Kind.DISPUTED || doubt.kind() == Doubt.Kind.PARTIAL)
                        && said.add(doubt.message()))
                .map(doubt -> new Block.Paragraph(doubt.message(), doubt.evidence()))
                .toList();
        return reasons.size() <= MAX_DOUBTS
                ? reasons
                : Stream.concat(
                                reasons.stream().limit(MAX_DOUBTS),
                                Stream.of(new Block.Paragraph(
                                        "The answer's JSON gives "
                                                + Text.count(reasons.size() - MAX_DOUBTS, "more doubt") + ".",
                                        List.of())))
                        .toList();
    }

    /** Names the corrections and retractions that were made after the as-of time, and used; nothing if there are none. */
    public static List<Block> hindsight(List<Evidence> mends) {
        return mends.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Paragraph(
                                "This uses hindsight: "
                                        + (mends.size() == 1
                                                ? "one correction or retraction"
                                                : mends.size() + " corrections or retractions")
                                        + " made after the as-of time. A strict look back gives the record as it stood then.",
                                mends),
                        Block.ItemList.bullets(mends.stream()
                                .map(mend -> "#" + mend.position() + ", "
                                        + mend.precision().plain(mend.at()) + ": " + mend.summary())
                                .toList()));
    }
}
