package org.gridledger.projections;

/** Something that answers queries, all from one position. */
public interface QueryRunner {
    <V extends View> V ask(Query<V> query);
}
