package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A condition in one region, while the statements about it are being gathered. */
final class ConditionDraft {
    /** One source's times. */
    record Account(String source, String period, OffsetDateTime from) {}

    private static final int MAX_ACCOUNTS = 6;

    final ConditionKind kind;
    final Region region;
    final Condition.Basis basis;
    final @Nullable Integer level;

    @Nullable
    String subject;

    OffsetDateTime from;
    boolean startOnRecord;

    @Nullable
    OffsetDateTime to;

    /** Whether a notice has ended it, as distinct from declaring at its start how long it would last. */
    boolean ended;

    /** When another like it started, after which this one is no longer presumed to hold. */
    @Nullable
    OffsetDateTime followedAt;

    @Nullable
    OffsetDateTime forecastEnd;

    OffsetDateTime lastKnownToHold;

    /** With no end on record, the time until which prices show that it held. */
    @Nullable
    OffsetDateTime shownToHoldUntil;

    @Nullable
    BigDecimal cumulativePrice;

    @Nullable
    BigDecimal threshold;

    final Set<String> notices = new HashSet<>();
    final Set<String> details = new LinkedHashSet<>();
    final Set<String> conflicts = new LinkedHashSet<>();

    /** What each source gives, once they are known to differ about its times. */
    final List<Account> accounts = new ArrayList<>();

    private final String sourceName;
    private final Map<String, StatedAmount> amounts = new LinkedHashMap<>();
    private final Map<Long, Recorded<?>> evidence = new HashMap<>();
    private final List<Evidence> otherEvidence = new ArrayList<>();

    ConditionDraft(ConditionStatement statement, Region region, Condition.Basis basis, Recorded<?> source) {
        this.kind = statement.kind();
        this.region = region;
        this.basis = basis;
        this.level = statement.level();
        this.from = Objects.requireNonNullElse(statement.from(), source.at());
        this.startOnRecord = statement.from() != null;
        this.to = statement.to();
        this.lastKnownToHold = from;
        this.sourceName = source.event() instanceof NoticeEvent.NoticeIssued notice
                ? "Notice " + notice.notice()
                : basis == Condition.Basis.COMMAND
                        ? Objects.requireNonNullElse(source.provenance().source(), "Entry #" + source.position())
                        : "A " + Text.of(basis);
        add(statement, source);
    }

    /** Takes a statement's figures and details, but not its start or end. */
    void add(ConditionStatement statement, Recorded<?> source) {
        cite(source);
        subject = subject == null ? statement.subject() : subject;
        forecastEnd = statement.forecastEnd() == null ? forecastEnd : statement.forecastEnd();
        statement.amounts().forEach(amount -> amounts.put(amount.name(), amount));
        if (statement.detail() != null) {
            details.add(statement.detail());
        }
        if (basis == Condition.Basis.NOTICE && statement.step() != ConditionStatement.Step.ENDS) {
            lastKnownToHold = MarketTime.later(lastKnownToHold, source.at());
        }
    }

    void cite(Recorded<?> source) {
        evidence.put(source.position(), source);
        if (source.event() instanceof NoticeEvent.NoticeIssued notice) {
            notices.add(notice.notice());
        }
    }

    void cite(ReadNotice notice) {
        notice.sources().forEach(this::cite);
        notice.replaced()
                .forEach(earlier -> details.add("Notice " + notice.number() + " corrects notice "
                        + earlier.event().notice() + "."));
    }

    void cite(Evidence source) {
        otherEvidence.add(source);
    }

    /** Takes the evidence of a draft that this one replaces. */
    void citeAllOf(ConditionDraft other) {
        other.evidence.values().forEach(this::cite);
        otherEvidence.addAll(other.otherEvidence);
    }

    /** Notes the times that this and the others give, before it absorbs them. */
    void disagreeWith(List<ConditionDraft> all) {
        List<Account> each = all.stream()
                .flatMap(part -> part.accounts.isEmpty()
                        ? Stream.of(new Account(part.sourceName, part.period(), part.from))
                        : part.accounts.stream())
                .distinct()
                .toList();
        accounts.clear();
        accounts.addAll(each);
    }

    /** Sources often name the same moment as an interval's end and as its start. */
    private String accountsInWords() {
        List<OffsetDateTime> starts =
                accounts.stream().map(Account::from).distinct().sorted().toList();
        boolean oneInterval = starts.size() == 2
                && DispatchInterval.containing(starts.get(0)).start().isEqual(starts.get(0))
                && starts.get(0).plusSeconds(DispatchInterval.SECONDS).isEqual(starts.get(1));
        return accounts.stream()
                        .limit(MAX_ACCOUNTS)
                        .map(account -> Text.sentence(account.source + " gives it as " + account.period))
                        .collect(Collectors.joining(" "))
                + (accounts.size() > MAX_ACCOUNTS
                        ? " There are " + Text.count(accounts.size() - MAX_ACCOUNTS, "more source") + "."
                        : "")
                + (oneInterval
                        ? " The interval ending " + MarketTime.clock(starts.get(1)) + " begins at "
                                + MarketTime.clock(starts.get(0)) + ", so they may mean the same start."
                        : "");
    }

    /** Becomes one condition with another draft, spanning both. */
    void absorb(ConditionDraft other) {
        citeAllOf(other);
        subject = subject == null ? other.subject : subject;
        if (other.from.isBefore(from) || (other.from.isEqual(from) && other.startOnRecord)) {
            from = other.from;
            startOnRecord = other.startOnRecord;
        }
        if (to == null || (other.to == null ? !other.from.isBefore(to) : other.to.isAfter(to))) {
            to = other.to;
            ended = other.ended;
        }
        lastKnownToHold = MarketTime.later(lastKnownToHold, other.lastKnownToHold);
        amounts.putAll(other.amounts);
        details.addAll(other.details);
        conflicts.addAll(other.conflicts);
        if (cumulativePrice == null) {
            cumulativePrice = other.cumulativePrice;
            threshold = other.threshold;
        }
    }

    boolean isOf(ConditionKind otherKind, @Nullable Integer otherLevel) {
        return kind == otherKind && Objects.equals(level, otherLevel);
    }

    /** Whether both name the same thing, whatever their spacing and punctuation, or neither names any. */
    boolean hasSubject(@Nullable String other) {
        return Objects.equals(subject, other) || comparable(subject).equals(comparable(other));
    }

    /** Whether nothing tells the two apart. Many reclassifications hold at once, so theirs must be the same. */
    boolean mayHaveSubject(@Nullable String other) {
        return hasSubject(other) || (kind != ConditionKind.RECLASSIFICATION && (subject == null || other == null));
    }

    private static String comparable(@Nullable String subject) {
        return subject == null
                ? ""
                : Text.folded(subject).replace("lines", "").replace("line", "").replace("andthe", "and");
    }

    OffsetDateTime until() {
        if (to != null) {
            return to;
        }
        if (shownToHoldUntil != null) {
            return shownToHoldUntil;
        }
        OffsetDateTime lapses = lastKnownToHold.plus(kind.presumedFor());
        return followedAt == null ? lapses : MarketTime.earlier(lapses, followedAt);
    }

    /** Its period in words, for the message of another source's conflict with it. */
    String period() {
        Condition alone = finish(UnreadNotices.NONE);
        return Qualified.period(
                alone.from().undisputed(),
                alone.to().undisputed(),
                MarketTime::plain,
                end -> MarketTime.endOfSpan(from, end));
    }

    Condition finish(UnreadNotices unread) {
        List<Evidence> cited =
                Evidence.merged(Stream.concat(evidence.values().stream().map(Evidence::of), otherEvidence.stream()));
        List<Doubt> disputes =
                new ArrayList<>(unread.disputing(notices, NoticeTopic.of(kind), from, until(), List.of(region))
                        .disputes());
        List<String> disagreements = Stream.concat(
                        accounts.isEmpty() ? Stream.empty() : Stream.of(accountsInWords()), conflicts.stream())
                .toList();
        disagreements.forEach(
                conflict -> disputes.add(Doubt.disputed("Sources disagree about " + name() + ". " + conflict, cited)));
        List<Doubt> start = startOnRecord
                ? List.of()
                : List.of(new Doubt(
                        Doubt.Kind.AT_MOST, "no later than", "The start of " + name() + " is not on record.", cited));
        List<Doubt> end =
                to != null ? List.of() : List.of(Doubt.openEnded("No end to " + name() + " is on record.", cited));
        return new Condition(
                kind,
                region,
                new Qualified<>(from, start).with(disputes),
                new Qualified<>(to, end).withIfKnown(disputes),
                basis,
                level,
                subject,
                startOnRecord,
                to == null ? until() : null,
                forecastEnd,
                List.copyOf(amounts.values()),
                List.copyOf(details),
                disagreements,
                cumulativePrice,
                threshold,
                cited);
    }

    private String name() {
        String label = kind.label(level, subject);
        return "the " + Character.toLowerCase(label.charAt(0)) + label.substring(1) + " in " + region;
    }
}
