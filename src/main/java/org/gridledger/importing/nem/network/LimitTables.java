package org.gridledger.importing.nem.network;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.DispatchInterval;

/** NEGATIVE_RESIDUE and MARKET_PRICE_THRESHOLDS: the figures at which AEMO steps in. */
public final class LimitTables {
    private static final TableSignature NEGATIVE_RESIDUE = TableSignature.of(
                    "negative residue", "SETTLEMENTDATE", "DIRECTIONAL_INTERCONNECTORID", "NRM_ACTIVATED_FLAG")
            .inMms("DISPATCH,NEGATIVE_RESIDUE");

    private static final TableSignature PRICE_LIMITS = TableSignature.of(
                    "price limits", "EFFECTIVEDATE", "VERSIONNO", "VOLL", "MARKETPRICEFLOOR")
            .inMms("MARKET_CONFIG,MARKET_PRICE_THRESHOLDS");

    private LimitTables() {}

    public static List<TableReader> readers() {
        return List.of(
                TableReader.ofFacts(NEGATIVE_RESIDUE, LimitTables::negativeResidue),
                TableReader.ofFacts(PRICE_LIMITS, LimitTables::priceLimits));
    }

    private static Event negativeResidue(TableRow row) {
        DispatchInterval interval = row.interval("SETTLEMENTDATE");
        return new MarketTableEvent.NegativeResiduePublished(
                Objects.requireNonNullElse(row.optionalTime("NRM_DATETIME"), interval.start()),
                interval,
                row.text("DIRECTIONAL_INTERCONNECTORID"),
                Objects.requireNonNullElse(row.optionalInteger("NRM_ACTIVATED_FLAG"), 0) != 0,
                row.optionalDecimal("CUMUL_NEGRESIDUE_AMOUNT"));
    }

    private static Event priceLimits(TableRow row) {
        OffsetDateTime effective = row.time("EFFECTIVEDATE");
        return new MarketTableEvent.PriceLimitsPublished(
                ScheduleCells.changedOr(row, effective),
                effective,
                row.integer("VERSIONNO"),
                row.decimal("VOLL"),
                row.decimal("MARKETPRICEFLOOR"),
                row.optionalDecimal("ADMINISTERED_PRICE_THRESHOLD"));
    }
}
