package org.gridledger.importing.io.table;

import java.util.List;

/**
 * How a table is recognised. Column names match whatever their case, spaces, hyphens and underscores, and
 * {@code REGIONID|REGION} means either.
 *
 * @param name what the summary calls it, such as {@code dispatch prices}
 * @param mmsNames the second and third cells of its {@code I} row, such as {@code DISPATCH,PRICE} or {@code DREGION,}
 * @param required the columns that it cannot be read without; under a plain header, these identify it
 * @param foreign columns that show a plain header to be some other table's
 * @param telltales columns of which a plain header must also have one, where the required ones are not enough
 */
public record TableSignature(
        String name, List<String> mmsNames, List<String> required, List<String> foreign, List<String> telltales) {
    public static TableSignature of(String name, String... required) {
        return new TableSignature(name, List.of(), List.of(required), List.of(), List.of());
    }

    public TableSignature inMms(String... names) {
        return new TableSignature(name, List.of(names), required, foreign, telltales);
    }

    public TableSignature without(String... columns) {
        return new TableSignature(name, mmsNames, required, List.of(columns), telltales);
    }

    public TableSignature toldBy(String... columns) {
        return new TableSignature(name, mmsNames, required, foreign, List.of(columns));
    }

    List<String> missingFrom(TableHeader header) {
        return required.stream()
                .filter(column -> !header.has(column))
                .map(column -> column.replace("|", " or "))
                .toList();
    }

    boolean fitsPlain(TableHeader header) {
        return required.stream().allMatch(header::has)
                && foreign.stream().noneMatch(header::has)
                && (telltales.isEmpty() || telltales.stream().anyMatch(header::has));
    }
}
