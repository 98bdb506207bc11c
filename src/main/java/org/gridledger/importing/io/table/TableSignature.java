package org.gridledger.importing.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a table is recognised. Column names match whatever their case, spaces, hyphens and underscores, and
 * {@code REGIONID|REGION} means either.
 *
 * @param name what the summary calls it, such as {@code dispatch prices}
 * @param mmsNames the second and third cells of its {@code I} row, such as {@code DISPATCH,PRICE} or {@code DREGION,}
 * @param required the columns that it cannot be read without; under a plain header, these identify it
 * @param foreign columns that show a plain header to be some other table's
 * @param telltales columns of which a plain header must also have one, where the required ones are not enough
 * @param lookalikes for other tables that have all the required columns, a column that gives each away and what it is
 */
public record TableSignature(
        String name,
        List<String> mmsNames,
        List<String> required,
        List<String> foreign,
        List<String> telltales,
        Map<String, String> lookalikes) {
    public static TableSignature of(String name, String... required) {
        return new TableSignature(name, List.of(), List.of(required), List.of(), List.of(), Map.of());
    }

    public TableSignature inMms(String... names) {
        return new TableSignature(name, List.of(names), required, foreign, telltales, lookalikes);
    }

    public TableSignature without(String... columns) {
        return new TableSignature(name, mmsNames, required, List.of(columns), telltales, lookalikes);
    }

    public TableSignature toldBy(String... columns) {
        return new TableSignature(name, mmsNames, required, foreign, List.of(columns), lookalikes);
    }

    public TableSignature unlike(Map<String, String> tablesByColumn) {
        return new TableSignature(name, mmsNames, required, foreign, telltales, tablesByColumn);
    }

    /** Why a header with all the required columns is still not this table's, if it is a known lookalike's. */
    Optional<String> lookalikeIn(TableHeader header) {
        return !required.stream().allMatch(header::has)
                ? Optional.empty()
                : lookalikes.keySet().stream()
                        .filter(header::has)
                        .sorted()
                        .findFirst()
                        .map(column -> "its column " + column + " shows that it is " + lookalikes.get(column)
                                + ". That is not read, although it has the columns of " + name + ".");
    }

    List<String> missingFrom(TableHeader header) {
        return required.stream()
                .filter(column -> !header.has(column))
                .map(column -> column.replace("|", " or "))
                .toList();
    }

    /** Whether a plain header of these names is this table's. */
    public boolean fitsPlain(List<String> names) {
        return fitsPlain(new TableHeader(names, 0));
    }

    boolean fitsPlain(TableHeader header) {
        return required.stream().allMatch(header::has)
                && foreign.stream().noneMatch(header::has)
                && lookalikes.keySet().stream().noneMatch(header::has)
                && (telltales.isEmpty() || telltales.stream().anyMatch(header::has));
    }
}
