package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.importing.Imports.mms;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridledger.importing.Imports;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No table is read as another, and no row is filed under a time that its own period number denies. */
class LookalikeTablesTest {
    /** Every table among AEMO's headers that is read, and what it is read as. */
    private static final Map<String, List<String>> READ_AS = Map.ofEntries(
            Map.entry("BID,BIDDAYOFFER_D", List.of("rebids")),
            Map.entry("OFFER,BIDDAYOFFER", List.of("rebids")),
            Map.entry("DISPATCH,CONSTRAINT", List.of("constraint results")),
            Map.entry("DISPATCH,INTERCONNECTORRES", List.of("interconnector results")),
            Map.entry("DISPATCH,NEGATIVE_RESIDUE", List.of("negative residue")),
            Map.entry("DISPATCH,PRICE", List.of("dispatch prices")),
            Map.entry("DISPATCH,REGIONSUM", List.of("regional totals")),
            Map.entry("DREGION,", List.of("dispatch prices", "regional totals")),
            Map.entry("GENCONDATA,", List.of("constraint equations")),
            Map.entry("GENCONSET,", List.of("constraint sets")),
            Map.entry("GENCONSETINVOKE,", List.of("constraint set invocations")),
            Map.entry("MARKET_CONFIG,MARKET_PRICE_THRESHOLDS", List.of("price limits")),
            Map.entry("MARKET_NOTICE,MARKETNOTICEDATA", List.of("market notices")),
            Map.entry("NETWORK,OUTAGECONSTRAINTSET", List.of("outage constraint sets")),
            Map.entry("NETWORK,OUTAGEDETAIL", List.of("network outages")),
            Map.entry("PARTICIPANT_REGISTRATION,DUDETAILSUMMARY", List.of("unit locations")),
            Map.entry("PRICELOAD,PRICE_REVISION", List.of("price revisions")),
            Map.entry("SPDCPC,", List.of("connection point factors")),
            Map.entry("SPDICC,", List.of("interconnector factors")),
            Map.entry("SPDRC,", List.of("region factors")),
            Map.entry("TRADING,INTERCONNECTORRES", List.of("trading flows")),
            Map.entry("TRADING,PRICE", List.of("spot prices")));

    @Test
    void underAPlainHeaderEachOfAemosTablesIsReadAsItselfOrNotAtAll() throws IOException {
        Set<String> seen = new HashSet<>();
        for (String file : List.of("headers/from-data-model.txt", "headers/observed.txt")) {
            for (String line : Files.readAllLines(SharedData.path(file))) {
                if (line.startsWith("I,")) {
                    List<String> cells = List.of(line.split(",", -1));
                    String table = cells.get(1) + "," + (cells.get(2).startsWith("Unnamed") ? "" : cells.get(2));
                    seen.add(table);
                    assertThat(Imports.tablesFitting(cells.subList(4, cells.size())))
                            .as(line)
                            .containsExactlyInAnyOrderElementsOf(READ_AS.getOrDefault(table, List.of()));
                }
            }
        }
        assertThat(seen).containsAll(READ_AS.keySet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SETTLEMENTDATE,RUNNO,PERIODID,REGIONID,EP,EC,RRP,EXP,IRSS                   | IRSS
        SETTLEMENTDATE,SETTLEMENTRUNNO,PERIODID,INTERCONNECTORID,REGIONID,MWFLOW    | SETTLEMENTRUNNO
        SETTLEMENTDATE,VERSIONNO,PERIODID,PARTICIPANTID,DUID,REGIONID,GENERGY,RRP   | VERSIONNO
        SETTLEMENTDATE,RUNNO,PERIODID,PARTICIPANTID,REALLOCATIONID,REGIONID,RRP     | REALLOCATIONID
        SETTLEMENTDATE,RUN_DATETIME,INTERVENTION,REGIONID,RRP                       | RUN_DATETIME
        SETTLEMENTDATE,RUNNO,INTERVENTION,CONSTRAINTID,VERSIONNO,RHS,MARGINALVALUE  | VERSIONNO
        """)
    void aLookalikeIsRefusedByTheColumnThatGivesItAway(String header, String column) {
        assertThatThrownBy(() -> eventsOf(header + "\n"))
                .hasMessageContaining("its column " + column + " shows that it is");
    }

    @Test
    void aSettlementTableCutDownToThePricesIsCaughtByItsPeriods() {
        assertThatThrownBy(() -> eventsOf("SETTLEMENTDATE,PERIODID,REGIONID,RRP\n2024/05/08 00:00:00,238,NSW1,14100\n"))
                .hasMessageContainingAll("test.csv:2", "238 is the period that ends at 19:50", "settlement table");
        assertThatThrownBy(() ->
                        eventsOf("SETTLEMENTDATE,PERIODID,INTERCONNECTORID,MWFLOW\n2014/05/08 00:00:00,18,V-SA,40\n"))
                .hasMessageContaining("18 is the period that ends at 09:00");
    }

    @Test
    void aRealExportWithTheWrongOffsetIsRefused() throws IOException {
        String file = Files.readString(SharedData.path("analysts/offset-vs-periodid.csv"));

        assertThatThrownBy(() -> eventsOf(file))
                .hasMessageContainingAll("179 is the period that ends at 14:55", "20 Dec 2025 13:55");
        assertThat(eventsOf(file.replace("+11:00", "+10:00"))).hasSize(1);
    }

    @Test
    void aDispatchIntervalIsNumberedFromFourInTheMorning() {
        String columns = "SETTLEMENTDATE,REGIONID,RRP,DISPATCHINTERVAL";
        String row = "2024/09/01 00:05:00,NSW1,50,";

        assertThat(eventsOf(columns + "\n" + row + "20240831241\n")).hasSize(1);
        assertThat(eventsOf(columns + "\n" + row + "2.02408E+10\n")).hasSize(1);
        assertThatThrownBy(() -> eventsOf(columns + "\n" + row + "20240831242\n"))
                .hasMessageContaining("DISPATCHINTERVAL");
        assertThatThrownBy(() -> eventsOf(mms("DISPATCH,PRICE,5", columns, row + "20240831229")))
                .hasMessageContaining("clock or offset is wrong");
        assertThat(new Imports()
                        .add(mms("DISPATCH,PRICE,5", columns, row + "20240831242"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("do not agree");
    }

    @Test
    void resultsFromTheFutureAreImportedWithAWarningThatIsNotStored() {
        Imports imports = new Imports();
        String file = "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP\n%s/03/01 19:50:00,NSW1,0,100\n";

        assertThat(imports.add(file.replace("%s", "2097")).warnings())
                .singleElement()
                .asString()
                .contains("in the future");
        assertThat(imports.facts.get(0).provenance().origin().warning()).isNull();
        assertThat(imports.add(file.replace("%s", "2024")).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OutageNumber,Facility Code,OutageType,CommencementInterval,EndInterval\n5,GEN_B,Planned,2024-07-01T09:10:00+08:00,2024-07-01T09:20:00+08:00",
                "Outage Number;Facility;Commencement Interval;End Interval\n5;GEN_B;2024-07-01 09:10;2024-07-01 09:20",
                "{\"outages\": [{\"outageNumber\": 5, \"commencementInterval\": \"2024-07-01T09:10:00+08:00\"}]}"
            })
    void theWemsFiveMinuteOutagesAreRefusedAsThat(String file) {
        assertThatThrownBy(() -> eventsOf(file)).hasMessageContaining("five-minute layout used since October 2023");
    }
}
