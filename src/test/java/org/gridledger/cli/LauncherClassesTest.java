package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LauncherClassesTest {
    /** The launcher hides a failure to build its class cache, so a renamed class would only show as slow starts. */
    @Test
    void everyClassThatTheLauncherRunsHasAMainMethod() throws IOException {
        String launcher = Files.readString(Path.of("src/main/dist/bin/gridledger"));

        assertThat(Pattern.compile("org\\.gridledger\\.[\\w.]+")
                        .matcher(launcher)
                        .results()
                        .map(MatchResult::group))
                .hasSize(2)
                .allSatisfy(name -> assertThat(Class.forName(name).getMethod("main", String[].class))
                        .isNotNull());
    }
}
