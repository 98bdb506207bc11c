package org.gridledger.web.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpResponse;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.binding.RecordBinder;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.Endpoint.Body;

/** Looks up many intervals at one position. */
@Singleton
final class BatchEndpoints implements EndpointGroup {
    private static final int MAX_PROBLEMS = 100;

    @PublicName("Wanted")
    public record Wanted(
            @Doc("The ends of up to 10,000 five-minute intervals.")
            List<String> intervals) {}

    @PublicName("IntervalsView")
    public record IntervalsView(
            long position,

            @Doc("An answer for each interval, in the order asked.")
            List<IntervalView> intervals) implements View {}

    private final BoundedQueries queries;

    BatchEndpoints(BoundedQueries queries) {
        this.queries = queries;
    }

    @Override
    public List<Endpoint> endpoints() {
        return List.of(new Endpoint(
                HttpMethod.POST,
                "/intervals",
                "Say of each of many intervals whether it was subject to review.",
                Role.READER,
                WorkKind.QUERY,
                Stream.concat(Field.of(Lookback.class).stream(), Stream.of(FieldSelection.PARAMETER))
                        .toList(),
                List.of(),
                List.of(Body.json(Wanted.class)),
                List.of(Body.json(IntervalsView.class), Body.CSV),
                this::answer));
    }

    private HttpResponse<?> answer(ApiRequest call) {
        String mediaType = call.mediaType();
        Map<String, String> typed = call.parameters();
        FieldSelection wanted = FieldSelection.takeFrom(typed, mediaType);
        Lookback lookback = RecordBinder.bind(Lookback.class, typed);
        List<IntervalQuery> lookups = lookups(listIn(call.body()));
        Query<IntervalsView> all = history -> new IntervalsView(
                history.position(),
                lookups.stream().map(lookup -> lookup.answer(history)).toList());
        Answer<IntervalsView> answer = queries.ask(new AskedQuery<>(all, lookback), lookback);
        if (wanted != null) {
            return wanted.of(answer).to(call.request());
        }
        return ApiResponse.of(
                        mediaType,
                        answer,
                        () -> ReviewPresenter.table(
                                Qualified.exact(answer.view().intervals())))
                .to(call.request());
    }

    private static JsonNode listIn(String body) {
        String form =
                "Send {\"intervals\": [\"2014-05-22T09:00\"]} with no other field, and asOf and position in the query.";
        try {
            JsonNode sent = Json.ANSWERS
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(body.startsWith("\ufeff") ? body.substring(1) : body);
            JsonNode list = sent.isObject() && sent.size() == 1 ? sent.path("intervals") : sent;
            BadInput.unless(list.isArray(), "the body is not a list of intervals. " + form);
            return list;
        } catch (JsonProcessingException e) {
            throw new BadInput("the body is not well-formed JSON. " + form);
        }
    }

    /** Callers match answers to intervals by their order, so a blank one is refused rather than skipped. */
    private static List<IntervalQuery> lookups(JsonNode list) {
        BadInput.unless(
                list.size() <= RequestLimits.BATCH_INTERVALS,
                "a batch holds at most " + Text.count(RequestLimits.BATCH_INTERVALS, "interval")
                        + ". Send it in parts.");
        List<IntervalQuery> lookups = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < list.size() && problems.size() < MAX_PROBLEMS; i++) {
            try {
                lookups.add(new IntervalQuery(DispatchInterval.parse(list.get(i).asText())));
            } catch (BadInput refused) {
                problems.addAll(refused.at("interval " + (i + 1)).problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, problems);
        }
        return lookups;
    }
}
