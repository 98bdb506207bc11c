package org.gridledger.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import org.gridledger.text.BadInput;
import org.gridledger.text.FailureReason;

/** A PKCS #12 file with the server's key and certificates. */
public record TlsKeyStore(Path keyStore, String password) {
    /** Checks the file at start-up. Micronaut would start with a bad one, and then fail every connection. */
    public TlsKeyStore {
        try (InputStream in = Files.newInputStream(keyStore)) {
            KeyStore keys = KeyStore.getInstance("PKCS12");
            keys.load(in, password.toCharArray());
            boolean hasKey = false;
            for (String alias : Collections.list(keys.aliases())) {
                hasKey |= keys.isKeyEntry(alias);
            }
            BadInput.unless(hasKey, keyStore + " holds no private key. Export the key with its certificate.");
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInput(keyStore + " cannot be opened as a PKCS #12 key store. Check the file and its password. "
                    + FailureReason.of(e));
        }
    }

    @Override
    public String toString() {
        return keyStore.toString();
    }
}
