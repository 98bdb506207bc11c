package org.gridledger.importing.nem.notice;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.ReviewEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.notice.ConstraintNoticeReader;
import org.gridledger.market.nem.notice.NamedRegions;
import org.gridledger.market.nem.notice.NoticePatterns;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.PriceNoticeReader;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A market notice, from a file or a table. White space is evened out, so that both give the same events. */
public record MarketNotice(
        String id, OffsetDateTime at, @Nullable String type, String subject, String text) {
    /** AEMO's table holds 2,000 characters of a notice; the longest files run to a few thousand. */
    public static final int MAX_CHARS = 100_000;

    private static final String UNREAD = "notices kept as text only";

    private static final List<Function<MarketNotice, List<Event>>> WORDINGS = List.of(
            MarketNotice::priceFacts,
            MarketNotice::constraintFacts,
            ResidueNoticeParser::facts,
            PricingRegimeNoticeParser::facts);

    public MarketNotice {
        BadInput.unless(id.matches("\\d{1,10}"), Text.quoted(id) + " is not a notice's number.");
        BadInput.unless(
                subject.length() + text.length() <= MAX_CHARS,
                "notice " + id + " is longer than the limit of " + Text.count(MAX_CHARS, "character") + ".");
        type = type == null || type.isBlank() ? null : type.strip();
        subject = subject.replaceAll("[\\h\\v]+", " ").strip();
        text = text.lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** The notice itself, and then whatever facts it states. */
    public List<Event> events() {
        NoticeReferences references = new NoticeReferences(this);
        String shownSubject = subject.isEmpty() ? Objects.requireNonNullElse(type, "(no subject)") : subject;
        List<Event> events = new ArrayList<>(List.of(new NoticeIssued(
                at,
                id,
                shownSubject,
                type,
                text.isEmpty() ? null : text,
                NamedRegions.in(whole()),
                references.all(),
                references.cancelled(),
                references.retracted())));
        // A retraction or a correction quotes the words that it takes back.
        if (!references.amendsAnother()) {
            WORDINGS.forEach(wording -> events.addAll(factsOf(wording)));
        }
        return events;
    }

    /** Hands over its events, and counts it if they say nothing beyond its text. */
    void publish(ImportSink sink, long line) {
        List<Event> events = events();
        events.forEach(event -> sink.publish(event, line));
        NoticeReading reading = ((NoticeIssued) events.get(0)).reading();
        if (reading.extent().leavesDoubt() && !reading.topics().isEmpty()) {
            sink.count("notices not wholly read, and so listed as unread", 1);
        }
        if (events.stream()
                .allMatch(event -> event instanceof NoticeIssued issued
                        && issued.cancels().isEmpty()
                        && issued.retracts().isEmpty()
                        && reading.statementTopics().isEmpty())) {
            sink.count(UNREAD, 1);
            sink.count(UNREAD + (type == null ? ", with no type" : ", of type " + type), 1);
        }
    }

    /** The subject and the text, with single spaces between words. */
    String whole() {
        return NoticePatterns.whole(subject, text);
    }

    private List<Event> priceFacts() {
        return PriceNoticeReader.stored(at, whole()).stream()
                .<Event>map(stated -> switch (stated.step()) {
                    case REVIEW -> new ReviewEvent.ReviewTriggered(at, stated.interval(), stated.grounds(), false, id);
                    case OTHER_REVIEW ->
                        new NoticeEvent.OtherReviewAnnounced(at, stated.interval(), stated.grounds(), id);
                    case CONFIRMED -> new ReviewEvent.PriceConfirmed(at, stated.interval(), id);
                    case REJECTED -> new ReviewEvent.PriceRejected(at, stated.interval(), null, id);
                    case REVISED -> new MarketTableEvent.PricesRevised(at, stated.interval(), List.of(), id);
                })
                .toList();
    }

    /** An interval is dispatched as it starts, so a change takes effect at the first boundary from its time. */
    private List<Event> constraintFacts() {
        return ConstraintNoticeReader.stored(at, whole()).stream()
                .<Event>map(change -> {
                    DispatchInterval lastBefore =
                            DispatchInterval.containing(change.time().minusSeconds(1));
                    return change.invoked()
                            ? new ConstraintEvent.ConstraintInvoked(at, change.set(), lastBefore.plus(1), List.of(), id)
                            : new ConstraintEvent.ConstraintRevoked(at, change.set(), lastBefore, id);
                })
                .distinct()
                .toList();
    }

    private List<Event> factsOf(Function<MarketNotice, List<Event>> wording) {
        try {
            return wording.apply(this);
        } catch (BadInput mistyped) {
            // A time such as 2460 hrs is AEMO's slip, which the user cannot mend: the notice is kept, with no fact.
            return List.of();
        }
    }
}
