package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.ANY_TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.PERIOD;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sentences that state the operating state outright. An action taken "to maintain" a state says nothing of it. */
final class SecureStateNoticeReader {
    private static final Pattern STATE = pattern("(?:At (?<at>" + ANY_TIME + "),? )?The power system" + PLACE
            + "?(?: (?<verb>is|was|has been|has)(?: now| currently)?(?<not> not| no longer)?)?"
            + " (?:(?<returned>returned|restored) to|in|operating in) a (?<state>secure|satisfactory) operating state"
            + PLACE + "?(?: (?:from )?" + PERIOD + "| (?:at|from|since) " + TIME + ")?");

    private SecureStateNoticeReader() {}

    static List<SecureStateStatement> read(NoticeWording notice) {
        List<SecureStateStatement> statements = new ArrayList<>();
        for (Matcher match : notice.sentences().statements(STATE)) {
            boolean denied = match.group("not") != null;
            boolean secure = match.group("state").equalsIgnoreCase("secure");
            String verb = match.group("verb");
            List<String> times = Stream.of("at", "time", "first")
                    .flatMap(group -> Stream.ofNullable(match.group(group)))
                    .toList();
            boolean placed = times.isEmpty() ? "is".equalsIgnoreCase(verb) : times.size() == 1;
            // A satisfactory state may or may not be a secure one.
            if (placed && (denied || secure) && (verb != null || match.group("returned") != null)) {
                notice.sentences().take(match);
                NoticeTime period = match.group("first") == null ? null : notice.period(match);
                statements.add(new SecureStateStatement(
                        !denied
                                ? SecureStateStatement.State.SECURE
                                : secure
                                        ? SecureStateStatement.State.NOT_SECURE
                                        : SecureStateStatement.State.NOT_SATISFACTORY,
                        notice.regionsIn(match.group()),
                        period != null
                                ? period.start()
                                : times.isEmpty()
                                        ? notice.issued()
                                        : NoticeTime.parse(times.get(0), notice.issued())
                                                .start(),
                        !times.isEmpty(),
                        period == null ? null : period.end()));
            }
        }
        return statements;
    }
}
