package org.gridledger.commands;

import java.time.OffsetDateTime;

/**
 * A request to record one thing. A command is a record: {@code @PublicName} gives its name, and its components
 * are its fields.
 *
 * <p>A repeat is known by the hash of the command's JSON, so a field added later must be {@code @Nullable}.
 */
public interface Command {
    /** When the thing was done or published. */
    OffsetDateTime at();

    /** The aggregate that decides it. */
    String stream();

    /** The command as it is hashed. One that holds another command leaves out what that one's hash leaves out. */
    default Command asHashed() {
        return this;
    }
}
