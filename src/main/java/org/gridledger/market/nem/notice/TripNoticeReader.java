package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.NAME;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.PLANT;
import static org.gridledger.market.nem.notice.NoticePhrases.REGIONS;
import static org.gridledger.market.nem.notice.NoticePhrases.SITE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Significant power system events and non-credible contingency events (NER 4.8.3). */
final class TripNoticeReader {
    private static final Pattern SUBJECT = pattern("\\bpower system event|\\bcontingency event");
    private static final Pattern OTHER_SUBJECT = pattern("\\breclassif|\\bcancell?ation\\b");
    private static final Pattern NON_CREDIBLE = pattern("\\bnon[- ]?credible\\b");

    private static final String WHEN_AND_WHERE = "At (?<roughly>approximately |about )?" + TIME + ",?(?: at (?:(?<site>"
            + SITE + ")|" + NAME + "))?(?<here>" + PLACE + ",?)? ";
    private static final String LIST =
            "the following (?:plant|equipment|lines|(?:transmission )?elements|(?:generating )?units)";
    private static final String LISTED =
            "(?<listed>(?:\\.?\\n(?:[-*] ?)?" + PLANT.replace(" ", "\\h") + "[,;]?){1,20})";
    private static final Pattern TRIP =
            pattern(WHEN_AND_WHERE + "(?:a significant power system event occurred|" + REGIONS
                    + " (?:was )?separated from (?:the rest of the NEM|" + REGIONS + ")|(?<list>" + LIST
                    + ") tripped|there was a trip of (?:the )?(?<of>"
                    + PLANT + ")|(?:the )?(?<plant>" + PLANT
                    + "),? (?:simultaneously |both |all )?tripped(?: simultaneously)?)(?<there>" + PLACE
                    + ")?(?:,? (?:with|causing|resulting in) the loss of (?<losses>" + TripLosses.LOSSES + "))?:?"
                    + LISTED + "?");
    private static final Pattern PLANT_FIELD =
            pattern("(?:Transmission element|Generating unit|Generator)(?:s|\\(s\\))? tripped ?[-:] ?(?<plant>"
                    + PLANT.replace(" ", "\\h") + ")(?: tripped)?");
    private static final String ISLANDS_FIELD =
            "Identified islands formed(?: as a result of this contingency event)? [-:] ";
    private static final String ISLAND = "(?:" + REGIONS + "|(?:the )?(?:rest of the|Eastern|mainland) NEM)";
    private static final Pattern ISLANDS =
            pattern(ISLANDS_FIELD + "(?<islands>" + ISLAND + "(?:(?:,|,? and) " + ISLAND + "){0,4})");

    private static final Pattern BACKGROUND = anyOf(
            "Description of event ?[-:][^\\n]{1,200}",
            "(?:(?:Transmission element|Generating unit|Generator)(?:s|\\(s\\))? tripped ?[-:] ?|Load interrupted ?[-:] ?"
                    + "|Generation volume tripped ?[-:] ?|" + ISLANDS_FIELD
                    + ")(?:nil|none|n/a|no(?: islands?(?: (?:were )?formed)?)?|unknown|TBA|TBC)",
            "AEMO did not instruct load shedding",
            "AEMO has not been advised of any disconnection of bulk electrical load",
            "The cause of this non[-\\s]credible contingency event (?:is not known at this stage|has been identified(?: and AEMO is"
                    + " satisfied that another occurrence of this event is unlikely under the current circumstances)?)",
            "AEMO will not reclassify this event as a credible contingency event",
            "There have been reports of (?:towers on the ground|(?:damage|fires?|storms?|lightning)(?: in the area)?)",
            "In " + REGIONS + ":?");

    private static final Pattern RETURNED = pattern(WHEN_AND_WHERE + "(?:(?<list>" + LIST + ")|(?:the )?(?<plant>"
            + PLANT + ")(?: that tripped)?) (?:was|were) returned to service:?" + LISTED + "?");
    private static final Pattern STILL_OUT =
            pattern("(?<plant>" + PLANT.replace(" ", "\\h") + ") remains? out of service");

    private TripNoticeReader() {}

    static boolean isAboutTrips(String subject) {
        return !OTHER_SUBJECT.matcher(subject).find()
                && SUBJECT.matcher(subject).find();
    }

    /** Reads the return of plant to service. */
    static List<ReturnReport> readReturns(NoticeWording notice) {
        List<String> stillOut = plantIn(groups(notice.allStated(STILL_OUT), "plant"));
        return notice.allStated(RETURNED).stream()
                .map(returned -> new ReturnReport(
                        timeIfKnown(returned, notice),
                        placeIn(List.of(returned)),
                        plantIn(Stream.concat(
                                groups(List.of(returned), "plant"),
                                groups(List.of(returned), "listed").flatMap(String::lines))),
                        stillOut))
                .toList();
    }

    /** No answer says that plant stayed out, so a return that cannot be dated leaves none in doubt. */
    private static @Nullable OffsetDateTime timeIfKnown(Matcher returned, NoticeWording notice) {
        try {
            return time(returned, notice);
        } catch (BadInput undated) {
            return null;
        }
    }

    private static List<String> plantIn(Stream<String> names) {
        return names.map(TripNoticeReader::listedName)
                .map(name -> name.replace('\n', ' '))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static String listedName(String line) {
        return line.replaceFirst("[.,;]$", "").replaceFirst("(?i)^(?:[-*] ?)?(?:the )?", "");
    }

    /** Null unless some sentences name just one place. */
    private static @Nullable String placeIn(List<Matcher> sentences) {
        List<String> places = groups(sentences, "site")
                .map(site -> site.replaceFirst(",$", ""))
                .distinct()
                .toList();
        return places.size() == 1 ? places.get(0) : null;
    }

    static List<TripReport> read(NoticeWording notice) {
        if (!isAboutTrips(notice.subject())) {
            return List.of();
        }
        notice.passOver(BACKGROUND);
        Map<OffsetDateTime, List<Matcher>> byTime = notice.allStated(TRIP).stream()
                .collect(Collectors.groupingBy(trip -> time(trip, notice), LinkedHashMap::new, Collectors.toList()));
        return byTime.entrySet().stream()
                .map(trip -> report(trip.getKey(), trip.getValue(), byTime.size() == 1, notice))
                .toList();
    }

    /** Where a notice tells of several trips, nothing says which of them its other lines belong to, so those stay unread. */
    private static TripReport report(OffsetDateTime at, List<Matcher> sentences, boolean only, NoticeWording notice) {
        List<String> losses = groups(sentences, "losses").toList();
        BadInput.unless(only || losses.isEmpty(), "the losses of several trips are not read.");
        Supplier<List<TripLosses>> figures = () -> List.of(TripLosses.read(notice, String.join(" and ", losses)));
        TripLosses lost = !only
                ? TripLosses.NONE
                : (losses.isEmpty() ? notice.sentences().readBy(figures) : figures.get())
                        .stream().findFirst().orElse(TripLosses.NONE);
        return new TripReport(
                at,
                groups(sentences, "roughly").findAny().isPresent(),
                notice.regionsIn(groups(sentences, "here", "there").collect(Collectors.joining(" "))),
                notice.subjectHas(NON_CREDIBLE),
                Stream.of(
                                groups(sentences, "plant", "of"),
                                groups(sentences, "listed")
                                        .flatMap(String::lines)
                                        .map(TripNoticeReader::listedName),
                                groups(only ? notice.allStated(PLANT_FIELD) : List.of(), "plant"))
                        .flatMap(names -> names.map(name -> name.replace('\n', ' ')))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                lost.load(),
                lost.generation(),
                only
                        ? notice.stated(ISLANDS)
                                .map(field -> field.group("islands"))
                                .orElse(null)
                        : null,
                placeIn(sentences));
    }

    private static Stream<String> groups(List<Matcher> matches, String... names) {
        return matches.stream()
                .flatMap(match -> Stream.of(names).map(match::group))
                .filter(Objects::nonNull);
    }

    /** An update may come days later, so a time with no date is on the date in the subject, if that is an earlier one. */
    private static OffsetDateTime time(Matcher timed, NoticeWording notice) {
        BadInput.unless(timed.group("list") == null || timed.group("listed") != null, "the list of plant is missing.");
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
}
