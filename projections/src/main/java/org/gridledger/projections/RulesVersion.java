package org.gridledger.projections;

/**
 * The version of the rules by which conclusions are derived from events. Bundles and reports state it, because the same
 * events give the same conclusions only under one version.
 */
public final class RulesVersion {
    /** The rules of the first release, whose bundles state no version. */
    public static final int FIRST = 1;

    /**
     * Raise this in any release that adds a conclusion, or derives a different one from the same events. Rewording a
     * sentence needs no new version.
     */
    public static final int CURRENT = 7;

    private RulesVersion() {}
}
