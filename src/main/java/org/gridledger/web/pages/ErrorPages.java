package org.gridledger.web.pages;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import org.gridledger.web.problem.Problem;
import org.gridledger.web.problem.ProblemPages;

/** Shows a problem as a page, with its status. */
@Singleton
final class ErrorPages implements ProblemPages {
    @Override
    public MutableHttpResponse<?> show(HttpRequest<?> request, Problem problem) {
        return PageResponses.show(
                        request,
                        "problem",
                        new ProblemPage(
                                problem,
                                request.getAttribute(HeldForm.ATTRIBUTE, HeldForm.class)
                                        .orElse(null)))
                .status(problem.status());
    }
}
