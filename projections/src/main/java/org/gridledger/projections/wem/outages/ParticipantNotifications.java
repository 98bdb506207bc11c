package org.gridledger.projections.wem.outages;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.FacilityOutageEvent.ParticipantNotified;
import org.gridledger.events.FacilityOutageEvent.Subject;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** What a participant is on record as having been told about an outage. */
record ParticipantNotifications(List<Recorded<ParticipantNotified>> sent) {
    /** @param evidence the thing to be told of, and the telling */
    record Telling(YesNoUnknown told, @Nullable OffsetDateTime at, List<Evidence> evidence) {}

    /** The first notification on a subject, from the time of some news, is taken to have told of it. */
    Telling of(Subject subject, Recorded<?> news) {
        return sent.stream()
                .filter(notice -> notice.event().of() == subject && !notice.at().isBefore(news.at()))
                .findFirst()
                .map(notice -> new Telling(YesNoUnknown.YES, notice.at(), Evidence.of(List.of(news, notice))))
                .orElseGet(() -> new Telling(YesNoUnknown.UNKNOWN, null, List.of(Evidence.of(news))));
    }
}
