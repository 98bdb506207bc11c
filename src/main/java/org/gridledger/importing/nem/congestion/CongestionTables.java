package org.gridledger.importing.nem.congestion;

import java.util.List;
import org.gridledger.events.EquationTerm;
import org.gridledger.importing.io.table.TableReader;

/** Bids, constraint equations and their factors. */
public final class CongestionTables {
    private CongestionTables() {}

    /** New readers, for one file. */
    public static List<TableReader> readers() {
        return List.of(
                new RebidTable(),
                UnitTable.reader(),
                new EquationTable(),
                new FactorTable(EquationTerm.Kind.CONNECTION_POINT, "CONNECTIONPOINTID", "SPDCPC,"),
                new FactorTable(EquationTerm.Kind.INTERCONNECTOR, "INTERCONNECTORID", "SPDICC,"),
                new FactorTable(EquationTerm.Kind.REGION, "REGIONID", "SPDRC,"));
    }
}
