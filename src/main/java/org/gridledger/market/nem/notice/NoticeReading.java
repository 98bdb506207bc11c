package org.gridledger.market.nem.notice;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * What a notice's own words give: its whole statements, its topics, and what was left unread. Other notices play no part.
 *
 * @param prices also stored when the notice is imported, as {@code setChanges} are
 * @param unread the sentences that no reader knows, one to a line
 * @param aboutOneInterval whether it is about the prices of one interval, and what is unread mentions no other time
 * @param returns those of plant that had tripped, if the notice is wholly read
 */
public record NoticeReading(
        Extent extent,
        Set<NoticeTopic> topics,
        List<ConditionStatement> conditions,
        List<TripReport> trips,
        List<FcasPriceStatement> fcasPrices,
        List<SecureStateStatement> secureStates,
        List<PriceStatement> prices,
        List<SetChange> setChanges,
        NoticeLinks links,
        String unread,
        boolean aboutOneInterval,
        List<ReturnReport> returns) {

    /** How much of a notice is known. */
    public enum Extent {
        READ,
        PARTLY_READ,
        UNREAD,
        /** It bears on no answer. */
        ROUTINE,
        /** An author has read it, and has recorded whatever it says. */
        SETTLED;

        public boolean leavesDoubt() {
            return this == PARTLY_READ || this == UNREAD;
        }
    }

    /**
     * Reads a notice.
     *
     * @param retracts whether it retracts another notice, and so may quote the words that it takes back
     */
    public static NoticeReading of(
            OffsetDateTime issued, @Nullable String type, String subject, String text, boolean retracts) {
        return new NoticeReader(issued, type, subject, text).read(retracts);
    }

    /**
     * A quick test of whether a notice could bear on a time long before it: by declaring a scheduling error, changing a
     * price, or correcting another notice. False is sure, and true is not.
     */
    public static boolean mayReachFarBack(@Nullable String type, String subject, String text) {
        String plain = NoticeTopic.plain(type + " " + subject + " " + text);
        boolean ofPromptReview = subject.endsWith("are subject to review") || subject.endsWith("are now confirmed");
        return NoticeTopic.SCHEDULING_ERROR.isIn(plain)
                || NoticeTopic.changesUnnamedDeclaration(plain)
                || (!ofPromptReview && NoticeTopic.PRICES.isIn(plain))
                || Stream.of(" notice replaces", " notice supersedes", " notice corrects")
                        .anyMatch(plain::contains)
                || isCorrection(subject);
    }

    /** Whether a subject marks its notice as correcting another. */
    public static boolean isCorrection(String subject) {
        return NoticeLinks.isCorrection(subject);
    }

    /** Whether, at a time, "the trading interval starting 0405" means the one that ends at 04:05. */
    public static boolean namesIntervalsByEnd(OffsetDateTime time) {
        return !time.isBefore(NoticeTime.FIVE_MINUTE_SETTLEMENT);
    }

    /** The day that a subject names, if it names a real one. */
    public static Optional<LocalDate> dayNamedIn(String subject) {
        try {
            return NoticeTime.dateIn(subject);
        } catch (BadInput mistyped) {
            return Optional.empty();
        }
    }

    /** The same, with none of the statements that are read each time that they are needed. */
    public NoticeReading withoutStatements() {
        return new NoticeReading(
                extent,
                topics,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                prices,
                setChanges,
                links,
                unread,
                aboutOneInterval,
                List.of());
    }

    /** The topic of each of its statements, in order. Two notices that say the same kinds of thing have equal lists. */
    public List<NoticeTopic> statementTopics() {
        return Stream.<Stream<NoticeTopic>>of(
                        conditions.stream().map(stated -> NoticeTopic.of(stated.kind())),
                        trips.stream().map(any -> NoticeTopic.POWER_SYSTEM_EVENT),
                        fcasPrices.stream().map(any -> NoticeTopic.FCAS_PRICES),
                        secureStates.stream().map(any -> NoticeTopic.SECURE_STATE),
                        prices.stream().map(any -> NoticeTopic.PRICES),
                        setChanges.stream().map(any -> NoticeTopic.CONSTRAINT_SETS))
                .flatMap(Function.identity())
                .toList();
    }

    /** What was read, in sentences, apart from what is stored as events of its own. */
    public String describe() {
        return Stream.of(
                        trips.stream().map(TripReport::describe),
                        returns.stream().map(ReturnReport::describe),
                        conditions.stream().map(ConditionStatement::describe),
                        fcasPrices.stream().map(FcasPriceStatement::describe),
                        secureStates.stream().map(SecureStateStatement::describe))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }
}
