package org.gridledger.importing.io.table;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.Text;

/** The columns that pandas, Spark and DuckDB take out of a partitioned table, and write as folders named {@code COLUMN=value}. */
public final class FolderColumns {
    /** In a file's place, a folder's name ends at a slash, and may follow an archive's name and its exclamation mark. */
    private static final Pattern FOLDER = Pattern.compile("(?:^|(?<=[/!]))([^/!=]++)=([^/!]*+)/");

    private static final String NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

    private final List<String> names = new ArrayList<>();
    private final List<String> values = new ArrayList<>();

    /** Those in a file's place. Of two with one name the nearer counts, and a column of the file's own comes before both. */
    FolderColumns(String place, List<String> header) {
        Map<String, MatchResult> folders = new LinkedHashMap<>();
        FOLDER.matcher(place).results().forEach(folder -> folders.put(Text.folded(decoded(folder.group(1))), folder));
        if (!folders.isEmpty()) {
            header.forEach(name -> folders.remove(Text.folded(name)));
        }
        for (MatchResult folder : folders.values()) {
            names.add(decoded(folder.group(1)));
            values.add(folder.group(2).equals(NO_VALUE) ? "" : decoded(folder.group(2)));
        }
    }

    /** The folders above a file that name a column, as in {@code INTERVENTION=1/}; empty if none does. */
    public static String above(Path file) {
        StringBuilder folders = new StringBuilder();
        Path whole = file.toAbsolutePath().normalize();
        for (int i = 0; i < whole.getNameCount() - 1; i++) {
            String folder = whole.getName(i) + "/";
            folders.append(FOLDER.matcher(folder).matches() ? folder : "");
        }
        return folders.toString();
    }

    List<String> values() {
        return values;
    }

    /** A header, with these columns first. */
    List<String> before(List<String> header) {
        return Stream.concat(names.stream(), header.stream()).toList();
    }

    /** Puts these columns' values first in each row. */
    UnaryOperator<RowCells> filler(char delimiter) {
        if (names.isEmpty()) {
            return row -> row;
        }
        byte[] first = values.stream()
                .map(value -> RowCells.quoted(value) + delimiter)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
        return row -> {
            byte[] own = row.saved();
            return RowScanner.split(
                    ByteBuffer.allocate(first.length + own.length)
                            .put(first)
                            .put(own)
                            .array(),
                    delimiter,
                    row.line());
        };
    }

    /** Writers escape a character as in a web address, except that a plus sign is itself. */
    private static String decoded(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
