package org.gridledger.web.pages.browse;

import java.util.List;
import java.util.Map;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.View;
import org.gridledger.queries.Question;
import org.gridledger.report.files.Output;
import org.gridledger.web.pages.Address;
import org.gridledger.web.pages.Input;
import org.jspecify.annotations.Nullable;

/**
 * A question's form, with its answer or with why there is none.
 *
 * @param problems why what was typed is refused; empty if it was not
 */
public record QuestionPage(
        Question<?> question,
        Map<String, String> typed,
        @Nullable Answered answered,
        List<String> problems) {
    public static final int MAX_ROWS = 1000;
    public static final List<Output> OUTPUTS = List.of(Output.DOCX, Output.PDF, Output.XLSX, Output.CSV);

    public record Answered(Document document, View view, Lookback lookback) {}

    public static String titleOf(Question<?> question) {
        return Input.labelOf(question.verb());
    }

    public List<Input> inputs() {
        return Input.of(Field.of(question.query()), clock(), "", typed);
    }

    public List<Input> lookback() {
        return Input.of(Field.of(Lookback.class), clock(), "", typed);
    }

    private MarketTime clock() {
        return Field.clockOf(question.query());
    }

    public Address address() {
        return new Address(Address.of("ask", question.verb()).path(), typed);
    }
}
