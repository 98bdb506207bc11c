package org.gridledger.text;

import org.jspecify.annotations.Nullable;

/** A record that JSON shows as the one value that it wraps. */
public interface Wrapper {

    @Nullable
    Object value();
}
