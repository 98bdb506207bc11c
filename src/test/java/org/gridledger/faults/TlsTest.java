package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mongod that takes only TLS connections, with a certificate that the test makes. */
@Tag("long")
class TlsTest {
    private static final String PASSWORD = "synthetic";

    @TempDir
    private Path folder;

    @Test
    void onlyAServerWithATrustedCertificateIsUsed() throws Exception {
        Path certificate = selfSigned("server");
        Path another = selfSigned("another");
        try (Mongod mongod = new Mongod(
                folder,
                "--tlsMode=requireTLS",
                "--tlsCertificateKeyFile=" + folder.resolve("server.key"),
                "--tlsCAFile=" + certificate,
                "--tlsAllowConnectionsWithoutCertificates")) {
            String plain = mongod.newLedger() + "?serverSelectionTimeoutMS=3000";
            String trusting = plain + trusting(certificate);
            Step command = Step.record(trusting);
            Step file = Step.importing(trusting, folder);
            command.repeat();
            file.repeat();

            Step refused = Step.record(trusting);
            refused.via(plain).attempt().assertFailed("TLS options");
            refused.via(plain + "&tls=true").attempt().assertFailed("certificate that is not trusted");
            refused.via(plain + trusting(another)).attempt().assertFailed("certificate that is not trusted");
            assertThat(refused.via(plain + trusting(folder.resolve("absent.pem")))
                            .attempt()
                            .message())
                    .contains("tlsCAFile", "PEM");

            Step.assertLedgerHolds(trusting, List.of(command, file));
        }
    }

    private static String trusting(Path certificate) {
        return "&tlsCAFile="
                + URLEncoder.encode(certificate.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20");
    }

    /** Gives the certificate's file, and writes it with its key beside that. */
    private Path selfSigned(String name) throws IOException, GeneralSecurityException, InterruptedException {
        Path store = folder.resolve(name + ".p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        name,
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=" + name,
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
        String certificate = pem("CERTIFICATE", keys.getCertificate(name).getEncoded());
        Files.writeString(
                folder.resolve(name + ".key"),
                certificate
                        + pem(
                                "PRIVATE KEY",
                                keys.getKey(name, PASSWORD.toCharArray()).getEncoded()));
        return Files.writeString(folder.resolve(name + " ca.pem"), certificate);
    }

    private static String pem(String kind, byte[] bytes) {
        return "-----BEGIN " + kind + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes) + "\n-----END " + kind + "-----\n";
    }
}
