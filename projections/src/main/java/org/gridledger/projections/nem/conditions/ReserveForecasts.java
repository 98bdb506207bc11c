package org.gridledger.projections.nem.conditions;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;

/**
 * Forecasts of a lack of reserve, each period as it was last forecast. An update or a cancellation replaces what was
 * still to come of the forecast that it cites, and leaves what had already passed.
 */
final class ReserveForecasts {
    private final DraftIndex periods = new DraftIndex();
    private final List<ConditionRemark> remarks = new ArrayList<>();

    /** Takes notices in the order of their publication. */
    ReserveForecasts(List<ReadNotice> notices) {
        for (ReadNotice notice : notices) {
            List<ConditionStatement> statements = notice.reading().conditions().stream()
                    .filter(statement -> statement.kind() == ConditionKind.FORECAST_LACK_OF_RESERVE)
                    .toList();
            if (!statements.isEmpty()) {
                statements.get(0).regions().forEach(region -> take(statements, notice, region));
            }
        }
    }

    List<ConditionDraft> drafts() {
        return periods.all();
    }

    List<ConditionRemark> remarks() {
        return remarks;
    }

    private void take(List<ConditionStatement> statements, ReadNotice notice, Region region) {
        ConditionStatement first = statements.get(0);
        boolean cancels = first.step() == ConditionStatement.Step.ENDS;
        OffsetDateTime changedAt = cancels ? Objects.requireNonNull(first.to()) : notice.at();
        List<ConditionDraft> fresh = cancels
                ? List.of()
                : statements.stream()
                        .map(statement ->
                                new ConditionDraft(statement, region, Condition.Basis.NOTICE, notice.recorded()))
                        .toList();
        List<ConditionDraft> candidates = periods.candidates(first, notice, region);
        List<ConditionDraft> like =
                candidates.stream().filter(period -> !period.ended).toList();
        boolean citesOne = like.stream().anyMatch(period -> isCited(period, notice));
        Optional<LocalDate> day = cancels && !citesOne
                ? NoticeReading.dayNamedIn(notice.recorded().event().subject())
                : Optional.empty();
        boolean found = candidates.stream().anyMatch(period -> period.notices.contains(notice.number()));
        for (ConditionDraft old : like) {
            Optional<ConditionDraft> successor = fresh.stream()
                    .filter(period ->
                            period.from.isBefore(old.until()) && period.until().isAfter(old.from))
                    .findFirst();
            if (successor.isPresent()) {
                replace(old, successor.get(), changedAt);
            } else if (isCited(old, notice)
                    || day.filter(old.from.toLocalDate()::equals).isPresent()) {
                withdraw(old, notice, changedAt);
                found = true;
            }
        }
        fresh.forEach(period -> period.cite(notice));
        fresh.forEach(periods::put);
        if (cancels && !found) {
            remarks.add(new ConditionRemark(
                    ConditionRemark.Reason.START_NOT_ON_RECORD,
                    first.kind(),
                    region,
                    changedAt,
                    first.kind().label(first.level(), null) + " in " + region + " was cancelled at "
                            + MarketTime.plain(changedAt) + ", but the forecast is not on record.",
                    List.of(Evidence.of(notice.recorded()))));
        }
    }

    private void replace(ConditionDraft old, ConditionDraft successor, OffsetDateTime changedAt) {
        successor.citeAllOf(old);
        if (old.from.isBefore(changedAt) && successor.from.isAfter(changedAt)) {
            old.to = changedAt;
            old.ended = true;
            return;
        }
        if (old.from.isBefore(changedAt)) {
            successor.from = MarketTime.earlier(old.from, successor.from);
        }
        periods.remove(old);
    }

    private void withdraw(ConditionDraft old, ReadNotice notice, OffsetDateTime changedAt) {
        old.cite(notice.recorded());
        old.ended = true;
        if (old.from.isBefore(changedAt)) {
            old.to = MarketTime.earlier(old.until(), changedAt);
            return;
        }
        periods.remove(old);
        Condition forecast = old.finish(UnreadNotices.NONE);
        remarks.add(new ConditionRemark(
                ConditionRemark.Reason.FORECAST_WITHDRAWN,
                old.kind,
                old.region,
                old.from,
                forecast.describe() + " was withdrawn by notice " + notice.number() + " before it began.",
                forecast.evidence()));
    }

    private static boolean isCited(ConditionDraft period, ReadNotice notice) {
        return notice.cites().stream().anyMatch(period.notices::contains);
    }
}
