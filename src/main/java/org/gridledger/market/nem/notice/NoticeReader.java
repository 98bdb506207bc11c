package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Runs every reader over one notice, and then judges what is left. */
final class NoticeReader {
    static final Pattern ISSUED_BY =
            pattern("Issued by Australian Energy Market Operator Ltd at " + NoticePhrases.ANY_TIME);

    /** Headings, signatures and pointers, which any notice may have. */
    private static final Pattern BACKGROUND = anyOf(
            "AEMO ELECTRICITY (?:MARKET|PARTICIPANT) NOTICE",
            ISSUED_BY.pattern(),
            "This is an AEMO auto-?generated Market Notice",
            "(?:Auto-generated on behalf of )?Manager,? NEM Real Time Operations?",
            "AEMO Operations",
            "Synthetic(?: notice| example)?(?:: this notice is invented)?|This notice is synthetic",
            "Refer(?: to)? " + NoticePhrases.NOTICES,
            "Refer to (?:the )?(?:AEMO )?Network Outage Scheduler(?: \\(NOS\\))? for further (?:information|details)",
            "Updates will be provided as additional information becomes available",
            "This Market Notice is issued" + NoticePhrases.UNDER_RULE);

    private static final Pattern EXERCISE = pattern(
            "\\bthis is (?:only )?an? (?:test|exercise)\\b|^\\W{0,9}test(?: (?:only|notice|message)\\b|\\W*$| ?[:-])");

    /** A subject is free text and is not read, but words such as these put the statements under it in doubt. */
    private static final Pattern TENTATIVE_SUBJECT = pattern(
            "\\b(?:not|if|whether|(?-i:may)|possibl[ey]|potential|draft|proposed|provisional|preliminary|withdraw\\w*|revocation)\\b");

    /** The subject of a warning, which starts no condition, or of a direction to one participant, which is part of one. */
    private static final Pattern WARNING_SUBJECT =
            pattern("\\b(?:possible|foreseeable) (?:AEMO )?intervention|^intention to"
                    + "|\\bdirection issued to\\b|^(?!.*\\bactual\\b).*\\bforecast (?:minimum system load|MSL)");

    private static final Pattern TRAILING_DAY = pattern(" ?- ?" + NoticePhrases.DAY + "$");

    /** Words that say more about time than one interval's name does. */
    private static final Pattern OTHER_TIMES =
            pattern("\\d\\d:\\d\\d|\\d ?hrs|\\b(?:intervals?|[TD]Is?|periods?|days?|hours?|also)\\b");

    private final NoticeWording notice;
    private final String type;
    private final String words;

    NoticeReader(OffsetDateTime issued, @Nullable String type, String subject, String text) {
        this.notice = new NoticeWording(issued, subject, text);
        this.type = Objects.requireNonNullElse(type, "");
        this.words = NoticePatterns.whole(subject, text);
    }

    NoticeReading read(boolean retracts) {
        NoticeLinks links = NoticeLinks.read(notice);
        boolean states = !retracts
                && !isExercise()
                && !(links.corrects() && links.cites().isEmpty());
        // An import stores no fact of a correction or a retraction.
        boolean stored = !retracts && !NoticeLinks.isCorrection(notice.subject());
        NoticeReading stated = new NoticeReading(
                NoticeReading.Extent.READ,
                Set.of(),
                states ? conditions() : List.of(),
                read(states, TripNoticeReader::read, "power system event", "contingency event"),
                read(
                        states,
                        FcasPriceNoticeReader::read,
                        "ancillary service price",
                        "ancillary services price",
                        "fcas price"),
                read(states, SecureStateNoticeReader::read, "operating state"),
                read(stored, any -> PriceNoticeReader.read(notice, words), "prices "),
                read(stored, any -> ConstraintNoticeReader.read(notice, words), "constraint set"),
                links,
                "",
                false,
                List.of());
        List<ReturnReport> returns = read(true, TripNoticeReader::readReturns, "returned to service");
        notice.passOver(BACKGROUND);
        String subject = NoticeTopic.plain(notice.subject());
        notice.sentences().passOver(sentence -> repeats(subject, sentence));
        return judged(stated, returns, states);
    }

    private List<ConditionStatement> conditions() {
        List<ConditionStatement> all = new ArrayList<>();
        all.addAll(conditions(ReserveNoticeReader::read, "lor1", "lor2", "lor3", "lor 1", "lor 2", "lor 3"));
        all.addAll(conditions(MinimumLoadNoticeReader::read, "msl"));
        all.addAll(conditions(LoadSheddingNoticeReader::read, "load shed", "loadshed", "load restoration"));
        all.addAll(conditions(
                InterventionNoticeReader::read, "intervention event", "direction ", "directions ", "reserve contract"));
        all.addAll(conditions(ReclassificationNoticeReader::read, "reclassif"));
        all.addAll(conditions(AdministeredPriceNoticeReader::read, "administered price period"));
        all.addAll(conditions(SuspensionNoticeReader::read, "suspen", "resum"));
        all.addAll(conditions(ResidueNoticeReader::read, "nrm_"));
        all.addAll(conditions(NonConformanceNoticeReader::read, "non-conform"));
        all.addAll(conditions(SchedulingErrorNoticeReader::read, "scheduling error"));
        return List.copyOf(all);
    }

    /** A statement must say where it applies, or cite a notice that does. A cancellation may quote a start, and makes none. */
    private List<ConditionStatement> conditions(
            Function<NoticeWording, List<ConditionStatement>> reader, String... phrases) {
        return read(
                true,
                any -> {
                    List<ConditionStatement> found = reader.apply(notice);
                    for (ConditionStatement statement : found) {
                        boolean starts = statement.step() == ConditionStatement.Step.STARTS
                                || statement.step() == ConditionStatement.Step.HOLDS;
                        boolean over = statement.kind() == ConditionKind.INTERVENTION && statement.to() != null;
                        BadInput.unless(!starts || over || !notice.isCancellation(), "a cancellation starts nothing.");
                        BadInput.unless(
                                !statement.regions().isEmpty()
                                        || !NoticeLinks.citedIn(words).isEmpty(),
                                "it names no region.");
                    }
                    return found;
                },
                phrases);
    }

    private <T> List<T> read(boolean allowed, Function<NoticeWording, List<T>> reader, String... phrases) {
        return allowed && notice.mentions(phrases) ? notice.sentences().readBy(() -> reader.apply(notice)) : List.of();
    }

    private boolean isExercise() {
        return notice.mentions("test", "exercise") && EXERCISE.matcher(words).find();
    }

    /** Whether a line is a heading made only of the subject's words, and perhaps a date. */
    private static boolean repeats(String subject, String sentence) {
        return Stream.of(NoticeTopic.plain(TRAILING_DAY.matcher(sentence).replaceFirst(""))
                        .split(" ", -1))
                .allMatch(word -> word.isEmpty() || subject.contains(" " + word + " "));
    }

    private NoticeReading judged(NoticeReading stated, List<ReturnReport> returns, boolean states) {
        String unread = notice.sentences().unread();
        List<NoticeTopic> ofStatements = stated.statementTopics();
        boolean warning = ofStatements.isEmpty() && notice.subjectHas(WARNING_SUBJECT);
        Set<NoticeTopic> topics = NoticeTopic.in(type + "\n" + notice.subject() + "\n" + unread);
        if (warning) {
            topics.retainAll(Set.of(NoticeTopic.SCHEDULING_ERROR, NoticeTopic.PRICES, NoticeTopic.SECURE_STATE));
        }
        topics.addAll(ofStatements);
        String plain = NoticeTopic.plain(words);
        if (NoticeTopic.SCHEDULING_ERROR.isIn(plain)
                || (topics.isEmpty()
                        && stated.links().cites().isEmpty()
                        && NoticeTopic.changesUnnamedDeclaration(plain))) {
            topics.add(NoticeTopic.SCHEDULING_ERROR);
        }
        boolean withdraws = !stated.links().withdraws().isEmpty();
        boolean whole = unread.isEmpty()
                && stated.prices().stream().noneMatch(prices -> prices.step() == PriceStatement.Step.REVISED)
                && (withdraws
                        || ofStatements.contains(NoticeTopic.SCHEDULING_ERROR)
                        || !topics.contains(NoticeTopic.SCHEDULING_ERROR))
                && (ofStatements.isEmpty() || !notice.subjectHas(TENTATIVE_SUBJECT));
        boolean tellsOfReturn = whole && !returns.isEmpty();
        boolean endsTrip = tellsOfReturn
                && states
                && returns.stream().allMatch(back -> back.at() != null)
                && TripNoticeReader.isAboutTrips(notice.subject())
                && !notice.subjectHas(TENTATIVE_SUBJECT);
        NoticeReading.Extent extent;
        if (withdraws || !ofStatements.isEmpty() || endsTrip) {
            extent = whole ? NoticeReading.Extent.READ : NoticeReading.Extent.PARTLY_READ;
        } else if ((topics.isEmpty() && (warning || stated.links().cites().isEmpty())) || tellsOfReturn) {
            extent = NoticeReading.Extent.ROUTINE;
        } else {
            extent = notice.sentences().hasUnfinishedStatement()
                    ? NoticeReading.Extent.PARTLY_READ
                    : NoticeReading.Extent.UNREAD;
        }
        return new NoticeReading(
                extent,
                Collections.unmodifiableSet(topics),
                stated.conditions(),
                stated.trips(),
                stated.fcasPrices(),
                stated.secureStates(),
                stated.prices(),
                stated.setChanges(),
                stated.links(),
                unread,
                !stated.prices().isEmpty() && !OTHER_TIMES.matcher(unread).find(),
                endsTrip ? returns : List.of());
    }
}
