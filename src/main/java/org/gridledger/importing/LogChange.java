package org.gridledger.importing;

import java.util.List;
import java.util.Objects;
import org.gridledger.binding.QuickJson;
import org.gridledger.text.PublicName;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an update did, or would do.
 *
 * @param line the row in the log; null for one that was deleted
 * @param target the position of the entry that was corrected or retracted
 * @param summary the entry in words: the new one if it was added, and otherwise the earlier one
 */
@PublicName("LogChange")
public record LogChange(
        Kind change, @Nullable Long line, @Nullable Long target, String summary, List<Difference> differences) {
    public enum Kind {
        ADDED,
        CORRECTED,
        RETRACTED
    }

    /** A field's value before and after; null where it is empty. */
    @PublicName("FieldDifference")
    public record Difference(
            String field, @Nullable String from, @Nullable String to) {
        /** {@code at: 2025-03-04 08:30 → 2025-03-04 08:50}. */
        public String inFull() {
            return field + ": " + Objects.requireNonNullElse(from, "(empty)") + " → "
                    + Objects.requireNonNullElse(to, "(empty)");
        }

        /** The same for a message, with long text cut short. */
        public String brief() {
            return field + " (" + (from == null ? "empty" : Text.quoted(from)) + ", now "
                    + (to == null ? "empty" : Text.quoted(to)) + ")";
        }
    }

    public static long count(List<LogChange> changes, Kind kind) {
        return changes.stream().filter(one -> one.change == kind).count();
    }

    /** Tells whether an update is still the one that was previewed. */
    public static String digest(List<LogChange> changes) {
        return Sha256.hex(QuickJson.STORED.bytes(changes));
    }
}
