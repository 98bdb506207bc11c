package org.gridledger.projections.nem.notices;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * Market notices, the latest first. One that was retracted is left out.
 *
 * @param total how many there are, before the limit
 */
@PublicName("NoticesView")
public record NoticesView(
        long position,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        boolean unread,
        int total,
        List<Notice> notices)
        implements View {
    /**
     * One notice.
     *
     * @param notice its number
     * @param topics what it may bear on
     * @param notRead if it leaves a doubt, the words that were not read or the reason
     * @param evidence the notice, and any entry that settles it
     */
    @PublicName("ListedNotice")
    public record Notice(
            String notice,
            OffsetDateTime at,
            String subject,
            NoticeReading.Extent reading,
            List<NoticeTopic> topics,
            @Nullable String notRead,
            List<Evidence> evidence) {}
}
