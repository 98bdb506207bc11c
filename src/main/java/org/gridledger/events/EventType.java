package org.gridledger.events;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * An event's stable name in the ledger. A change to the record's stored shape needs a new revision and an upcaster,
 * because stored bytes are never rewritten.
 */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface EventType {
    String value();

    int revision() default 1;
}
