package org.gridledger.importing.nem.notice;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridledger.events.Event;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.Imports;
import org.junit.jupiter.api.Test;

/** Synthetic rows with the cells empty that AEMO's data model allows to be. */
class ConditionRowsTest {
    private final Imports imports = new Imports();

    @Test
    void aPeriodWithNoStartIsSkippedByName() {
        FileResult result = imports.add(Imports.mms(
                "AP,APEVENT,1",
                "APEVENTID,EFFECTIVEFROMINTERVAL,EFFECTIVETOINTERVAL,LASTCHANGED",
                "11,,,2025/06/02 04:00:00",
                "12,2025/06/03 18:05:00,,2025/06/03 18:00:00"));

        assertThat(imports.events())
                .extracting(Event::describe)
                .singleElement()
                .asString()
                .contains("event 12");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("line 3", "APEVENTID 11", "EFFECTIVEFROMINTERVAL");
    }

    @Test
    void anEmptyEnergyFlagMeansFcasOnlyWhereAServicesFlagIsSet() {
        FileResult result = imports.add(Imports.mms(
                "AP,APEVENTREGION,2",
                "APEVENTID,REGIONID,LASTCHANGED,ENERGYAPFLAG,LOWER1SECAPFLAG",
                "11,QLD1,2025/06/02 04:00:00,,1",
                "12,NSW1,2025/06/02 04:00:00,,0",
                "13,TAS1,,1,0"));

        assertThat(imports.events())
                .extracting(Event::describe)
                .containsExactly("Administered price event 11 covers FCAS in QLD1");
        assertThat(result.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("APEVENTID 12", "ENERGYAPFLAG"),
                        warning -> assertThat(warning).contains("APEVENTID 13", "LASTCHANGED"));
    }

    @Test
    void aSuspensionWithNoStartIsSkippedToo() {
        FileResult result = imports.add("""
                SUSPENSION_ID,REGIONID,INITIAL_INTERVAL,END_REGION_INTERVAL,LASTCHANGED
                S1,SA1,,,2025/06/02 04:00:00
                S2,SA1,2025/06/03 18:05:00,,2025/06/03 18:00:00
                """);

        assertThat(result.added()).isOne();
        assertThat(result.warnings()).singleElement().asString().contains("SUSPENSION_ID S1");
    }
}
