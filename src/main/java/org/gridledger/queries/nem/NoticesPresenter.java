package org.gridledger.queries.nem;

import java.util.List;
import java.util.Objects;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.nem.notices.NoticesView;
import org.gridledger.projections.nem.notices.NoticesView.Notice;
import org.gridledger.text.Text;

/** Market notices, and the queue of those that were not read, in words. */
final class NoticesPresenter {
    private static final int MAX_QUOTED_CHARS = 400;

    private NoticesPresenter() {}

    static Document notices(NoticesView view) {
        Document.Builder document = Document.titled(view.unread() ? "Unread market notices" : "Market notices")
                .detail(
                        "Found",
                        Text.count(view.total(), "notice")
                                + (view.total() > view.notices().size()
                                        ? "; the latest " + view.notices().size() + " are listed"
                                        : ""))
                .sheet(table(view)
                        .column("Not read", Notice::notRead)
                        .column("Evidence", Notice::evidence)
                        .build())
                .table(
                        table(view).column("Evidence", Notice::evidence).build(),
                        view.unread() ? "No notice leaves a doubt." : "No notice is on record.");
        List<Notice> unread = view.notices().stream()
                .filter(notice -> notice.notRead() != null)
                .toList();
        if (!unread.isEmpty()) {
            document.heading("What was not read")
                    .paragraph(
                            "Answers on the topics of these notices are unknown or qualified. Read each one, record what it says,"
                                    + " and then record settle-notice with its number.");
            unread.forEach(notice ->
                    document.paragraph("Notice " + notice.notice() + ": " + excerpt(notice), notice.evidence()));
        }
        return document.build();
    }

    private static Table.Builder<Notice> table(NoticesView view) {
        return Table.of("", view.notices())
                .column("Notice", Notice::notice)
                .column("Published", Notice::at)
                .column("Subject", Notice::subject)
                .column("Reading", Notice::reading)
                .column("Topics", Notice::topics);
    }

    private static String excerpt(Notice notice) {
        String words = Objects.requireNonNull(notice.notRead());
        return words.length() <= MAX_QUOTED_CHARS ? words : words.substring(0, MAX_QUOTED_CHARS) + " ...";
    }
}
