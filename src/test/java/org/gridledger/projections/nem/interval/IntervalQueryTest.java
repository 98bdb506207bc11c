package org.gridledger.projections.nem.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Mornings.at;
import static org.gridledger.testing.Mornings.attestedComplete;
import static org.gridledger.testing.Mornings.attestedOnly;
import static org.gridledger.testing.Mornings.confirmed;
import static org.gridledger.testing.Mornings.interval;
import static org.gridledger.testing.Mornings.priced;
import static org.gridledger.testing.Mornings.rejected;
import static org.gridledger.testing.Mornings.triggered;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.ReviewEvent;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.text.YesNoUnknown;
import org.junit.jupiter.api.Test;

class IntervalQueryTest {
    @Test
    void aFirmPriceProvesNothing() {
        IntervalView view = ask(historyOf(priced("09:00", "50", null)), "09:00");

        assertThat(view.subjectToReview().value()).isEqualTo(YesNoUnknown.UNKNOWN);
        assertThat(view.outcome().value()).isNull();
        assertThat(view.settledBy()).contains("PUBLIC_ARCHIVE#DISPATCHPRICE#FILE01#202503010000.zip");
    }

    @Test
    void onlyAStatusOrAnAttestationGivesNo() {
        History history = historyOf(
                priced("09:00", "50", "NOT_MII"),
                attestedOnly("09:05", "09:10", "09:10"),
                attestedComplete("09:15", "09:15"));

        assertThat(Stream.of("08:55", "09:00", "09:05", "09:10", "09:15", "09:20")
                        .map(clock -> ask(history, clock).subjectToReview().value()))
                .containsExactly(
                        YesNoUnknown.UNKNOWN,
                        YesNoUnknown.NO,
                        YesNoUnknown.NO,
                        YesNoUnknown.YES,
                        YesNoUnknown.NO,
                        YesNoUnknown.UNKNOWN);
    }

    @Test
    void yesOutranksNoAndTheClashIsShown() {
        IntervalView view = ask(historyOf(priced("09:00", "50", "NOT_MII"), triggered("09:00")), "09:00");

        assertThat(view.subjectToReview().value()).isEqualTo(YesNoUnknown.YES);
        assertThat(view.evidence()).extracting(Evidence::position).containsExactly(2L);
        assertThat(view.conflictingEvidence()).extracting(Evidence::position).containsExactly(1L);
    }

    @Test
    void anUndecidedReviewIsPendingForThirtyMinutesFromPublication() {
        History history = historyOf(priced("09:00", "50", null, at("08:55:08")), triggered("09:00"));

        assertThat(ask(history.asOf(at("08:54")), "09:00").subjectToReview().value())
                .isEqualTo(YesNoUnknown.UNKNOWN);
        assertThat(ask(history.asOf(at("09:25:08")), "09:00").outcome().value()).isEqualTo(ReviewOutcome.PENDING);
        assertThat(ask(history.asOf(at("09:25:09")), "09:00").outcome().value()).isEqualTo(ReviewOutcome.UNRECORDED);
    }

    @Test
    void itLapsesOnlyWhereTheRecordIsAttestedComplete() {
        IntervalView complete = ask(historyOf(triggered("09:00"), attestedComplete("08:05", "09:05")), "09:00");
        IntervalView listed = ask(historyOf(attestedOnly("08:05", "09:05", "09:00")), "09:00");

        assertThat(complete.outcome().value()).isEqualTo(ReviewOutcome.LAPSED);
        assertThat(complete.conflictingEvidence()).isEmpty();
        assertThat(listed.outcome().value()).isEqualTo(ReviewOutcome.UNRECORDED);
    }

    @Test
    void rejectedPricesComeFromTheLastIntervalThatWasNotRejected() {
        History history = historyOf(
                priced("08:55", "41", null),
                priced("09:00", "9000", null),
                priced("09:05", "8000", null),
                rejected("09:00", "09:10"),
                rejected("09:05", "09:10"));

        IntervalView view = ask(history, "09:05");

        assertThat(view.publishedPrices()).containsExactly(Map.entry(Region.NSW1, new BigDecimal("8000")));
        assertThat(view.prices().get()).containsExactly(Map.entry(Region.NSW1, new BigDecimal("41")));
        assertThat(view.replacedFrom()).isEqualTo(interval("08:55"));
        assertThat(ask(history.asOf(at("09:09")), "09:05").prices().get()).containsValue(new BigDecimal("8000"));
    }

    @Test
    void aRejectedPriceIsNeverShownAsFinalWhenItsReplacementIsUnknown() {
        History history =
                historyOf(priced("08:50", "41", null), priced("09:00", "9000", null), rejected("09:00", "09:10"));

        assertThat(ask(history, "09:00").prices().get()).isEmpty();
    }

    @Test
    void theLaterPublicationWinsWhateverOrderItWasRecordedIn() {
        IntervalView view =
                ask(historyOf(priced("09:00", "60", null, at("09:20")), priced("09:00", "50", null)), "09:00");

        assertThat(view.publishedPrices()).containsValue(new BigDecimal("50"));
        assertThat(view.prices().get()).containsValue(new BigDecimal("60"));
    }

    @Test
    void confirmingAReviewOnOtherGroundsShowsNoReviewForAnIncorrectInput() {
        Event other =
                new NoticeEvent.OtherReviewAnnounced(at("08:56"), interval("09:00"), List.of("Clause 3.14.5"), "1");
        Event notice = new ReviewEvent.PriceConfirmed(at("09:10"), interval("09:00"), "2");

        assertThat(ask(historyOf(other, notice), "09:00").subjectToReview().value())
                .isEqualTo(YesNoUnknown.UNKNOWN);
        assertThat(ask(historyOf(notice), "09:00").outcome().value()).isEqualTo(ReviewOutcome.CONFIRMED);
        assertThat(ask(historyOf(other, notice, triggered("09:00")), "09:00")
                        .outcome()
                        .value())
                .isEqualTo(ReviewOutcome.CONFIRMED);
    }

    @Test
    void aRangeLeavesOutTheIntervalThatEndsAtItsStart() {
        History history = historyOf(
                triggered("09:00"),
                triggered("09:05"),
                confirmed("09:10", "09:20"),
                priced("09:15", "1", "NOT_MII"),
                triggered("09:30"));

        ReviewsView view = new ReviewsQuery(null, at("09:00"), at("09:30")).answer(history);

        assertThat(view.intervals().get())
                .extracting(IntervalView::interval)
                .containsExactly(interval("09:05"), interval("09:10"), interval("09:30"));
        assertThat(view.runs().get()).extracting(IntervalRun::intervals).containsExactly(2L, 1L);
        assertThat(view.notReviewedIntervals().value()).isEqualTo(1);
        assertThat(view.unknownIntervals()).isEqualTo(2);
    }

    private static IntervalView ask(History history, String clock) {
        return new IntervalQuery(interval(clock)).answer(history);
    }
}
