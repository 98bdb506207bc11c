package org.gridledger.projections.nem.offers;

import static org.gridledger.market.nem.block.BlockColumn.ENERGY;

import java.util.Locale;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** What is offered: energy or an ancillary service, by AEMO's name for it. */
public record OfferKind(String service) {
    public static final OfferKind OF_ENERGY = new OfferKind(ENERGY);

    /** As a user names it; energy if that is null. */
    public static OfferKind named(@Nullable String service) {
        String name = service == null ? ENERGY : Text.folded(service).toUpperCase(Locale.ROOT);
        BadInput.unless(
                name.equals(ENERGY) || name.matches("(RAISE|LOWER)(1SEC|6SEC|60SEC|5MIN|REG)"),
                "service: " + Text.quoted(name)
                        + " is neither ENERGY nor an ancillary service such as RAISE6SEC or LOWERREG.");
        return new OfferKind(name);
    }

    public boolean isEnergy() {
        return service.equals(ENERGY);
    }

    BlockTable used() {
        return isEnergy() ? BlockTable.ENERGY_OFFERS_USED : BlockTable.FCAS_OFFERS_USED;
    }

    BlockTable made() {
        return isEnergy() ? BlockTable.ENERGY_OFFERS : BlockTable.FCAS_OFFERS;
    }

    BlockTable daily() {
        return isEnergy() ? BlockTable.ENERGY_DAY_OFFERS : BlockTable.FCAS_DAY_OFFERS;
    }
}
