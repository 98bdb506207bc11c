package org.gridledger.projections.nem.screen;

import org.gridledger.text.Answer;

/** "And" and "or" over answers, where an unknown matters only if the others leave the result open. */
final class Logic {
    private Logic() {}

    static Answer and(Answer one, Answer other) {
        return decidedBy(Answer.NO, one, other);
    }

    static Answer or(Answer one, Answer other) {
        return decidedBy(Answer.YES, one, other);
    }

    private static Answer decidedBy(Answer decisive, Answer one, Answer other) {
        if (one == decisive || other == decisive) {
            return decisive;
        }
        return one == other ? one : Answer.UNKNOWN;
    }
}
