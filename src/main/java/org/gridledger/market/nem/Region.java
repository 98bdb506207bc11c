package org.gridledger.market.nem;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A pricing region of the NEM. */
public enum Region implements Text.KeepsCapitals {
    NSW1("New South Wales"),
    QLD1("Queensland"),
    SA1("South Australia"),
    /** Abolished on 1 July 2008, and still in the archives before then. */
    SNOWY1("Snowy"),
    TAS1("Tasmania"),
    VIC1("Victoria");

    private static final List<Region> ALL = List.of(values());

    private final String place;

    Region(String place) {
        this.place = place;
    }

    public String place() {
        return place;
    }

    /** The clock that people there keep, with daylight saving. */
    public ZoneId zone() {
        return ZoneId.of("Australia/"
                + switch (this) {
                    case NSW1, SNOWY1 -> "Sydney";
                    case QLD1 -> "Brisbane";
                    case SA1 -> "Adelaide";
                    case TAS1 -> "Hobart";
                    case VIC1 -> "Melbourne";
                });
    }

    /** Reads {@code QLD1}, {@code Qld} or {@code Queensland}. */
    public static Optional<Region> find(String text) {
        for (Region region : ALL) {
            if (region.name().equals(text)) {
                return Optional.of(region);
            }
        }
        String name = text.strip();
        for (Region region : ALL) {
            if (region.name().equalsIgnoreCase(name)
                    || region.name().equalsIgnoreCase(name + "1")
                    || region.place.equalsIgnoreCase(name)) {
                return Optional.of(region);
            }
        }
        return Optional.empty();
    }

    public static Region parse(String text) {
        return find(text)
                .orElseThrow(
                        () -> new BadInput(Text.quoted(text) + " is not a region. Use NSW1, QLD1, SA1, TAS1 or VIC1."));
    }
}
