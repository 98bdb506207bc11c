package org.gridledger.importing;

import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Asks that an edited log correct and retract what was recorded from it.
 *
 * @param reason recorded with every correction and retraction
 * @param previewed if given, the update is refused unless its changes have this {@link LogChange#digest}
 */
public record LogUpdate(String reason, @Nullable String previewed) {
    /** From the options as a user gave them; null unless an update is asked for. A dry run needs no reason. */
    public static @Nullable LogUpdate of(boolean update, @Nullable String reason, boolean dryRun) {
        String why = reason == null ? "" : reason.strip();
        BadInput.unless(
                update || why.isEmpty(), "a reason is only for an update. Ask for one too, or leave the reason out.");
        BadInput.unless(
                !update || dryRun || !why.isEmpty(),
                "an update needs a reason, which is recorded with each correction and retraction.");
        return update ? new LogUpdate(why, null) : null;
    }
}
