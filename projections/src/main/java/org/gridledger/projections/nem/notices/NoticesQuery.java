package org.gridledger.projections.nem.notices;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

@Doc("List market notices, with how much of each was read.")
public record NoticesQuery(
        @Doc("Published from this time.") @Nullable OffsetDateTime from,
        @Doc("Published up to this time.") @Nullable OffsetDateTime to,

        @Doc("Only those that leave a doubt: the unread and the partly read.")
        boolean unread,

        @Doc("List at most this many, the latest first; 1,000 if left out.") @Nullable
        Integer limit)
        implements Query<NoticesView> {
    private static final int DEFAULT_LIMIT = 1000;
    private static final int MAX_LIMIT = 100_000;

    public NoticesQuery {
        BadInput.unless(limit == null || (limit > 0 && limit <= MAX_LIMIT), "limit: give a number from 1 to 100,000.");
        BadInput.unless(
                from == null || to == null || !to.isBefore(from), "the range ends before it starts. Swap the two.");
    }

    @Override
    public NoticesView answer(History history) {
        Tag published = new Tag(
                NoticeEvent.TOPIC.name(),
                from == null ? -Tag.FOREVER : from.toEpochSecond(),
                to == null ? Tag.FOREVER : to.toEpochSecond());
        List<Recorded<NoticeIssued>> notices = new ArrayList<>(history.select(published, NoticeIssued.class));
        if (unread) {
            notices.removeIf(notice -> NoticeStatus.of(history, notice).unread().isEmpty());
        }
        Collections.reverse(notices);
        return new NoticesView(
                history.position(),
                from,
                to,
                unread,
                notices.size(),
                notices.stream()
                        .limit(Objects.requireNonNullElse(limit, DEFAULT_LIMIT))
                        .map(notice -> listed(history, notice))
                        .toList());
    }

    private static NoticesView.Notice listed(History history, Recorded<NoticeIssued> notice) {
        NoticeStatus status = NoticeStatus.of(history, notice);
        return new NoticesView.Notice(
                notice.event().notice(),
                notice.at(),
                notice.event().subject(),
                status.extent(),
                status.topics().stream().sorted().toList(),
                status.unread().map(UnreadNotice::whatIsUnread).orElse(null),
                Evidence.of(Stream.concat(Stream.of(notice), status.settlements().stream())
                        .toList()));
    }
}
