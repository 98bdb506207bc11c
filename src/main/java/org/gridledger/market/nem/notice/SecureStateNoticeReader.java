package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sentences that state the operating state outright. An action taken "to maintain" a state says nothing of it. */
final class SecureStateNoticeReader {
    private static final Pattern STATE =
            pattern("(?:^|(?<=\\. ))(?:At (?<at>" + NoticeTime.WRITTEN + "),? )?The power system"
                    + "(?<where> in (?:the )?[\\w ]{2,30}?)? (?<verb>is|was|has been|has)(?: now| currently)?(?<not> not| no longer)? (?:in|operating in|(?:returned|restored) to)"
                    + " a (?<state>secure|satisfactory) operating state(?: (?:from|between) " + PERIOD
                    + "| (?:at|from|since) " + TIME + ")?(?=\\.|$)");

    private SecureStateNoticeReader() {}

    static List<SecureStateStatement> read(NoticeWording notice) {
        List<SecureStateStatement> statements = new ArrayList<>();
        for (Matcher match = STATE.matcher(notice.text()); match.find(); ) {
            boolean denied = match.group("not") != null;
            boolean secure = match.group("state").equalsIgnoreCase("secure");
            String written = match.group("time") != null ? match.group("time") : match.group("at");
            NoticeTime period = match.group("first") == null ? null : notice.period(match);
            boolean placed =
                    period != null || written != null || match.group("verb").equalsIgnoreCase("is");
            // A satisfactory state may or may not be a secure one.
            if (placed && (denied || secure)) {
                statements.add(new SecureStateStatement(
                        !denied
                                ? SecureStateStatement.State.SECURE
                                : secure
                                        ? SecureStateStatement.State.NOT_SECURE
                                        : SecureStateStatement.State.NOT_SATISFACTORY,
                        notice.regionsIn(Objects.requireNonNullElse(match.group("where"), "")),
                        period != null
                                ? period.start()
                                : written != null
                                        ? NoticeTime.parse(written, notice.issued())
                                                .start()
                                        : notice.issued(),
                        period == null ? null : period.end()));
            }
        }
        return statements;
    }
}
