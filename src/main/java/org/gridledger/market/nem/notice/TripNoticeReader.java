package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticeWording.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Significant power system events and non-credible contingency events (NER 4.8.3). */
final class TripNoticeReader {
    private static final Pattern SUBJECT = pattern("\\bpower system event|\\bcontingency event");
    private static final Pattern OTHER_SUBJECT = pattern("\\breclassif|\\bcancell?ation\\b");
    private static final Pattern NON_CREDIBLE = pattern("\\bnon[- ]?credible\\b");
    private static final Pattern TIMED = pattern(
            "(?:^|(?<=\\. ))At (?:approximately |about )?" + TIME + ",? (?<what>(?:(?!\\.\\s(?!\\d))[^\\n]){1,400})");
    private static final Pattern HAPPENED = pattern("\\b(?:tripped|trip of|event occurred|separated)\\b");
    private static final Pattern NOT_A_TRIP =
            pattern("\\b(?:returned|restored|re-?energised|resynchronised|not|will|may)\\b");
    private static final Pattern EARLIER_TRIP =
            pattern("\\b(?:(?:that|which|had|previously|the) tripped|(?:after|following) the trip)\\b");
    private static final Pattern TRIPPED = pattern(
            "^(?:in the [\\w ]{2,20} region,? )?(?:the )?(?<plant>.{3,300}?),? (?:simultaneously |both |all )?tripped\\b");
    private static final Pattern TRIP_OF = pattern("\\btrip of (?:the )?(?<plant>.{3,300})");
    private static final Pattern LIST_FOLLOWS = pattern("\\bthe following\\b");
    private static final Pattern LISTED_PLANT = pattern(
            "^(?!AEMO|At |Refer)(?!.*\\b(?:is|was|were|has|have|remains?)\\b).*(?:\\d ?kV|\\b(?:line|transformer|busbar|unit|SVC|farm)s?\\b)");
    private static final Pattern PLANT_FIELD = NoticePatterns.pattern(
            "^(?:Transmission element|Generating unit|Generator)(?:s|\\(s\\))? tripped ?[-:] ?(?!(?:nil|none|n/a|unknown|TBA|TBC)\\b|[\\d,]+ ?MW)(?<plant>.{3,300}?)(?: tripped)?\\.?$");
    private static final Pattern ISLANDS = NoticePatterns.pattern(
            "^Identified islands formed.{0,60}? [-:] (?!(?:nil|none|n/a)\\b)(?<islands>.{2,100}?)\\.?$");

    private static final String AMOUNT =
            "(?:(?<qualifier>in excess of|more than|over|approximately|approx\\.?|about|around|up to|at least|less than|~|>) ?)?"
                    + NUMBER;
    private static final String LOST = "(?=[^.\\n]{0,80}\\b(?:lost|disconnected|interrupted|tripped)\\b)";
    private static final String LOSS_OF = "\\b(?:loss|disconnection|interruption) of ";
    private static final String LOAD = " ?MW of (?:bulk |customer |electrical |industrial ){0,2}load\\b(?! ?shed)";
    private static final String GENERATION = " ?MW of generation\\b";
    private static final List<Pattern> LOAD_LOST = List.of(
            pattern("^Load (?:interrupted|lost|tripped) ?[-:] ?" + AMOUNT + " ?MW"),
            pattern(AMOUNT + LOAD + LOST),
            pattern(LOSS_OF + AMOUNT + LOAD));
    private static final List<Pattern> GENERATION_LOST = List.of(
            pattern("^Generation (?:volume )?(?:tripped|lost) ?[-:] ?" + AMOUNT + " ?MW"),
            pattern(AMOUNT + GENERATION + LOST),
            pattern(LOSS_OF + AMOUNT + GENERATION),
            pattern("^" + AMOUNT + "(?: ?MW)? Generation tripped"));

    private TripNoticeReader() {}

    static boolean isAboutTrips(String subject) {
        return !OTHER_SUBJECT.matcher(subject).find()
                && SUBJECT.matcher(subject).find();
    }

    static List<TripReport> read(NoticeWording notice) {
        if (!isAboutTrips(notice.subject())) {
            return List.of();
        }
        Map<OffsetDateTime, Set<String>> plantByTime = new LinkedHashMap<>();
        for (Matcher timed = TIMED.matcher(notice.text()); timed.find(); ) {
            String what = timed.group("what");
            Optional<Matcher> happened = NoticePatterns.find(HAPPENED, what);
            if (happened.isPresent()
                    && !NOT_A_TRIP
                            .matcher(what.substring(0, happened.get().start()))
                            .find()
                    && !EARLIER_TRIP.matcher(what).find()) {
                plantByTime
                        .computeIfAbsent(time(timed, notice), time -> new LinkedHashSet<>())
                        .addAll(plant(timed, notice));
            }
        }
        // Where a notice tells of several trips, nothing says which of them its figures belong to.
        boolean one = plantByTime.size() == 1;
        for (Matcher field = PLANT_FIELD.matcher(notice.text()); one && field.find(); ) {
            plantByTime.values().iterator().next().add(field.group("plant"));
        }
        return plantByTime.entrySet().stream()
                .map(trip -> new TripReport(
                        trip.getKey(),
                        notice.regions(),
                        notice.subjectHas(NON_CREDIBLE),
                        List.copyOf(trip.getValue()),
                        one ? loss(LOAD_LOST, notice) : null,
                        one ? loss(GENERATION_LOST, notice) : null,
                        notice.find(ISLANDS)
                                .filter(field -> one)
                                .map(field -> field.group("islands"))
                                .orElse(null)))
                .toList();
    }

    /** An update may come days later, so a time with no date is on the date in the subject, if that is an earlier one. */
    private static OffsetDateTime time(Matcher timed, NoticeWording notice) {
        NoticeTime written = notice.time(timed);
        OffsetDateTime time = written.end();
        if (!written.dated()) {
            OffsetDateTime latest = time.isAfter(notice.issued()) ? time.minusDays(1) : time;
            Optional<LocalDate> day = NoticeTime.dateIn(notice.subject());
            BadInput.unless(day.isPresent() || !notice.isUpdate(), "an update could be about any day.");
            time = day.filter(date -> date.isBefore(latest.toLocalDate()))
                    .map(latest::with)
                    .orElse(latest);
            BadInput.unless(
                    day.filter(date -> date.isAfter(latest.toLocalDate())).isEmpty()
                            || latest.isAfter(notice.issued().minusHours(12)),
                    "the time is after the notice.");
        }
        BadInput.unless(!time.isAfter(notice.issued()), "the time is after the notice.");
        return time;
    }

    private static List<String> plant(Matcher timed, NoticeWording notice) {
        String what = timed.group("what");
        if (LIST_FOLLOWS.matcher(what).find()) {
            return notice.text()
                    .substring(timed.end())
                    .lines()
                    .skip(1)
                    .takeWhile(LISTED_PLANT.asPredicate())
                    .map(line ->
                            line.replaceFirst("(?i)^(?:[-*] ?)?(?:the )?", "").replaceFirst("[.,;]$", ""))
                    .toList();
        }
        return NoticePatterns.find(TRIP_OF, what)
                .or(() -> NoticePatterns.find(TRIPPED, what))
                .map(match -> match.group("plant").replaceFirst("\\.$", ""))
                .stream()
                .toList();
    }

    /** Several different figures in one wording may be parts or a total, so none is taken. */
    private static TripReport.@Nullable Loss loss(List<Pattern> wordings, NoticeWording notice) {
        return wordings.stream()
                .filter(wording -> notice.stated(wording).isPresent())
                .findFirst()
                .filter(wording -> wording.matcher(notice.text())
                                .results()
                                .map(MatchResult::group)
                                .distinct()
                                .count()
                        == 1)
                .flatMap(notice::stated)
                .map(match ->
                        new TripReport.Loss(NoticeWording.number(match).abs(), qualifier(match.group("qualifier"))))
                .orElse(null);
    }

    private static String qualifier(@Nullable String written) {
        String words = written == null ? "" : written.replace('\n', ' ').toLowerCase(Locale.ROOT);
        return switch (words) {
            case "in excess of", "over", ">" -> "more than";
            case "approximately", "approx", "approx.", "around", "~" -> "about";
            default -> words;
        };
    }
}
