package org.gridledger.web.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.binding.RecordBinder;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;

/**
 * An address's parameters, bound as far as they can be, so that a page with a mistake in one still shows the rest.
 *
 * @param value made without those that are refused
 */
public record BoundForm<R>(R value, Map<String, String> typed, List<String> problems) {
    /** Every field of the record must be optional. */
    public static <R> BoundForm<R> of(Class<R> record, Map<String, String> typed, MarketTime clock) {
        Map<String, String> usable = new HashMap<>();
        List<String> problems = new ArrayList<>();
        typed.forEach((name, value) -> {
            try {
                RecordBinder.bind(record, Map.of(name, value), clock);
                usable.put(name, value);
            } catch (BadInput refused) {
                problems.addAll(refused.problems());
            }
        });
        return new BoundForm<>(RecordBinder.bind(record, usable, clock), typed, problems);
    }

    /** The same form, with another value in place of one that turned out to be refused. */
    public BoundForm<R> refusing(R instead, String field, BadInput refusal) {
        return new BoundForm<>(
                instead,
                typed,
                Stream.concat(problems.stream(), refusal.at(field).problems().stream())
                        .toList());
    }

    public String problemWith(String field) {
        return FieldProblems.of(field, problems);
    }

    /** What a field's box shows: a mistake as it was typed, and otherwise its usual text. */
    public String shown(String field, String usual) {
        return problemWith(field).isEmpty() ? usual : typed.getOrDefault(field, usual);
    }
}
