package org.gridledger.ledger.checkpoint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.EdECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;

/** An Ed25519 key. Its secret goes to its file and nowhere else. */
final class SigningKey {
    private static final String NAME = "gridledger";
    private static final Pattern FORM =
            Pattern.compile("PRIVATE\\+KEY\\+[^+]+\\+\\p{XDigit}{8}\\+([A-Za-z0-9+/]{44})\\s+(\\S+)");

    private final byte[] seed;
    private final VerifierKey verifier;

    private SigningKey(byte[] seed, VerifierKey verifier) {
        this.seed = seed;
        this.verifier = verifier;
    }

    static SigningKey generate() {
        try {
            KeyPair pair = KeyPairGenerator.getInstance(VerifierKey.ALGORITHM).generateKeyPair();
            return new SigningKey(
                    ((EdECPrivateKey) pair.getPrivate()).getBytes().orElseThrow(),
                    VerifierKey.of(NAME, pair.getPublic()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK since 15 has Ed25519", e);
        }
    }

    /** Reads what {@link #secretText} wrote, if its two halves belong together. */
    static Optional<SigningKey> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] typed = Base64.getDecoder().decode(parts.group(1));
        try {
            SigningKey key =
                    new SigningKey(Arrays.copyOfRange(typed, 1, typed.length), VerifierKey.parse(parts.group(2)));
            return key.sign("self-test\n").isSignedBy(key.verifier) ? Optional.of(key) : Optional.empty();
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    /** The private key on one line, then the verifier key, which the JDK cannot work out from it. */
    String secretText() {
        return "PRIVATE+KEY+" + verifier.name() + "+" + verifier.id() + "+"
                + Base64.getEncoder().encodeToString(VerifierKey.typed(seed)) + "\n" + verifier + "\n";
    }

    VerifierKey verifier() {
        return verifier;
    }

    SignedNote sign(String text) {
        try {
            Signature signer = Signature.getInstance(VerifierKey.ALGORITHM);
            signer.initSign(KeyFactory.getInstance(VerifierKey.ALGORITHM)
                    .generatePrivate(new EdECPrivateKeySpec(NamedParameterSpec.ED25519, seed)));
            signer.update(text.getBytes(StandardCharsets.UTF_8));
            byte[] signed = ByteBuffer.allocate(VerifierKey.ID_BYTES + 2 * VerifierKey.KEY_BYTES)
                    .put(HexFormat.of().parseHex(verifier.id()))
                    .put(signer.sign())
                    .array();
            return new SignedNote(
                    text,
                    List.of(new SignedNote.Signed(
                            verifier.name(), Base64.getEncoder().encodeToString(signed))));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK since 15 has Ed25519", e);
        }
    }
}
