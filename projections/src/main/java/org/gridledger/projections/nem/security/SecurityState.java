package org.gridledger.projections.nem.security;

/** The states, worst first. Satisfactory is within limits now; secure would stay so after any credible contingency. */
public enum SecurityState {
    NOT_SATISFACTORY,
    NOT_SECURE,
    AT_RISK,
    SECURE_BY_PLAN,
    SECURE,
    UNKNOWN;

    public boolean isSecure() {
        return this == SECURE || this == SECURE_BY_PLAN;
    }

    public boolean isNotSecure() {
        return this == NOT_SATISFACTORY || this == NOT_SECURE;
    }
}
