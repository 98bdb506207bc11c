package org.gridledger.market.nem.notice;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;

/** Everything that can be read surely from one notice, apart from the facts that are stored when it is imported. */
public record NoticeReading(
        List<ConditionStatement> conditions,
        List<TripReport> trips,
        List<FcasPriceStatement> fcasPrices,
        List<SecureStateStatement> secureStates) {

    public static final NoticeReading NOTHING = new NoticeReading(List.of(), List.of(), List.of(), List.of());

    private static final Pattern CORRECTION =
            NoticeWording.pattern("\\b(?:correction|corrected|retraction|in error)\\b");
    private static final Pattern EXERCISE = NoticeWording.pattern(
            "\\bthis is (?:only )?an? (?:test|exercise)\\b|^\\W{0,9}test(?: (?:only|notice|message)\\b|\\W*$| ?[:-])");

    /** A correction gives nothing, since it quotes the words that it takes back. Nor does a test message. */
    public static NoticeReading of(OffsetDateTime issued, String subject, String text) {
        NoticeWording notice = new NoticeWording(issued, subject, text);
        if (isCorrection(subject)
                || (notice.mentions("test", "exercise")
                        && (notice.subjectHas(EXERCISE) || notice.find(EXERCISE).isPresent()))) {
            return NOTHING;
        }
        List<ConditionStatement> conditions = new ArrayList<>();
        conditions.addAll(read(notice, ReserveNoticeReader::read, "lor1", "lor2", "lor3", "lor 1", "lor 2", "lor 3"));
        conditions.addAll(read(notice, MinimumLoadNoticeReader::read, "msl"));
        conditions.addAll(read(notice, LoadSheddingNoticeReader::read, "load shed", "loadshed", "load restoration"));
        conditions.addAll(read(
                notice,
                InterventionNoticeReader::read,
                "intervention event",
                "direction ",
                "directions ",
                "reserve contract"));
        conditions.addAll(read(notice, ReclassificationNoticeReader::read, "reclassif"));
        conditions.addAll(read(notice, AdministeredPriceNoticeReader::read, "administered price period"));
        conditions.addAll(read(notice, SuspensionNoticeReader::read, "suspen", "resum"));
        conditions.addAll(read(notice, ResidueNoticeReader::read, "nrm_"));
        conditions.addAll(read(notice, NonConformanceNoticeReader::read, "non-conform"));
        conditions.addAll(read(notice, SchedulingErrorNoticeReader::read, "scheduling error"));
        return new NoticeReading(
                List.copyOf(conditions),
                read(notice, TripNoticeReader::read, "power system event", "contingency event"),
                read(
                        notice,
                        FcasPriceNoticeReader::read,
                        "ancillary service price",
                        "ancillary services price",
                        "fcas price"),
                read(notice, SecureStateNoticeReader::read, "operating state"));
    }

    /** Whether a notice with a subject could report a trip. */
    public static boolean isAboutTrips(String subject) {
        return TripNoticeReader.isAboutTrips(subject);
    }

    /** Whether a subject marks its notice as correcting another. */
    public static boolean isCorrection(String subject) {
        return CORRECTION.matcher(subject).find();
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

    private static <T> List<T> read(NoticeWording notice, Function<NoticeWording, List<T>> reader, String... phrases) {
        try {
            return notice.mentions(phrases) ? reader.apply(notice) : List.of();
        } catch (BadInput mistyped) {
            // A time such as 2460 hrs is AEMO's slip, which the user cannot mend, so the notice stays text.
            return List.of();
        }
    }

    public boolean isEmpty() {
        return equals(NOTHING);
    }

    /** What was read, in sentences. */
    public String describe() {
        return Stream.of(
                        trips.stream().map(TripReport::describe),
                        conditions.stream().map(ConditionStatement::describe),
                        fcasPrices.stream().map(FcasPriceStatement::describe),
                        secureStates.stream().map(SecureStateStatement::describe))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }
}
