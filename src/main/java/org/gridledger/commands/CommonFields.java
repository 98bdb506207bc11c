package org.gridledger.commands;

import org.gridledger.binding.Doc;
import org.gridledger.market.TimePrecision;
import org.jspecify.annotations.Nullable;

/** The fields that any command may have. */
public record CommonFields(
        @Doc("Your own name for this entry, by which it can be corrected, retracted or disputed.") @Nullable
        String id,

        @Doc("The incident on whose timeline this entry belongs.") @Nullable
        String incident,

        @Doc("Who did it.") @Nullable String actor,
        @Doc("The document that says so.") @Nullable String source,
        @Doc("A remark, shown beside the entry.") @Nullable String note,

        @Doc("How well at is known. By default a time is exact, a date alone is a day, and 2016-08 is a month.")
        @Nullable
        TimePrecision precision) {
    CommonFields withPrecision(@Nullable TimePrecision other) {
        return new CommonFields(id, incident, actor, source, note, other);
    }
}
