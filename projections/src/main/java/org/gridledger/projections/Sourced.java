package org.gridledger.projections;

import java.util.stream.Stream;

/** A view that has no one list of evidence, and says which events each of its own fields rests on. */
public interface Sourced {
    Stream<Evidence> evidenceFor(String field);
}
