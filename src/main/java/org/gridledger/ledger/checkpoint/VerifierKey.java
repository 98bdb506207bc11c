package org.gridledger.ledger.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.StringValue;

/** The public half of a signing key, written {@code name+id+key} as in C2SP signed-note. */
@StringValue
public final class VerifierKey {
    static final String ALGORITHM = "Ed25519";
    static final int KEY_BYTES = 32;
    static final int ID_BYTES = 4;

    /** What X.509 puts before the 32 bytes of an Ed25519 key (RFC 8410). */
    private static final String X509_START = "302a300506032b6570032100";

    private static final Pattern FORM = Pattern.compile("([^+\\s]+)\\+(\\p{XDigit}{8})\\+([A-Za-z0-9+/]{44})");

    private final String name;
    private final byte[] typedKey;

    private VerifierKey(String name, byte[] typedKey) {
        this.name = name;
        this.typedKey = typedKey;
    }

    static VerifierKey of(String name, PublicKey key) {
        byte[] x509 = key.getEncoded();
        return new VerifierKey(name, typed(Arrays.copyOfRange(x509, x509.length - KEY_BYTES, x509.length)));
    }

    /** Prefixes a key with the byte that identifies Ed25519. */
    static byte[] typed(byte[] key) {
        return ByteBuffer.allocate(1 + key.length).put((byte) 1).put(key).array();
    }

    /** The text is never echoed, in case it is the private key given by mistake. */
    public static VerifierKey parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            VerifierKey key =
                    new VerifierKey(parts.group(1), Base64.getDecoder().decode(parts.group(3)));
            if (key.typedKey[0] == 1 && key.id().equalsIgnoreCase(parts.group(2))) {
                return key;
            }
        }
        throw new BadInput("That is not a verifier key, or part of it is mistyped. It is the one line, name+id+key,"
                + " that the ledger's keeper gives out.");
    }

    public String name() {
        return name;
    }

    /** The first four bytes of the hash of the name and key, in hex. */
    public String id() {
        MessageDigest digest = Sha256.digest();
        digest.update((name + "\n").getBytes(UTF_8));
        return HexFormat.of().formatHex(digest.digest(typedKey), 0, ID_BYTES);
    }

    boolean verifies(String text, byte[] signature) {
        byte[] x509 = HexFormat.of().parseHex(X509_START + HexFormat.of().formatHex(typedKey, 1, typedKey.length));
        try {
            Signature check = Signature.getInstance(ALGORITHM);
            check.initVerify(KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(x509)));
            check.update(text.getBytes(UTF_8));
            // Some JDKs ignore what follows a signature's 64 bytes.
            return signature.length == 2 * KEY_BYTES && check.verify(signature);
        } catch (GeneralSecurityException notOnTheCurve) {
            return false;
        }
    }

    @Override
    public String toString() {
        return name + "+" + id() + "+" + Base64.getEncoder().encodeToString(typedKey);
    }
}
