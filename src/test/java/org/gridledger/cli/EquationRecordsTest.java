package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.importing.Imports;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Versions of equations, from commands and from AEMO's tables. Values are synthetic unless a real file is read. */
class EquationRecordsTest {
    private static final String VERSION = "GENCONID,EFFECTIVEDATE,VERSIONNO,LASTCHANGED,";
    private static final String FIRST = ",2025/03/04 00:00:00,1,2025/03/03 10:00:00,";

    @TempDir
    Path folder;

    @Test
    void aVersionIsChosenByItsEffectiveTimeAndComparedWithTheOneBefore() {
        Cli cli = Logs.recorded(
                folder, defined("2025-01-01", "A: 1, B: 0.5"), defined("2025-02-01", "A: 1, B: 0.4, C: -0.2"));

        assertThat(cli.json("equation", "E", "--effective", "2025-01-31").at("/formula/lhs"))
                .hasSize(2);
        assertThat(cli.json("equation", "E").get("history")).hasSize(2);
        assertThat(Answers.rows(cli.json("compare-equations", "E").get("differences"), "term", "first", "second"))
                .containsExactly("C null -0.2", "B 0.5 0.4");
        assertThat(cli.run("equation", "E", "--effective", "2024-12-31").err())
                .contains("no version of E was in force");
        assertThat(cli.run("import", Logs.write(folder, defined("2025-02-01", "A: 1")))
                        .err())
                .contains("is already defined");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A: -1, B: 0.07    | yes
            A: 1, B: -0.0699  | no
            A: 0.99, B: 0.5   | no
            A: 1, B: -1.01    | no
            """)
    void theLargestFactorIsOneAndNoneIsUnderSevenHundredths(String units, String passes) {
        Cli cli = Logs.recorded(folder, defined("2025-01-01", units));

        assertThat(cli.json("equation", "E").at("/formulation/passes").asText()).isEqualTo(passes);
    }

    @Test
    void aLowerLimitMovesItsTermsTheOtherWay() {
        Cli cli = Logs.recorded(
                folder,
                "define-equation, at: 2025-01-01, equation: E, relation: at-least, units: {A: 1, B: -0.25}, rhs: {constant: 50}");

        assertThat(Answers.rows(cli.json("equation", "E").get("ranking"), "effect", "mwPerMw"))
                .containsExactly("constrained-on 1", "constrained-off 4");
        assertThat(Answers.row(
                        cli.json("evaluate-equation", "E", "--targets", "A=100; B=40"), "lhs", "rhs", "headroom"))
                .isEqualTo("90 50 40");
    }

    @Test
    void theCheckIsUnknownUntilAllThreeFactorTablesAreHeld() throws IOException {
        Cli cli = Cli.in(folder);
        load(
                cli,
                Imports.mms(
                        "SPDCPC,,2",
                        VERSION + "CONNECTIONPOINTID,FACTOR,BIDTYPE",
                        "E" + FIRST + "P1,1,ENERGY",
                        "E" + FIRST + "P1,0.5,RAISE6SEC"));
        load(cli, Imports.mms("SPDICC,,1", VERSION + "INTERCONNECTORID,FACTOR", "E" + FIRST + "V-SA,-0.3"));
        load(cli, Imports.mms("GENCONDATA,,6", VERSION + "CONSTRAINTTYPE", "E" + FIRST + "<="));
        assertThat(cli.json("equation", "E").at("/formulation/passes").asText()).isEqualTo("unknown");

        load(cli, Imports.mms("SPDRC,,2", VERSION + "REGIONID,FACTOR,BIDTYPE", "OTHER" + FIRST + "SA1,1,RAISEREG"));

        JsonNode equation = cli.json("equation", "E");
        assertThat(equation.at("/formulation/passes").asText()).isEqualTo("yes");
        assertThat(Answers.rows(equation.at("/formula/lhs"), "name", "service", "factor"))
                .containsExactly("P1 null 1", "P1 RAISE6SEC 0.5", "V-SA null -0.3");
    }

    @Test
    void realTablesGiveVersionsFactorsAndTheUnitsAtAConnectionPoint() {
        Cli cli = Cli.in(folder);
        Stream.of("GENCONDATA", "SPDCONNECTIONPOINTCONSTRAINT", "SPDREGIONCONSTRAINT", "DUDETAILSUMMARY")
                .forEach(table ->
                        cli.text("import", SharedData.path("mms-filtered/PUBLIC_DVD_" + table + "_202105010000.zip")));

        JsonNode ramp =
                cli.json("equation", "#NSW1-QLD1_RAMP_I_F", "--effective", "2021-05-09 12:00", "--version-no", "3");
        JsonNode thermal = cli.json("equation", "S>>MKRB_NIL_WEMWP4");

        assertThat(Answers.row(ramp.at("/formula/particulars"), "relation", "weight", "defaultRhs"))
                .isEqualTo("at-least 35 -320");
        assertThat(ramp.get("history")).hasSize(16);
        assertThat(Answers.rows(thermal.at("/formula/lhs"), "name", "factor"))
                .hasSize(20)
                .startsWith("SWLE 1")
                .endsWith("SMA21M 0.07107");
        assertThat(thermal.at("/unitsAt/SHPS1/0").asText()).isEqualTo("AGLHAL");
        assertThat(thermal.at("/formulation/passes").asText())
                .as("the files are filtered")
                .isEqualTo("unknown");
        assertThat(Answers.rows(cli.json("equation", "F_NQ+BW1_R5").at("/formula/lhs"), "name", "service"))
                .contains("NSW1 RAISE5MIN", "NSW1 RAISEREG");
    }

    @Test
    void aRealRebidFindsItsRegionAndItsPricingEvent() {
        Cli cli = Logs.recorded(
                folder,
                "publish-spot-price, at: 2025-01-01 04:00, interval: 2025-01-01 04:05, prices: {SA1: 900, NSW1: 900}");
        cli.text("import", SharedData.path("mms-filtered/PUBLIC_ARCHIVE#BIDDAYOFFER_D#FILE01#202501010000.zip"));
        cli.text("import", SharedData.path("mms-filtered/PUBLIC_DVD_DUDETAILSUMMARY_202105010000.zip"));

        JsonNode events = cli.json("congestion", "--from", "2025-01-01", "--to", "2025-01-02")
                .get("pricingEvents");

        assertThat(Answers.rows(cli.json("events").get("events"), "type"))
                .as("energy rebids, without daily offers")
                .filteredOn("rebid-submitted"::equals)
                .hasSize(5);
        assertThat(Answers.rows(events, "region", "rebidCount")).containsExactly("NSW1 0", "SA1 1");
        assertThat(Answers.row(events.at("/1/rebids/0"), "at", "unit")).isEqualTo("2025-01-01T03:59:31+10:00 HDWF2");
        assertThat(events.at("/1/rebids/0/evidence/0/summary").asText()).contains("CHANGE IN SA RRP FORECAST");
    }

    @Test
    void twoFactorsForOneTermAreRefused() {
        String file = Imports.mms(
                "SPDICC,,1", VERSION + "INTERCONNECTORID,FACTOR", "E" + FIRST + "V-SA,-0.3", "E" + FIRST + "V-SA,0.3");

        assertThatThrownBy(() -> Imports.eventsOf(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("V-SA has two factors");
    }

    @Test
    void aDamagedCodeIsRefusedAndOneInLowerCaseIsRead() {
        String bids = Imports.mms(
                "OFFER,BIDDAYOFFER,3",
                "DUID,BIDTYPE,SETTLEMENTDATE,OFFERDATE,ENTRYTYPE",
                "U1,energy,2025/03/04 00:00:00,2025/03/04 09:00:00,Rebid");
        String factors =
                Imports.mms("SPDCPC,,2", VERSION + "CONNECTIONPOINTID,FACTOR,BIDTYPE", "E" + FIRST + "P1,1,ENERGY.");

        assertThat(Imports.eventsOf(bids)).extracting(Event::describe).containsExactly("U1 rebid for 4 Mar 2025");
        for (String damaged : List.of(bids.replace("energy", "energy."), bids.replace("Rebid", "Rebid."), factors)) {
            assertThatThrownBy(() -> Imports.eventsOf(damaged))
                    .hasMessageContainingAll("test.csv:3", "not one of AEMO's codes");
        }
    }

    private void load(Cli cli, String table) throws IOException {
        cli.text("import", Files.writeString(folder.resolve("table.csv"), table));
    }

    private static String defined(String at, String units) {
        return "define-equation, at: " + at + ", equation: E, relation: at-most, units: {" + units + "}";
    }
}
