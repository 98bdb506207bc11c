package org.gridledger.ledger.merkle;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.StringValue;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A SHA-256 value in the tree. It is written in base64, as checkpoints write it. */
@StringValue
public final class Hash {
    public static final int BYTES = 32;

    /** The root of a tree with no leaves. */
    public static final Hash EMPTY_TREE = new Hash(Sha256.digest().digest());

    private static final ThreadLocal<MessageDigest> DIGEST = ThreadLocal.withInitial(Sha256::digest);

    private final byte[] bytes;

    private Hash(byte[] bytes) {
        this.bytes = bytes;
    }

    /** RFC 6962, 2.1: the prefixes keep a leaf from passing as a node. */
    public static Hash ofLeaf(byte[] leaf) {
        MessageDigest digest = DIGEST.get();
        digest.update((byte) 0);
        return new Hash(digest.digest(leaf));
    }

    public static Hash ofNode(Hash left, Hash right) {
        MessageDigest digest = DIGEST.get();
        digest.update((byte) 1);
        digest.update(left.bytes);
        return new Hash(digest.digest(right.bytes));
    }

    public static Hash parse(String base64) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            if (bytes.length == BYTES) {
                return new Hash(bytes);
            }
        } catch (IllegalArgumentException e) {
            throw notAHash(base64);
        }
        throw notAHash(base64);
    }

    private static BadInput notAHash(String text) {
        return new BadInput(Text.quoted(text) + " is not a SHA-256 hash in base64.");
    }

    public String hex() {
        return HexFormat.of().formatHex(bytes);
    }

    /** One of several hashes that are stored end to end. */
    static Hash within(byte[] hashes, int index) {
        return new Hash(Arrays.copyOfRange(hashes, index * BYTES, (index + 1) * BYTES));
    }

    void copyInto(byte[] hashes, int index) {
        System.arraycopy(bytes, 0, hashes, index * BYTES, BYTES);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
