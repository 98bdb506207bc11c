package org.gridledger.projections.nem.notices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.EnteredDeclaration;
import org.gridledger.projections.History;

/**
 * Applies a later notice that corrects or cancels an earlier one, where that is surely read. Where it is not, the earlier
 * notice's statements stay, and {@link UnreadNotices} disputes them.
 */
public final class NoticeCorrections {
    private final History history;
    private final Map<String, List<Recorded<NoticeIssued>>> copiesByNumber = new HashMap<>();

    private final Map<Long, NoticeReading> readings = new HashMap<>();

    private NoticeCorrections(History history) {
        this.history = history;
    }

    public static NoticeCorrections of(History history) {
        return history.shared(NoticeCorrections.class, () -> new NoticeCorrections(history));
    }

    /** What a notice's own words give. */
    NoticeReading readingOf(Recorded<NoticeIssued> notice) {
        return readings.computeIfAbsent(notice.position(), any -> history.log().readingOf(notice));
    }

    ReadNotice applyTo(Recorded<NoticeIssued> notice) {
        NoticeReading reading = readingOf(notice);
        if (reading.statementTopics().isEmpty()) {
            return read(notice, reading, List.of());
        }
        if (reading.links().corrects() && !isSureCorrection(notice)) {
            return read(notice, reading.withoutStatements(), List.of());
        }
        if (latestCorrectionOf(notice).isPresent()
                || !cancellationsOf(notice).isEmpty()
                || isRestatedByAuthor(notice, reading)) {
            return read(notice, reading.withoutStatements(), List.of());
        }
        return read(
                notice,
                reading,
                versionsOf(notice).stream()
                        .filter(other ->
                                !other.event().notice().equals(notice.event().notice()))
                        .toList());
    }

    private ReadNotice read(
            Recorded<NoticeIssued> notice, NoticeReading reading, List<Recorded<NoticeIssued>> replaced) {
        return new ReadNotice(
                notice,
                reading,
                replaced,
                Stream.concat(Stream.of(notice), replaced.stream())
                        .flatMap(each -> citedBy(each).stream())
                        .distinct()
                        .toList(),
                latestCorrectionOf(notice).orElse(null));
    }

    /** What was read of a declaration may lack a condition. An author who settles it and records the declaration has the whole. */
    private boolean isRestatedByAuthor(Recorded<NoticeIssued> notice, NoticeReading reading) {
        return isDeclaration(reading)
                && !NoticeStatus.of(history, notice).settlements().isEmpty()
                && reading.conditions().stream()
                        .map(stated -> new IntervalRange(
                                Objects.requireNonNull(stated.from()), Objects.requireNonNull(stated.to())))
                        .flatMap(range -> EnteredDeclaration.naming(history, range).stream())
                        .anyMatch(entered -> entered.entry().event().by() == IncidentEvent.Declarer.AEMO);
    }

    /** The correction that takes a notice's place, if there is one. */
    private Optional<Recorded<NoticeIssued>> latestCorrectionOf(Recorded<NoticeIssued> notice) {
        List<Recorded<NoticeIssued>> versions = versionsOf(notice);
        return Optional.of(versions.get(versions.size() - 1))
                .filter(latest -> !latest.event().notice().equals(notice.event().notice()));
    }

    /** Whether all that a notice says of others has taken effect. */
    boolean isApplied(Recorded<NoticeIssued> notice) {
        NoticeReading reading = readingOf(notice);
        if (!reading.conditions().stream().allMatch(stated -> isPlaced(stated, notice))) {
            return false;
        }
        if (reading.links().corrects() && !reading.statementTopics().isEmpty()) {
            return isSureCorrection(notice);
        }
        boolean ends = reading.conditions().stream().anyMatch(stated -> stated.step() == ConditionStatement.Step.ENDS);
        // A second declaration that cites the first may add to it or replace it, and does not say which.
        boolean declaresAgain = isDeclaration(reading)
                && citedBy(notice).stream()
                        .filter(cited -> !reading.links().withdraws().contains(cited))
                        .flatMap(cited -> standing(cited).stream())
                        .map(earlier -> readingOf(earlier))
                        .anyMatch(earlier ->
                                isDeclaration(earlier) && !earlier.conditions().equals(reading.conditions()));
        return !declaresAgain
                && reading.links().withdraws().stream()
                        .allMatch(number -> ends
                                || notice.event().retracts().contains(number)
                                || (!standing(number).isEmpty()
                                        && standing(number).stream().allMatch(this::canBeCancelled)));
    }

    /** A start that names no region takes those of a notice that it cites, which must then be on record. */
    private boolean isPlaced(ConditionStatement stated, Recorded<NoticeIssued> notice) {
        return !stated.regions().isEmpty()
                || stated.step() == ConditionStatement.Step.ENDS
                || stated.step() == ConditionStatement.Step.ADDS
                || citedBy(notice).stream()
                        .flatMap(cited -> standing(cited).stream())
                        .flatMap(earlier -> readingOf(earlier).conditions().stream())
                        .anyMatch(earlier -> earlier.kind() == stated.kind());
    }

    /** The later notices that surely cancel a notice's declaration of a scheduling error. */
    public List<Recorded<NoticeIssued>> cancellationsOf(Recorded<NoticeIssued> notice) {
        return !canBeCancelled(notice)
                ? List.of()
                : laterCiting(notice).stream()
                        .filter(later -> {
                            NoticeReading reading = readingOf(later);
                            return reading.extent() == NoticeReading.Extent.READ
                                    && reading.links()
                                            .withdraws()
                                            .contains(notice.event().notice());
                        })
                        .toList();
    }

    /** The standing notices that cite a notice. */
    List<Recorded<NoticeIssued>> laterCiting(Recorded<NoticeIssued> notice) {
        return Stream.concat(
                        LaterNotices.citing(history, notice).stream(),
                        history.select(NoticeIssued.referringTo(notice.event().notice()), NoticeIssued.class).stream())
                .distinct()
                .toList();
    }

    /** Every known copy of a notice, even if it was retracted. */
    List<Recorded<NoticeIssued>> copiesOf(String number) {
        return copiesByNumber.computeIfAbsent(
                number,
                any -> Recorded.only(
                        NoticeIssued.class, history.selectWithSuperseded(Tag.stream(NoticeEvent.streamOf(number)))));
    }

    List<String> citedBy(Recorded<NoticeIssued> notice) {
        return Stream.concat(notice.event().refers().stream(), readingOf(notice).links().cites().stream())
                .filter(cited -> !cited.equals(notice.event().notice()))
                .distinct()
                .toList();
    }

    /**
     * Cancelling a declaration undoes it, whereas cancelling a condition may only end it. Cancelling one version of a
     * corrected declaration does not say what becomes of the others.
     */
    private boolean canBeCancelled(Recorded<NoticeIssued> notice) {
        NoticeReading reading = readingOf(notice);
        return isDeclaration(reading)
                && !reading.links().corrects()
                && versionsOf(notice).stream()
                        .allMatch(version ->
                                version.event().notice().equals(notice.event().notice()));
    }

    private static boolean isDeclaration(NoticeReading reading) {
        return Set.copyOf(reading.statementTopics()).equals(Set.of(NoticeTopic.SCHEDULING_ERROR));
    }

    /** A correction is sure if it is wholly read, cites one earlier notice, and states again each thing that that one stated. */
    private boolean isSureCorrection(Recorded<NoticeIssued> notice) {
        NoticeReading reading = readingOf(notice);
        return reading.links().corrects()
                && reading.extent() == NoticeReading.Extent.READ
                && !reading.statementTopics().isEmpty()
                && citedBy(notice).size() == 1
                && standing(citedBy(notice).get(0)).stream()
                        .allMatch(
                                earlier -> earlier.at().isBefore(notice.at()) && restates(reading, readingOf(earlier)));
    }

    private static boolean restates(NoticeReading correction, NoticeReading earlier) {
        Function<NoticeReading, List<List<Object>>> kinds = reading -> reading.conditions().stream()
                .map(stated -> List.<Object>of(stated.kind(), stated.step() == ConditionStatement.Step.ENDS))
                .toList();
        return earlier.statementTopics().isEmpty()
                || (earlier.prices().isEmpty()
                        && earlier.setChanges().isEmpty()
                        && earlier.statementTopics().equals(correction.statementTopics())
                        && kinds.apply(earlier).equals(kinds.apply(correction)));
    }

    /** The notice first issued and all its sure corrections, in time order, given any one of them. */
    private List<Recorded<NoticeIssued>> versionsOf(Recorded<NoticeIssued> notice) {
        if (LaterNotices.citing(history, notice).isEmpty() && !isSureCorrection(notice)) {
            return List.of(notice);
        }
        Set<Recorded<NoticeIssued>> versions = new HashSet<>();
        Deque<Recorded<NoticeIssued>> pending = new ArrayDeque<>(List.of(notice));
        while (!pending.isEmpty()) {
            Recorded<NoticeIssued> next = pending.remove();
            if (versions.add(next)) {
                LaterNotices.citing(history, next).stream()
                        .filter(this::isSureCorrection)
                        .forEach(pending::add);
                if (isSureCorrection(next)) {
                    pending.addAll(standing(citedBy(next).get(0)));
                }
            }
        }
        return versions.stream().sorted(Recorded.IN_TIME_ORDER).toList();
    }

    private List<Recorded<NoticeIssued>> standing(String number) {
        return history.standing(copiesOf(number));
    }
}
