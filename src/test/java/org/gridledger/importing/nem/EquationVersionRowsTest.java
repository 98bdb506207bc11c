package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.importing.nem.TableHistories.findingCodes;
import static org.gridledger.importing.nem.TableHistories.imported;
import static org.gridledger.importing.nem.TableHistories.importedByFirstRelease;
import static org.gridledger.importing.nem.TableHistories.incident;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.equations.EquationQuery;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Version 1 of a synthetic equation has a factor that is too small, and version 2 of the same day mends it. */
class EquationVersionRowsTest {
    private static final String DAY = "2024/01/09 00:00:00";
    private static final String MISFORMULATED = "equation-misformulated";

    private static Event hour(int from) {
        OffsetDateTime start = time(DAY).plusHours(from);
        return incident(MarketTime.iso(start), MarketTime.iso(start.plusHours(1)), List.of(), List.of("N>>X"));
    }

    private static String factors(String mendedAt) {
        return mms(
                "SPDCPC,,2",
                "CONNECTIONPOINTID,EFFECTIVEDATE,VERSIONNO,GENCONID,FACTOR,LASTCHANGED",
                "A," + DAY + ",1,N>>X,1,2024/01/09 06:00:00",
                "B," + DAY + ",1,N>>X,0.01,2024/01/09 06:00:00",
                "A," + DAY + ",2,N>>X,1,2024/01/09 " + mendedAt);
    }

    /** Each result is a time of day and the version that it names. */
    private static String results(String... results) {
        return mms(
                "DISPATCH,CONSTRAINT,5",
                "CONSTRAINTID,MARGINALVALUE,GENCONID_EFFECTIVEDATE,SETTLEMENTDATE,GENCONID_VERSIONNO",
                Arrays.stream(results)
                        .map(result -> "N>>X,-500," + DAY + ",2024/01/09 " + result)
                        .toArray(String[]::new));
    }

    @Test
    void aVersionIsNotInForceBeforeItIsAuthorised() throws IOException {
        assertThat(findingCodes(importedByFirstRelease(hour(9), factors("15:00:00"), results("09:30,1"))))
                .containsExactly(MISFORMULATED);
        assertThat(findingCodes(imported(hour(9), factors("15:00:00"), results("09:30,1"))))
                .containsExactly(MISFORMULATED);
        assertThat(findingCodes(imported(hour(16), factors("15:00:00"), results("09:30,1"))))
                .isEmpty();
        assertThat(findingCodes(imported(hour(4), factors("15:00:00")))).isEmpty();
    }

    @Test
    void theVersionThatTheResultsNameOutranksTheTimeOfAuthorisation() {
        History history = imported(hour(9), factors("07:00:00"), results("06:30,1", "09:30,1", "11:30,2"));

        assertThat(findingCodes(history)).containsExactly(MISFORMULATED);
        assertThat(versionAt(history, "N>>X", "2024-01-09 09:30")).isEqualTo(1);
        assertThat(versionAt(history, "N>>X", "2024-01-09 11:30")).isEqualTo(2);
    }

    @Test
    void anOldVersionIsNotBlamedForResultsOfOneThatIsNotOnRecord() {
        String onlyTheOld = factors("15:00:00").replace(",2,N>>X", ",1,OTHER");

        assertThat(findingCodes(imported(hour(9), onlyTheOld, results("09:30,2"))))
                .isEmpty();
        assertThatThrownBy(
                        () -> versionAt(imported(hour(9), onlyTheOld, results("09:30,2")), "N>>X", "2024-01-09 09:30"))
                .hasMessageContaining("dispatch applied version 2");
    }

    @Test
    void aRowThatWasChangedLaterHoldsFromItsAuthorisation() {
        String definitions = mms(
                "GENCONDATA,,6",
                "EFFECTIVEDATE,VERSIONNO,GENCONID,CONSTRAINTTYPE,AUTHORISEDDATE,LASTCHANGED",
                DAY + ",1,N>>X,<=,2024/01/09 06:00:00,2024/03/01 10:00:00",
                DAY + ",2,N>>X,<=,2024/01/09 15:00:00,2024/03/01 10:00:00");

        assertThat(versionAt(imported(hour(9), definitions), "N>>X", "2024-01-09 09:30"))
                .isEqualTo(1);
    }

    @Test
    void aRealEquationChangesWhenItsSecondVersionIsAuthorised() throws IOException {
        History history = historyOf(
                eventsOf(Files.readAllBytes(SharedData.path("analysts/PUBLIC_DVD_GENCONDATA_202104010000.zip"))));
        String name = "#NSW1-QLD1_RAMP_I_F";

        assertThat(versionAt(history, name, "2021-04-09 06:30")).isEqualTo(1);
        assertThat(versionAt(history, name, "2021-04-09 06:50")).isEqualTo(2);
        assertThat(new EquationQuery(name, time("2021-04-09"), 2)
                        .answer(history)
                        .formula()
                        .inForceFrom())
                .isEqualTo(time("2021-04-09 06:49:12"));
        assertThatThrownBy(() -> versionAt(history, name, "2021-04-09 06:00"))
                .hasMessageContaining("authorised at 9 Apr 2021 06:19");
    }

    private static int versionAt(History history, String equation, String at) {
        return new EquationQuery(equation, time(at), null)
                .answer(history)
                .formula()
                .versionNo();
    }
}
