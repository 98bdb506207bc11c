package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An option that names a file takes a pipe too, as the shell's {@code <(command)} gives. */
@EnabledOnOs(OS.LINUX)
class PipedFilesTest {
    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void openAnIncident() {
        cli = Cli.in(folder);
        cli.text(
                "record",
                "open-incident",
                "--at=1998-03-01",
                "--incident=a",
                "--title=Synthetic",
                "--from=1998-03-01",
                "--to=1998-03-02");
    }

    @Test
    void aVerifierKey() throws Exception {
        Path checkpoint = Files.writeString(folder.resolve("checkpoint"), cli.text("checkpoint"));
        Path key = Files.writeString(folder.resolve("keeper.vkey"), cli.text("key"));

        Cli.Run piped = withPipeOf(key, "verify", "--checkpoint", checkpoint, "--key", pipe());
        Cli.Run absent = cli.run("verify", "--checkpoint", checkpoint, "--key", "kepeer.vkey");

        assertThat(piped.exit()).as(piped.err()).isZero();
        assertThat(absent.exit()).isEqualTo(2);
        assertThat(absent.err()).contains("no such file");
    }

    @Test
    void aWordTemplate() throws Exception {
        Path template = folder.resolve("house.docx");
        cli.text("report", "a", "--out", template);
        cli.text("report", "a", "--template", template, "--out", folder.resolve("plain.docx"));

        Cli.Run piped =
                withPipeOf(template, "report", "a", "--template", pipe(), "--out", folder.resolve("piped.docx"));

        assertThat(piped.exit()).as(piped.err()).isZero();
        assertThat(folder.resolve("piped.docx")).hasSameBinaryContentAs(folder.resolve("plain.docx"));
    }

    private Path pipe() {
        return folder.resolve("pipe");
    }

    private Cli.Run withPipeOf(Path file, Object... line) throws Exception {
        assertThat(new ProcessBuilder("mkfifo", pipe().toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("dd", "if=" + file, "of=" + pipe()).start();
        try {
            return cli.run(line);
        } finally {
            writer.destroy();
        }
    }
}
