package org.gridledger.market.nem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A link between two regions. Its flow is positive from the first to the second. */
public enum Interconnector {
    QNI("NSW1-QLD1", Region.NSW1, Region.QLD1),
    TERRANORA("N-Q-MNSP1", Region.NSW1, Region.QLD1),
    VIC_NSW("VIC1-NSW1", Region.VIC1, Region.NSW1),
    HEYWOOD("V-SA", Region.VIC1, Region.SA1),
    MURRAYLINK("V-S-MNSP1", Region.VIC1, Region.SA1),
    BASSLINK("T-V-MNSP1", Region.TAS1, Region.VIC1),
    NSW_SA("NSW1-SA1", Region.NSW1, Region.SA1),
    SNOWY_NSW("SNOWY1", Region.SNOWY1, Region.NSW1),
    VIC_SNOWY("V-SN", Region.VIC1, Region.SNOWY1);

    private static final Map<String, Interconnector> BY_ID =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Interconnector::id, link -> link));

    private final String id;
    private final Region from;
    private final Region to;

    Interconnector(String id, Region from, Region to) {
        this.id = id;
        this.from = from;
        this.to = to;
    }

    /** The link that AEMO's tables call by this name. */
    public static Optional<Interconnector> find(String id) {
        Interconnector exact = BY_ID.get(id);
        return Optional.ofNullable(exact != null ? exact : BY_ID.get(id.toUpperCase(Locale.ROOT)));
    }

    /** Flows by AEMO's name for each link. People also write QNI or Heywood; any other name is refused. */
    public static <V> Map<String, V> byId(Map<String, V> flows) {
        Map<String, V> byId = new TreeMap<>();
        flows.forEach((name, flow) -> {
            String id = parse(name).id;
            BadInput.unless(byId.put(id, flow) == null, "flows: " + id + " is given twice.");
        });
        return byId;
    }

    private static Interconnector parse(String name) {
        return find(name)
                .or(() -> Arrays.stream(values())
                        .filter(link -> link.name().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> new BadInput("flows: " + Text.quoted(name)
                        + " is not an interconnector. Use one of "
                        + Text.list(
                                Arrays.stream(values()).map(Interconnector::id).toList()) + "."));
    }

    public String id() {
        return id;
    }

    public Region from() {
        return from;
    }

    public Region to() {
        return to;
    }

    public boolean connects(Region region) {
        return from == region || to == region;
    }
}
