package org.gridledger.web.problem;

import io.micronaut.http.HttpStatus;
import java.util.List;
import org.gridledger.text.PublicName;

/**
 * Why a request was not answered.
 *
 * @param problems the causes one by one; {@code detail} is the same text in one piece
 */
@PublicName("Problem")
public record Problem(String type, String title, int status, String detail, List<String> problems) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static Problem of(HttpStatus status, List<String> problems) {
        return new Problem("about:blank", status.getReason(), status.getCode(), String.join("\n", problems), problems);
    }
}
