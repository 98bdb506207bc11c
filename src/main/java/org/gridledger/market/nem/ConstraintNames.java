package org.gridledger.market.nem;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the region from the name of a constraint set or equation, which AEMO begins with the region's initial. */
public final class ConstraintNames {
    /** {@code T-NIL}, {@code V>>X}, {@code F-T-NIL} for frequency control, and {@code V-S-MNSP1} or {@code VS_600} for two regions. */
    private static final Pattern INITIALS =
            Pattern.compile("(?:F[-_])?([NQSTV])(?:-([NQSTV])-MNSP|([NQSTV])?[-_>^:+])");

    private static final Map<String, Region> BY_INITIAL =
            Map.of("N", Region.NSW1, "Q", Region.QLD1, "S", Region.SA1, "T", Region.TAS1, "V", Region.VIC1);

    private ConstraintNames() {}

    /**
     * Whether an equation is a limit of the network. Those for frequency control begin with {@code F}, and those on one
     * unit's ramping, conformance or outage with a sign such as {@code #} or with {@code NC}.
     */
    public static boolean isNetwork(String equation) {
        return !equation.startsWith("F")
                && (INITIALS.matcher(equation).lookingAt() || equation.matches("[A-Z_-]+[>^:].*"));
    }

    /** None if the name does not say, as with {@code I-} for interconnectors and {@code F-MAIN} for the mainland. */
    public static Set<Region> regionsOf(String name) {
        Set<Region> regions = EnumSet.noneOf(Region.class);
        Matcher initials = INITIALS.matcher(name);
        if (initials.lookingAt()) {
            Stream.of(initials.group(1), initials.group(2), initials.group(3))
                    .filter(Objects::nonNull)
                    .map(BY_INITIAL::get)
                    .forEach(regions::add);
        }
        return regions;
    }
}
