package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.importing.Imports.utf8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.gridledger.events.Event;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;

/** Any input gives a result or a refusal that names the file. */
class FuzzTest {
    private static final String TIME = "2025/03/01 10:05:00";

    private static final List<String> TABLES = List.of(
            mms(
                    "DISPATCH,PRICE,5",
                    "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,ROP,APCFLAG,MII_STATUS,LASTCHANGED",
                    TIME + ",SA1,0,1.5,2,0,MII_PRICE_REJECTED," + TIME,
                    TIME + ",VIC1,0,1,2,4,NOT_MII,\"" + TIME + "\""),
            mms(
                    "DISPATCH,CONSTRAINT,5",
                    "SETTLEMENTDATE,CONSTRAINTID,INTERVENTION,MARGINALVALUE,VIOLATIONDEGREE,LASTCHANGED",
                    TIME + ",A,0,0,0," + TIME,
                    TIME + ",B,1,-1,2," + TIME,
                    TIME + ",C,0,0,0," + TIME),
            mms(
                    "GENCONSETINVOKE,,2",
                    "INVOCATION_ID,GENCONSETID,STARTDATE,STARTPERIOD,STARTAUTHORISEDBY,ENDINTERVALDATETIME",
                    "1,S," + TIME + ",7,OP," + TIME),
            mms(
                    "NETWORK,OUTAGEDETAIL,4",
                    "OUTAGEID,SUBSTATIONID,EQUIPMENTID,STARTTIME,ENDTIME",
                    "1,S,E," + TIME + "," + TIME),
            "REGION;SETTLEMENTDATE;TOTALDEMAND;RRP;PERIODTYPE\nSA1;1/03/2019 10:30;1.200,5;7,25;TRADE\n",
            "SETTLEMENTDATE\tINTERCONNECTORID\tMWFLOW\n" + TIME + "\tV-SA\t-3\n",
            "GENCONSETID,EFFECTIVEDATE,VERSIONNO,GENCONID\nS," + TIME + ",1,E\n");

    private static final List<String> PIECES = List.of(
            "\"",
            "\"\"",
            ",",
            ";",
            "\n",
            "\r",
            " ",
            "\0",
            "\ufeff",
            "-",
            ".",
            "1e999999999",
            "1e59",
            "99999999999",
            "NA",
            "2999/12/31 23:55:00",
            "1900/01/01 00:00:00",
            "C,",
            "\nI,",
            "\nD,",
            "|",
            "0",
            "ı");

    @Test
    void mangledTables() {
        Random random = new Random(11);
        Set<Boolean> outcomes = new HashSet<>();
        for (int trial = 0; trial < 6000; trial++) {
            StringBuilder text = new StringBuilder(TABLES.get(trial % TABLES.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int cellEnd = Math.max(at, text.indexOf(",", at));
                text.replace(
                        at,
                        random.nextBoolean() ? cellEnd : at + random.nextInt(3),
                        PIECES.get(random.nextInt(PIECES.size())));
            }
            outcomes.add(isImported(utf8(text.toString()), trial % 2 == 0));
        }
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void aMangledArchiveIsRefusedOrGivesTheTrueEvents() throws IOException {
        Random random = new Random(12);
        byte[] table = utf8(TABLES.get(0));
        List<Event> truth = Imports.eventsOf(table);
        List<byte[]> archives = List.of(
                Imports.zip(Map.of("a", table)),
                Imports.gzip(table),
                Imports.zip(Map.of("a", Imports.zip(Map.of("b", table)))));
        for (int trial = 0; trial < 3000; trial++) {
            byte[] file = archives.get(trial % archives.size()).clone();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                file[random.nextInt(file.length)] = (byte) random.nextInt(256);
            }
            if (isImported(file, false)) {
                assertThat(Imports.eventsOf(file)).isEqualTo(truth);
            }
        }
    }

    private static boolean isImported(byte[] file, boolean allowIncomplete) {
        try {
            new Imports().add("fuzz", file, new ImportOptions(false, allowIncomplete, List.of(), null, null));
            return true;
        } catch (BadInput refusal) {
            assertThat(refusal.problems()).allMatch(problem -> problem.startsWith("fuzz"));
            return false;
        }
    }
}
