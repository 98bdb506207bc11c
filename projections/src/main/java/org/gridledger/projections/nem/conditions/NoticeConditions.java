package org.gridledger.projections.nem.conditions;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.market.nem.notice.ConditionStatement.Step;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.notices.ReadNotice;

/**
 * Joins each notice that starts a condition to those that update and end it. A notice belongs to the condition whose
 * notices it cites. Failing that, it belongs to the latest one like it that is still presumed to hold.
 */
final class NoticeConditions {
    /** A second declaration this soon after the last word of a condition, or its forecast end, continues it. */
    private static final Duration REPEAT = Duration.ofHours(3);

    private record Unmatched(ConditionStatement statement, ReadNotice notice, Region region) {}

    private final DraftIndex drafts = new DraftIndex();
    private final Deque<Unmatched> unmatched = new ArrayDeque<>();
    private final List<ConditionRemark> remarks = new ArrayList<>();

    /** Takes notices in the order of their publication. */
    NoticeConditions(List<ReadNotice> notices) {
        for (ReadNotice notice : notices) {
            settleUnmatched(notice.at());
            for (ConditionStatement statement : notice.reading().conditions()) {
                if (statement.kind() != ConditionKind.FORECAST_LACK_OF_RESERVE) {
                    regionsOf(statement, notice).forEach(region -> take(statement, notice, region));
                }
            }
            if (notice.reading().links().corrects()
                    && notice.reading().conditions().isEmpty()) {
                drafts.citedBy(notice).forEach(draft -> {
                    draft.cite(notice.recorded());
                    drafts.put(draft);
                    draft.details.add("Notice " + notice.number() + " makes a correction, which is not applied here.");
                });
            }
        }
        settleUnmatched(OffsetDateTime.MAX);
    }

    /** A start can be published just after its own end, so an end that found none is tried again a little later. */
    private void settleUnmatched(OffsetDateTime now) {
        while (!unmatched.isEmpty()
                && unmatched.element().notice.at().plus(REPEAT).isBefore(now)) {
            Unmatched left = unmatched.remove();
            if (!follow(left.statement, left.notice, left.region)) {
                remark(left);
            }
        }
    }

    List<ConditionDraft> drafts() {
        return drafts.all();
    }

    List<ConditionRemark> remarks() {
        return remarks;
    }

    private List<Region> regionsOf(ConditionStatement statement, ReadNotice notice) {
        return !statement.regions().isEmpty()
                ? statement.regions()
                : drafts.citedBy(notice).stream()
                        .filter(draft -> draft.isOf(statement.kind(), statement.level()))
                        .map(draft -> draft.region)
                        .distinct()
                        .toList();
    }

    private void take(ConditionStatement statement, ReadNotice notice, Region region) {
        if (statement.step() == Step.STARTS || statement.step() == Step.HOLDS) {
            declare(statement, notice, region);
        } else if (!follow(statement, notice, region)) {
            unmatched.add(new Unmatched(statement, notice, region));
        }
    }

    private void declare(ConditionStatement statement, ReadNotice notice, Region region) {
        List<ConditionDraft> like = drafts.candidates(statement, notice, region);
        Optional<ConditionDraft> same = latest(like, draft -> continues(draft, statement, notice));
        Optional<ConditionDraft> cancelled = same.filter(draft -> isDeclaredAgain(draft, statement, notice));
        if (same.isEmpty() || cancelled.isPresent()) {
            ConditionDraft started = new ConditionDraft(statement, region, Condition.Basis.NOTICE, notice.recorded());
            cancelled.ifPresent(earlier -> {
                started.conflicts.add(
                        "Notice " + notice.number() + " declares it from " + MarketTime.plain(started.from)
                                + ", but an earlier notice ended it at " + MarketTime.plain(earlier.until()) + ".");
                started.from = notice.at();
                started.startOnRecord = false;
            });
            like.stream()
                    .filter(draft -> draft.followedAt == null && draft.from.isBefore(started.from))
                    .filter(draft -> draft.hasSubject(statement.subject())
                            && (draft.subject != null || draft.kind != ConditionKind.RECLASSIFICATION))
                    .forEach(draft -> draft.followedAt = started.from);
            started.cite(notice);
            drafts.put(started);
            return;
        }
        ConditionDraft draft = same.get();
        boolean updates = isUpdate(notice) && isCited(draft, notice);
        draft.add(statement, notice.recorded());
        draft.cite(notice);
        drafts.put(draft);
        OffsetDateTime from = statement.from();
        // An update of a shortfall gives that shortfall's own start. Of other kinds, a later time may be that of a
        // further step.
        if (from != null && (!from.isAfter(draft.from) || (updates && draft.kind.hasLevels()))) {
            if (draft.startOnRecord && !from.isEqual(draft.from)) {
                draft.details.add(
                        "Notice " + notice.number() + " moved its start from " + MarketTime.plain(draft.from) + ".");
            }
            draft.from = from;
            draft.startOnRecord = true;
        } else if (from != null && updates && draft.startOnRecord) {
            draft.conflicts.add("Notice " + notice.number() + " gives its start as " + MarketTime.plain(from) + ".");
        }
        if (statement.to() != null && !draft.ended) {
            draft.to = statement.to();
        }
    }

    /** Whether a notice declares, with its old start, a shortfall that had been cancelled (98402). It holds anew. */
    private static boolean isDeclaredAgain(ConditionDraft draft, ConditionStatement statement, ReadNotice notice) {
        OffsetDateTime expected = statement.forecastEnd();
        return draft.ended
                && draft.kind.hasLevels()
                && statement.from() != null
                && !draft.notices.contains(notice.number())
                && notice.at().isAfter(draft.until())
                && (expected == null || expected.isAfter(notice.at()));
    }

    /** Whether a declaration or an update is about a condition that is already known. */
    private static boolean continues(ConditionDraft draft, ConditionStatement statement, ReadNotice notice) {
        OffsetDateTime time = Objects.requireNonNullElse(statement.from(), notice.at());
        boolean cited = isCited(draft, notice);
        if (!draft.mayHaveSubject(statement.subject()) && !(cited && statement.subject() == null && isUpdate(notice))) {
            return false;
        }
        if (draft.kind == ConditionKind.SCHEDULING_ERROR) {
            // Declarations can overlap, so only a repeat is the same one.
            return time.isEqual(draft.from)
                    && Objects.equals(statement.to(), draft.to)
                    && draft.hasSubject(statement.subject());
        }
        if (time.isEqual(draft.from)) {
            return true;
        }
        if (draft.to != null) {
            return (statement.to() == null || (cited && isUpdate(notice)))
                    && time.isBefore(draft.to)
                    && (cited || time.isAfter(draft.from));
        }
        if (cited) {
            return true;
        }
        OffsetDateTime expected =
                MarketTime.later(draft.lastKnownToHold, Objects.requireNonNullElse(draft.forecastEnd, draft.from));
        return switch (draft.kind) {
            // These are published once for each start, so a second start means that the end of the first is missing.
            case RESIDUE_MANAGEMENT, NON_CONFORMANCE, ADMINISTERED_PRICING -> false;
            case RECLASSIFICATION -> draft.subject != null && isUpdate(notice) && time.isBefore(draft.until());
            case MARKET_SUSPENSION, LOAD_SHEDDING -> time.isBefore(draft.until());
            default -> time.isBefore(isUpdate(notice) ? draft.until() : expected.plus(REPEAT));
        };
    }

    private static boolean isUpdate(ReadNotice notice) {
        return notice.recorded().event().subject().toLowerCase(Locale.ROOT).contains("update");
    }

    /** Adds an end or a detail to its condition, if that is known. */
    private boolean follow(ConditionStatement statement, ReadNotice notice, Region region) {
        OffsetDateTime end = statement.to();
        OffsetDateTime time = Objects.requireNonNullElse(end, notice.at());
        List<ConditionDraft> begun = drafts.candidates(statement, notice, region).stream()
                .filter(draft -> !draft.from.isAfter(time) || !draft.startOnRecord)
                .toList();
        List<ConditionDraft> cited =
                begun.stream().filter(draft -> isCited(draft, notice)).toList();
        Predicate<ConditionDraft> inForce = draft -> !draft.ended
                && draft.mayHaveSubject(statement.subject())
                && (draft.subject != null || draft.kind != ConditionKind.RECLASSIFICATION)
                && time.isAfter(draft.from)
                && !time.isAfter(draft.until());
        Optional<ConditionDraft> byCitation = latest(cited, draft -> draft.hasSubject(statement.subject()))
                .or(() -> cited.size() == 1 ? Optional.of(cited.get(0)) : Optional.empty());
        Optional<ConditionDraft> byTime = statement.regions().isEmpty() ? Optional.empty() : latest(begun, inForce);
        // AEMO sometimes cites a condition that is already over, when it means the one in force (97862).
        boolean citedIsOver = byCitation
                .filter(draft -> draft.to != null && draft.to.isBefore(time))
                .isPresent();
        Optional<ConditionDraft> found = citedIsOver ? byTime.or(() -> byCitation) : byCitation.or(() -> byTime);
        found.ifPresent(draft -> {
            draft.add(statement, notice.recorded());
            draft.cite(notice);
            drafts.put(draft);
            if (end != null) {
                end(draft, end, notice);
            }
        });
        return found.isPresent();
    }

    private static void end(ConditionDraft draft, OffsetDateTime end, ReadNotice notice) {
        if (!draft.ended) {
            draft.from = MarketTime.earlier(draft.from, end);
            draft.to = end;
            draft.ended = true;
        } else if (!end.isEqual(draft.until())) {
            draft.conflicts.add("Notice " + notice.number() + " ends it at " + MarketTime.plain(end)
                    + ", but an earlier notice ended it at " + MarketTime.plain(draft.until()) + ".");
        }
    }

    private void remark(Unmatched left) {
        ConditionStatement statement = left.statement;
        OffsetDateTime end = statement.to();
        if (end != null) {
            remarks.add(new ConditionRemark(
                    ConditionRemark.Reason.START_NOT_ON_RECORD,
                    statement.kind(),
                    left.region,
                    end,
                    statement.kind().label(statement.level(), statement.subject()) + " in " + left.region + " ended at "
                            + MarketTime.plain(end) + ", but its start is not on record.",
                    List.of(Evidence.of(left.notice.recorded()))));
        }
    }

    private static boolean isCited(ConditionDraft draft, ReadNotice notice) {
        return notice.cites().stream().anyMatch(draft.notices::contains);
    }

    private static Optional<ConditionDraft> latest(List<ConditionDraft> drafts, Predicate<ConditionDraft> wanted) {
        return drafts.stream().filter(wanted).max(Comparator.comparing(draft -> draft.from));
    }
}
