package org.gridledger.web.pages.browse;

import java.util.List;
import java.util.Map;
import org.gridledger.app.Answer;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.document.Document;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.projections.View;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.report.files.FileType;
import org.gridledger.web.pages.FormField;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * A question's form, with its answer or with why there is none.
 *
 * @param problems why what was typed is refused; empty if it was not
 * @param incident the one that is asked about, on whose clock times are read
 */
public record QuestionPage(
        QueryDefinition<?> question,
        Map<String, String> typed,
        @Nullable Answered answered,
        List<String> problems,
        @Nullable IncidentOpened incident) {
    public static final int MAX_ROWS = 1000;
    public static final List<FileType> OUTPUTS = List.of(FileType.DOCX, FileType.PDF, FileType.XLSX, FileType.CSV);

    public record Answered(Document document, Answer<?> answer) {
        public View view() {
            return answer.view();
        }

        public Lookback lookback() {
            return answer.lookback();
        }
    }

    public static String titleOf(QueryDefinition<?> question) {
        return FormField.labelOf(question.verb());
    }

    public List<FormField> inputs() {
        return FormField.of(Field.of(question.query()), clock(), "", typed, problems);
    }

    public List<FormField> lookback() {
        return FormField.of(Field.of(Lookback.class), clock(), "", typed, problems);
    }

    private String clock() {
        return FormField.clockOf(question.query(), incident);
    }

    public PageUrl address() {
        return new PageUrl(PageUrl.of("ask", question.verb()).path(), typed);
    }
}
