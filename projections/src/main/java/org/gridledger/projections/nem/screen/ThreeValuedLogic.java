package org.gridledger.projections.nem.screen;

import org.gridledger.text.YesNoUnknown;

/** "And" and "or" over answers, where an unknown matters only if the others leave the result open. */
final class ThreeValuedLogic {
    private ThreeValuedLogic() {}

    static YesNoUnknown and(YesNoUnknown one, YesNoUnknown other) {
        return decidedBy(YesNoUnknown.NO, one, other);
    }

    static YesNoUnknown or(YesNoUnknown one, YesNoUnknown other) {
        return decidedBy(YesNoUnknown.YES, one, other);
    }

    private static YesNoUnknown decidedBy(YesNoUnknown decisive, YesNoUnknown one, YesNoUnknown other) {
        if (one == decisive || other == decisive) {
            return decisive;
        }
        return one == other ? one : YesNoUnknown.UNKNOWN;
    }
}
