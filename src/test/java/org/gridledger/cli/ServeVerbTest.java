package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.gridledger.testing.Cli;
import org.gridledger.text.BadInput;
import org.gridledger.web.ServerSettings;
import org.gridledger.web.access.AccessPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The options are read into settings here, and no server is started on any address but loopback. */
class ServeVerbTest {
    @TempDir
    Path folder;

    private ServerSettings settings(String line) {
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Cli.in(folder).environment(),
                false);
        ServeVerb verb = new ServeVerb();
        new CommandLine(verb).parseArgs(line.isEmpty() ? new String[0] : line.split(" "));
        return verb.settings(new VerbContext(terminal, null, VerbContext.Format.TEXT, null));
    }

    @Test
    void withNoOptionsItIsOpenToLoopbackOnly() {
        ServerSettings settings = settings("");

        assertThat(settings.address()).isEqualTo("127.0.0.1");
        assertThat(settings.policy().openReading()).isTrue();
        assertThat(settings.policy().hosts()).containsExactlyInAnyOrder("localhost", "127.0.0.1", "[::1]");
    }

    @ParameterizedTest
    @CsvSource({
        "--require-token, false",
        "--public-read, true",
        "--jwks-url https://id.example/keys --issuer i --audience a, false"
    })
    void anotherAddressIsClosedUnlessReadingIsMadePublic(String options, boolean open) {
        AccessPolicy policy = settings("--host 0.0.0.0 " + options).policy();

        assertThat(policy.openReading()).isEqualTo(open);
        assertThat(policy.requestsPerSecond()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "--host 0.0.0.0, Others could reach",
        "--host 127.0.0.1.example, Others could reach",
        "--require-token --public-read, contradict",
        "--jwks-url https://id.example/keys, needs --issuer and --audience",
        "--jwks-url http://id.example/keys --issuer i --audience a, https://",
        "--issuer i, go with --jwks-url",
        "--port 70000, --port",
        "--rate-limit -1, negative",
        "--max-range-days 0, above zero",
        "--tls-keystore missing.p12, PKCS #12"
    })
    void anUnsafeOrMistakenSetUpIsRefused(String options, String cause) {
        assertThatThrownBy(() -> settings(options)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Cli.Run run = Cli.in(folder).run("serve", "--port", taken.getLocalPort());

            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("port " + taken.getLocalPort(), "Choose another");
        }
    }

    @Test
    void aSecretIsMadePrivateAndRefusedOnceItIsNot() throws IOException {
        Path secret = folder.resolve("gridledger/token-secret");
        assertThat(Cli.in(folder).json("token", "--name", "a").get("role").asText())
                .isEqualTo("reader");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
                .isEqualTo("rw-------");

        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(Cli.in(folder).run("token", "--name", "a").err()).contains("chmod 600");
        assertThatThrownBy(() -> settings("")).hasMessageContaining("chmod 600");
    }

    @ParameterizedTest
    @CsvSource({"--valid-for, 367d, at most 366d", "--valid-for, soon, not a length of time", "--role, admin, --role"})
    void aBadTokenIsNotMade(String option, String value, String cause) {
        Cli.Run run = Cli.in(folder).run("token", "--name", "a", option, value);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
