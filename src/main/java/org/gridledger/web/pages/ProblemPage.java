package org.gridledger.web.pages;

import org.gridledger.web.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Why a request was not answered.
 *
 * @param held the form that was sent, if one was
 */
public record ProblemPage(Problem problem, @Nullable HeldForm held) {
    public String title() {
        return switch (problem.status()) {
            case 401 -> "Sign in to go on";
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            default -> "That could not be done";
        };
    }
}
