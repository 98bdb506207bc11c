package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.web.pages.Forms.wordsOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gridledger.app.LedgerEngine;
import org.gridledger.commands.EventCommands;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Correcting imported facts, and forms on the WEM's clock. All values are synthetic. */
class CorrectFormTest {
    private static final String TABLES = """
            C,SYNTHETIC
            I,DISPATCH,PRICE,5,SETTLEMENTDATE,RUNNO,REGIONID,INTERVENTION,RRP,ROP,APCFLAG,RAISE6SECRRP,PRICE_STATUS,MII_STATUS
            D,DISPATCH,PRICE,5,"DAY 08:05:00",1,VIC1,0,300,450.5,1,7.25,FIRM,NOT_MII
            D,DISPATCH,PRICE,5,"DAY 08:05:00",1,SA1,0,60,61,0,8,FIRM,NOT_MII
            D,DISPATCH,PRICE,5,"DAY 08:05:00",1,VIC1,1,15000,15000,0,9,FIRM,NOT_MII
            D,DISPATCH,PRICE,5,"DAY 08:10:00",1,VIC1,0,70,70,0,9,FIRM,MII_PRICE_ACCEPTED
            I,DISPATCH,REGIONSUM,5,SETTLEMENTDATE,RUNNO,REGIONID,INTERVENTION,TOTALDEMAND,RAISE6SECLOCALDISPATCH
            D,DISPATCH,REGIONSUM,5,"DAY 08:05:00",1,VIC1,0,5000,40
            I,DISPATCH,INTERCONNECTORRES,3,SETTLEMENTDATE,RUNNO,INTERCONNECTORID,INTERVENTION,METEREDMWFLOW,MWFLOW,MWLOSSES,EXPORTLIMIT,IMPORTLIMIT
            D,DISPATCH,INTERCONNECTORRES,3,"DAY 08:05:00",1,V-SA,0,101,100,3,600,-500
            I,DISPATCH,CONSTRAINT,5,SETTLEMENTDATE,RUNNO,CONSTRAINTID,INTERVENTION,RHS,MARGINALVALUE,VIOLATIONDEGREE,LHS
            D,DISPATCH,CONSTRAINT,5,"DAY 08:05:00",1,V>>ONE,0,10,-5,0,10
            D,DISPATCH,CONSTRAINT,5,"DAY 08:05:00",1,V>>TWO,0,20,-6,0,20
            C,"END OF REPORT",14
            """;
    private static final String SPOT = """
            REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE
            VIC1,DAY 08:05:00,5000.5,300,TRADE
            """;
    private static final String NOTICE = """
            MARKET NOTICE
            Creation Date : 0%s/03/2025 08:20:07
            Notice ID : 90000%<s
            Notice Type ID : PRICES SUBJECT TO REVIEW
            External Reference : Synthetic
            Reason :
            Prices for interval 0%<s-Mar-2025 08:25 are subject to review.
            - Clause 3.9.2B for Manifestly Incorrect Inputs
            Constraint set V-ONE invoked at 0815 hrs.
            END OF REPORT
            """;

    @TempDir
    static Path folder;

    private static Cli cli;
    private static Served served;
    private static Forms author;

    @BeforeAll
    static void start() {
        cli = Logs.recorded(
                folder,
                "open-incident, at: 2022-09-20, incident: w, title: West, from: 2022-09-15 08:00, to: 2022-09-16 08:00, clock: wem",
                "open-incident, at: 2022-09-20, incident: m, title: West, from: 2022-09-15 08:00, to: 2022-09-16 08:00, market: wem",
                "add-note, at: 2022-09-15 09:00, id: west, incident: w, text: Wrong");
        served = new Served(new LedgerEngine(Ledgers.open(cli.ledger(), OpenMode.WRITE)), folder, same -> same);
        author = Forms.signedIn(served, "an-author", Role.AUTHOR);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    /** Imports facts about one day of March 2025, and gives their events. */
    private static List<JsonNode> imported(int day) throws IOException {
        long before = served.engine().ledger().size();
        cli.text(
                "import",
                Files.writeString(folder.resolve(day + "-tables.csv"), TABLES.replace("DAY", "2025/03/0" + day)),
                Files.writeString(folder.resolve(day + "-spot.csv"), SPOT.replace("DAY", "2025/03/0" + day)),
                Files.writeString(folder.resolve(day + "-notice.txt"), NOTICE.formatted(day)));
        return events().stream()
                .filter(event -> event.get("position").asLong() > before)
                .toList();
    }

    private static List<JsonNode> events() {
        return cli.json("events", "--limit", 1000).get("events").valueStream().toList();
    }

    private static JsonNode latest() {
        return events().stream()
                .max(Comparator.comparingLong(event -> event.get("position").asLong()))
                .orElseThrow();
    }

    private static JsonNode first(List<JsonNode> events, String pointer) {
        return events.stream()
                .filter(event -> !event.at(pointer).isMissingNode()
                        && !event.at("/data/physicalRun").asBoolean())
                .findFirst()
                .orElseThrow();
    }

    private static Served.Response correct(JsonNode event, Map<String, String> changes) {
        Map<String, String> form = Forms.fieldsIn(
                author.get("/record/correct?target=%23" + event.get("position")).body());
        form.put("reason", "Synthetic");
        form.putAll(changes);
        return author.send("/record/correct", form);
    }

    @Test
    void aNoteOnAnImportedFactChangesNothingElse() throws IOException {
        List<JsonNode> facts = imported(1).stream()
                .filter(event -> EventCommands.of(event.get("type").asText()).isPresent())
                .toList();
        assertThat(facts)
                .extracting(event -> event.get("type").asText())
                .contains(
                        "dispatch-published",
                        "spot-price-published",
                        "notice-issued",
                        "review-triggered",
                        "price-confirmed",
                        "constraint-invoked");

        for (JsonNode fact : facts) {
            assertThat(wordsOf(correct(fact, Map.of()))).as(fact.toString()).contains("changes nothing");
            correct(fact, Map.of("replacement.note", "Checked"));

            assertThat(latest().get("note").asText()).as(fact.toString()).isEqualTo("Checked");
            assertThat(latest().get("data")).isEqualTo(fact.get("data"));
            assertThat(latest().get("actor").asText()).isEqualTo("AEMO");
        }
        assertThat(cli.json("interval", "2025-03-01 08:05")
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("no");
        cli.text(
                "record",
                "open-incident",
                "--at=2025-04-01",
                "--incident=month",
                "--title=Month",
                "--from=2025-02-01",
                "--to=2025-03-02");
        assertThat(cli.json("reviews", "month").get("notReviewedIntervals").asInt())
                .isEqualTo(1);
        assertThat(cli.json("assess", "month").get("verdict").asText()).isEqualTo("undetermined");
        cli.text("episodes");
        cli.text("verify");
    }

    @Test
    void anEditedPriceOrFlowKeepsItsOtherColumns() throws IOException {
        List<JsonNode> facts = imported(2);
        JsonNode prices = first(facts, "/data/prices/SA1");
        JsonNode flows = first(facts, "/data/flows/V-SA");

        correct(prices, Map.of("replacement.prices", "VIC1=301; SA1=60"));
        assertThat(latest().get("data").toString())
                .isEqualTo(prices.get("data").toString().replace("\"rrp\":300", "\"rrp\":301"));

        correct(flows, Map.of("replacement.flows", "V-SA=99"));
        assertThat(latest().get("data").toString())
                .isEqualTo(flows.get("data").toString().replace("\"mw\":100", "\"mw\":99"));
    }

    @Test
    void whatAnEditContradictsIsNotKept() throws IOException {
        List<JsonNode> facts = imported(3);
        JsonNode table = first(facts, "/data/constraints/1");
        JsonNode prices = first(facts, "/data/prices/SA1");
        assertThat(table.at("/data/allConstraints").asBoolean()).isTrue();
        assertThat(prices.at("/data/atInferred").asBoolean()).isTrue();

        correct(table, Map.of("replacement.constraints", "[{equation: V>>ONE, marginalValue: -5}]"));
        assertThat(latest().at("/data/allConstraints").asBoolean(true)).isFalse();

        correct(prices, Map.of("replacement.at", "2025-03-03 08:00:09"));
        assertThat(latest().at("/data/atInferred").asBoolean(true)).isFalse();
    }

    @Test
    void retractingACorrectedNoticeStillRetractsWhatWasReadFromIt() throws IOException {
        correct(first(imported(4), "/data/subject"), Map.of("replacement.note", "Checked"));
        assertThat(cli.json("interval", "2025-03-04 08:25")
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("yes");

        cli.text("record", "retract", "--at=2025-04-01", "--reason=Forged", "--target=" + latest().get("position"));

        assertThat(cli.json("interval", "2025-03-04 08:25")
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("unknown");
    }

    @Test
    void aFormNamesTheClockThatItsTimesAreReadOn() {
        for (String path : List.of(
                "/record/correct?target=west",
                "/record/retract?target=west",
                "/record/add-note?incident=w",
                "/record/amend-incident?incident=m",
                "/record/record-metered-energy",
                "/ask/security?incident=w")) {
            assertThat(wordsOf(author.get(path)))
                    .as(path)
                    .contains("WEM time (AWST), like")
                    .doesNotContain("NEM time, like");
        }
        assertThat(Forms.fieldsIn(author.get("/record/correct?target=west").body()))
                .containsEntry("replacement.at", "2022-09-15 09:00");
        assertThat(wordsOf(author.send("/record/add-note", Map.of("incident", "w"))))
                .contains("WEM time (AWST), like");
        assertThat(wordsOf(author.get("/record/add-note?incident=m"))).contains("Add AWST for WEM time");
    }

    @Test
    void aRetractedEntryCanBeTypedAgain() {
        Map<String, String> note = Map.of("at", "2022-09-15 10:00", "incident", "w", "text", "Again", "id", "again");
        author.send("/record/add-note", note);
        author.send("/record/retract", Map.of("at", "2022-09-21", "target", "again", "reason", "A slip"));

        assertThat(wordsOf(author.send("/record/add-note", note))).contains("This enters it again");
        assertThat(wordsOf(author.send("/record/add-note", note))).contains("Already recorded");
    }
}
