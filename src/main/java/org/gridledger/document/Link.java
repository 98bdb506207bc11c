package org.gridledger.document;

import java.util.Map;
import org.gridledger.binding.ValueParser;

/**
 * The question that tells more of something named in a cell. A page makes the name a link to it.
 *
 * @param fields what the question is asked with
 */
public record Link(String verb, Map<String, String> fields) {
    /** For a question whose field has the same name as itself. */
    public static Link to(String verb, Object name) {
        return new Link(verb, Map.of(verb, ValueParser.write(name)));
    }
}
