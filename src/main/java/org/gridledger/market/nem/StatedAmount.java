package org.gridledger.market.nem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;

/**
 * A figure that AEMO gave for a condition.
 *
 * @param unit {@code MW} or {@code $/MWh}
 */
@PublicName("StatedAmount")
public record StatedAmount(String name, BigDecimal value, String unit) {
    public static final String MW = "MW";
    public static final String PRICE = "$/MWh";

    /** {@code reserve required 562 MW}. */
    public String describe() {
        return name + " " + (unit.equals(PRICE) ? Decimals.dollars(value) + "/MWh" : megawatts(value));
    }

    /** {@code 2,300 MW}. */
    public static String megawatts(BigDecimal value) {
        BigDecimal exact = Decimals.canonical(value);
        return String.format(Locale.ROOT, "%,." + Math.max(0, exact.scale()) + "f MW", exact);
    }

    /** {@code 2,690 MW}, to the nearest megawatt. */
    public static String wholeMegawatts(BigDecimal mw) {
        return megawatts(mw.setScale(0, RoundingMode.HALF_UP));
    }
}
