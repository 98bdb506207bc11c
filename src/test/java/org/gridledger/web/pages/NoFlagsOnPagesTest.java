package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A page's reader has no terminal. So no template, and no message that a page can show, names a flag or a verb to run. */
class NoFlagsOnPagesTest {
    private static final Pattern ADVICE = Pattern.compile(
            "(?<![\\w%\\[-])--[a-z]{2}|gridledger (?!again|signing|incident log|ledger|server|\")[a-z]");

    /** Those whose words reach only a terminal, a server's log, a file's own heading, or whoever keeps the ledger. */
    private static final Pattern NOT_FOR_READERS = Pattern.compile(
            ".*/(cli|ledger|nemweb|cache|access|text)/.*|.*/(Server\\w*|TlsKeyStore|RequestBodies|BundleExport|BundleCheck|BundleFiles|LogTextWriter|WorkbookHelp|CommandHints|\\w+Queries)\\.java");

    @Test
    void noMessageNamesAFlag() throws IOException {
        List<String> found = new ArrayList<>();
        int files = 0;
        for (String root : List.of("src/main/java", "src/main/jte", "projections/src/main/java")) {
            try (Stream<Path> all = Files.walk(Path.of(root))) {
                for (Path file : all.filter(Files::isRegularFile)
                        .filter(each ->
                                !NOT_FOR_READERS.matcher(each.toString()).matches())
                        .toList()) {
                    files++;
                    String source = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|\\.hint\\(.*?;", "");
                    source.lines()
                            .filter(line -> !line.matches("\\s*(import|package|@import|//).*")
                                    && ADVICE.matcher(line).find())
                            .forEach(line -> found.add(file + ": " + line.strip()));
                }
            }
        }

        assertThat(files).isGreaterThan(500);
        assertThat(found).isEmpty();
    }
}
