package org.gridledger.web.problem;

import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import java.util.List;
import org.gridledger.text.Text;

/** Gives Micronaut's own refusals, such as an unknown path or an unreadable request, the same form as ours. */
@Singleton
final class FrameworkProblems implements ErrorResponseProcessor<Object> {
    private final ProblemMapper problems;

    FrameworkProblems(ProblemMapper problems) {
        this.problems = problems;
    }

    @Override
    public MutableHttpResponse<Object> processResponse(ErrorContext context, MutableHttpResponse<?> base) {
        List<String> causes = switch (base.status()) {
            case INTERNAL_SERVER_ERROR -> List.of(ProblemMapper.OUR_FAULT);
            case NOT_FOUND -> List.of("There is nothing at this address. /api/v1/openapi.json lists the API's routes.");
            case REQUEST_ENTITY_TOO_LARGE ->
                List.of("The request's URL, headers or body are over this server's limit. Send it in parts.");
            default ->
                context.getErrors().stream()
                        .map(error -> Text.sentence(error.getMessage()))
                        .toList();
        };
        MutableHttpResponse<?> ours = problems.respond(context.getRequest(), Problem.of(base.status(), causes));
        ours.getHeaders().forEachValue(base.getHeaders()::set);
        return base.status(ours.status()).<Object>body(ours.body());
    }
}
