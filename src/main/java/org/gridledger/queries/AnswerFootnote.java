package org.gridledger.queries;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.app.Lookback;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;

/** What is said under an answer: where and when it was read, and with what hindsight. */
public final class AnswerFootnote {
    private AnswerFootnote() {}

    public static String of(long position, Lookback back) {
        return "Read at ledger position " + position + back.asKnown() + ". " + MarketTime.LEGEND;
    }

    /** An answer in words, ending with any hindsight that it used. */
    public static <V extends View> Document present(Answer<V> answer, Function<V, Document> presenter) {
        Document document = presenter.apply(answer.view());
        return new Document(
                document.title(),
                Stream.concat(document.blocks().stream(), hindsight(answer.hindsight()).stream())
                        .toList(),
                document.sheet());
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
                        new Block.Bullets(mends.stream()
                                .map(mend -> "#" + mend.position() + ", " + MarketTime.dayOrTime(mend.at()) + ": "
                                        + mend.summary())
                                .toList()));
    }
}
