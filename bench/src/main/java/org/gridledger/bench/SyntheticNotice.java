package org.gridledger.bench;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An invented market notice. It has no number yet, because numbers rise with time across all stories.
 *
 * @param values what its story fills the template with
 * @param earlier the notice before it in its story, which it may cite
 */
record SyntheticNotice(
        LocalDateTime at,
        NoticeTemplate template,
        Map<String, Object> values,
        @Nullable SyntheticNotice earlier) {
    static final DateTimeFormatter DAY = format("dd/MM/uuuu");
    static final DateTimeFormatter CLOCK = format("dd/MM/uuuu HH:mm");
    private static final DateTimeFormatter TIME = format("HHmm 'hrs' dd/MM/uuuu");
    private static final DateTimeFormatter CREATED = format("dd/MM/uuuu     HH:mm:ss");

    static DateTimeFormatter format(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US);
    }

    /** The next notice of the same story. */
    SyntheticNotice then(int minutesLater, NoticeTemplate next) {
        return new SyntheticNotice(at.plusMinutes(minutesLater), next, values, this);
    }

    String text(ToIntFunction<SyntheticNotice> numberOf) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("number", numberOf.applyAsInt(this));
        all.put("created", CREATED.format(at));
        all.put("day", DAY.format(at));
        all.put("time", TIME.format(at));
        all.put("clock", CLOCK.format(at));
        if (earlier != null) {
            all.put("cited", numberOf.applyAsInt(earlier));
        }
        return template.filledWith(all);
    }
}
