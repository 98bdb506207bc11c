package org.gridledger.ledger.checkpoint;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.text.BadInput;

/** A signed statement of a ledger's size and root (C2SP tlog-checkpoint). Its text is the signed note itself. */
public record Checkpoint(String origin, long size, Hash root, SignedNote note) {
    private static final Pattern BODY = Pattern.compile("([^\n]+)\n(0|[1-9][0-9]{0,17})\n([^\n]+)\n");

    public static Checkpoint parse(String text) {
        SignedNote note = SignedNote.parse(text);
        Matcher body = BODY.matcher(note.text());
        BadInput.unless(
                body.lookingAt(), "it is not a checkpoint, whose first lines are an origin, a size and a root.");
        return new Checkpoint(body.group(1), Long.parseLong(body.group(2)), Hash.parse(body.group(3)), note);
    }

    public static Checkpoint read(Path file) {
        String text = KeyFileText.read(file);
        return BadInput.located(file.toString(), () -> parse(text));
    }

    static Checkpoint signed(String origin, long size, Hash root, SigningKey key) {
        return new Checkpoint(origin, size, root, key.sign(origin + "\n" + size + "\n" + root + "\n"));
    }

    /** Why the signature cannot be taken as this key's, if it cannot. */
    public Optional<String> signatureProblem(VerifierKey key) {
        if (note.isSignedBy(key)) {
            return Optional.empty();
        }
        return Optional.of(
                note.names(key)
                        ? "the checkpoint's signature does not hold, so it was changed after it was signed"
                        : "the checkpoint was not signed by the key " + key.name() + "+" + key.id());
    }

    @Override
    public String toString() {
        return note.toString();
    }
}
