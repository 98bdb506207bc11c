package org.gridledger.web.pages;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.text.Text;

/** Finds the field that a refusal is about. Such a refusal starts with the field's name and a colon, or says that it is missing. */
public final class FieldProblems {
    private FieldProblems() {}

    /** What is wrong with one field, as sentences; empty if nothing is. A replacement's field is named {@code replacement.text}. */
    public static String of(String field, List<String> problems) {
        String within = field.substring(0, field.indexOf('.') + 1).replace(".", ": ");
        String own = field.substring(field.indexOf('.') + 1);
        return problems.stream()
                .filter(problem -> problem.startsWith(within))
                .map(problem -> problem.substring(within.length()))
                .flatMap(problem -> Stream.ofNullable(
                        problem.startsWith("the field " + own + " is missing")
                                ? "Fill this in."
                                : problem.startsWith(own + ": ")
                                        ? Text.capitalised(problem.substring(own.length() + 2))
                                        : problem.startsWith(own + ".") || problem.startsWith(own + " must ")
                                                ? Text.capitalised(problem)
                                                : null))
                .collect(Collectors.joining(" "));
    }
}
