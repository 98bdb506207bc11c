package org.gridledger.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invented market notices at AEMO's real rate, numbered in order of time. They are the same in every run. */
final class SyntheticNotices {
    private static final int A_YEAR = 12_000;
    private static final int INTERVALS_A_YEAR = 365 * IntervalDays.INTERVALS_A_DAY;
    private static final int FIRST_NUMBER = 200_000;

    private final List<SyntheticNotice> notices;
    private final Map<SyntheticNotice, Integer> numbers = new IdentityHashMap<>();

    private SyntheticNotices(Stream<SyntheticNotice> unordered) {
        notices = unordered.sorted(Comparator.comparing(SyntheticNotice::at)).toList();
        notices.forEach(notice -> numbers.put(notice, FIRST_NUMBER + numbers.size()));
    }

    /** The stories that start in a period. None reviews the prices of an interval that is already {@code reviewed}. */
    static SyntheticNotices between(LocalDateTime from, LocalDateTime to, Set<LocalDateTime> reviewed) {
        return new SyntheticNotices(stories(from, Duration.between(from, to), reviewed).stream());
    }

    /** One period's stories, told again in each of the periods after it, so that the work is an exact multiple. */
    static SyntheticNotices repeated(LocalDateTime from, Duration period, int times) {
        return new SyntheticNotices(IntStream.range(0, times)
                .boxed()
                .flatMap(n -> stories(from.plus(period.multipliedBy(n)), period, Set.of()).stream()));
    }

    private static List<SyntheticNotice> stories(LocalDateTime from, Duration period, Set<LocalDateTime> reviewed) {
        SplittableRandom random = new SplittableRandom(1);
        Set<LocalDateTime> taken = new HashSet<>(reviewed);
        long intervals = period.toMinutes() / 5;
        List<SyntheticNotice> notices = new ArrayList<>();
        while (notices.size() < intervals * A_YEAR / INTERVALS_A_YEAR) {
            NoticeStory story = NoticeStory.draw(random);
            LocalDateTime start = from.plusMinutes(5 * random.nextLong(intervals));
            if (story != NoticeStory.PRICE_REVIEW || taken.add(start.plusMinutes(5))) {
                Stream.iterate(story.tell(start, random), Objects::nonNull, SyntheticNotice::earlier)
                        .forEach(notices::add);
            }
        }
        return notices;
    }

    String text() {
        return textOf(notices);
    }

    /** Makes a folder of the notices that are published in a period, with a file for each month. */
    Path write(Path folder, LocalDateTime from, LocalDateTime to) throws IOException {
        Files.createDirectories(folder);
        Map<YearMonth, List<SyntheticNotice>> months = notices.stream()
                .filter(notice -> !notice.at().isBefore(from) && notice.at().isBefore(to))
                .collect(Collectors.groupingBy(notice -> YearMonth.from(notice.at())));
        for (var month : months.entrySet()) {
            Files.writeString(folder.resolve("synthetic-" + month.getKey() + ".txt"), textOf(month.getValue()));
        }
        return folder;
    }

    /** A folder of the notices for a period, which the workspace keeps. */
    static Path folder(BenchWorkspace workspace, LocalDateTime from, LocalDateTime to) throws Exception {
        return workspace.kept(
                "notices-" + from.toLocalDate() + "-" + to.toLocalDate(),
                folder -> between(from, to, Set.of()).write(folder, from, to));
    }

    /**
     * Checks that the product understands the notices of the thirty days up to a time. It would do less work on
     * notices that it could not read, or that it took all to be routine.
     */
    static void requireRead(Object ledger, LocalDateTime to) throws Exception {
        TimedProcess month =
                TimedProcess.gridledger(ledger, "notices", "--from", to.minusDays(30), "--to", to, "--format=json");
        BenchResults.requireSame(
                "Listing the unread notices",
                List.of(),
                month.and("--unread").run().json().findValuesAsText("subject"));
        JsonNode listed = month.run().json().get("notices");
        long read = listed.findValuesAsText("reading").stream()
                .filter("read"::equals)
                .count();
        // About 6% are routine by design.
        BenchResults.requireSame(
                "Asking whether " + read + " read of " + listed.size() + " notices is most",
                true,
                read > 0.85 * listed.size());
    }

    private String textOf(List<SyntheticNotice> some) {
        return some.stream().map(notice -> notice.text(numbers::get)).collect(Collectors.joining());
    }
}
