package org.gridledger.report.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The way to one figure, as in {@code interval(2014-05-22 09:00).prices.NSW1 | dollars}.
 *
 * @param argument what is asked about, if it is not the report's incident
 */
record FigurePath(String verb, @Nullable String argument, List<Step> steps, List<FigureFormat> formats) {
    private static final Pattern START = Pattern.compile("([A-Za-z][\\w-]*+)(?:\\(([^()]*+)\\))?");
    private static final Pattern STEP = Pattern.compile("\\.([\\w-]++)|\\[([^\\[\\]]++)]");

    /** A field's name, or else what was in square brackets: a choice among the items of a list or map. */
    record Step(String text, boolean bracketed) {}

    static FigurePath parse(String typed) {
        // Inside a table, an editor may have put a backslash before the bar.
        List<String> parts = List.of(typed.split("\\\\?\\|", -1));
        String path = parts.get(0).strip();
        Matcher start = START.matcher(path);
        boolean wellFormed = start.lookingAt();
        List<Step> steps = new ArrayList<>();
        Matcher step = STEP.matcher(path);
        for (int at = wellFormed ? start.end() : 0; wellFormed && at < path.length(); ) {
            wellFormed = step.region(at, path.length()).lookingAt();
            if (wellFormed) {
                steps.add(
                        step.group(1) != null
                                ? new Step(step.group(1), false)
                                : new Step(step.group(2).strip(), true));
                at = step.end();
            }
        }
        BadInput.unless(
                wellFormed,
                "this is not a figure. Write a question and a field, like {{security.minutesNotSecure}}. For plain braces, write \\{{.");
        return new FigurePath(
                start.group(1),
                start.group(2) == null ? null : start.group(2).strip(),
                steps,
                parts.stream()
                        .skip(1)
                        .map(name -> FigureFormat.named(name.strip()))
                        .toList());
    }
}
