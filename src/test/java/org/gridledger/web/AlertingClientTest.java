package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.gridledger.web.Calls.COMMANDS;
import static org.gridledger.web.Calls.ofInterval;
import static org.gridledger.web.Calls.ok;
import static org.gridledger.web.Calls.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gridledger.testing.Served;
import org.gridledger.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the alerting client of the developers' guide, as it is printed there. */
class AlertingClientTest {
    @TempDir
    Path folder;

    @Test
    void itTellsOfEachNewStepOfAReviewAndOfNoOldOne() throws Exception {
        Shell shell = new Shell(folder);
        shell.requireCurlAndJq();
        String client = Shell.blocks("docs/guide-developer.md", "bash");
        assertThat(client.lines()).hasSizeBetween(5, 10);
        Files.writeString(folder.resolve("alert.sh"), client);
        try (Served served = Served.demo(folder)) {
            Process running = shell.start("exec bash alert.sh " + served.uri("") + " 1999-01-01", "alerts");
            try {
                Path seen = folder.resolve("seen");
                await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(seen) && Files.size(seen) > 0);
                ok(write(served, COMMANDS, ofInterval("trigger-mii-review", "1998-12-31 10:00")));
                ok(write(served, COMMANDS, ofInterval("trigger-mii-review", "1999-01-02 10:00")));
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> shell.output("alerts").endsWith("\n"));
                long last = ok(write(served, COMMANDS, ofInterval("confirm-price", "1999-01-02 10:00")))
                        .get("position")
                        .asLong();
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> Files.readString(seen).strip().equals(Long.toString(last)));

                assertThat(shell.output("alerts").lines())
                        .hasSize(2)
                        .allMatch(line -> line.startsWith("1999-01-02T10:00 {\"subjectToReview\":\"yes\""))
                        .last()
                        .asString()
                        .contains("confirmed");
            } finally {
                List<ProcessHandle> children = running.descendants().toList();
                running.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
    }
}
