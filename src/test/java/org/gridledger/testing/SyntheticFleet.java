package org.gridledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;

/** Invented units, and files of what they did and offered. Each list of values is for consecutive intervals, with "-" for one that is left out. */
public final class SyntheticFleet {
    public static final String OUTPUT = "DUID,SETTLEMENTDATE,SCADAVALUE\n";
    public static final String TARGETS = "DUID,SETTLEMENTDATE,TOTALCLEARED\n";
    public static final String OFFERS_USED =
            "DUID,INTERVAL_DATETIME,BIDTYPE,OFFERDATE,MAXAVAIL,BANDAVAIL1,BANDAVAIL2,BANDAVAIL3\n";
    public static final String OFFER_PRICES =
            "DUID,SETTLEMENTDATE,BIDTYPE,OFFERDATE,PRICEBAND1,PRICEBAND2,PRICEBAND3,REBIDEXPLANATION\n";

    public static final List<String> REGISTRY = List.of(
            """
        DUID,START_DATE,END_DATE,REGIONID,STATIONID,DISPATCHTYPE,SCHEDULE_TYPE,TRANSMISSIONLOSSFACTOR,DISTRIBUTIONLOSSFACTOR,SECONDARY_TLF
        COAL1,2000/01/01 00:00:00,,VIC1,ALPHA,GENERATOR,SCHEDULED,0.8,1,
        COAL2,2000/01/01 00:00:00,,VIC1,ALPHA,GENERATOR,SCHEDULED,1,1,
        HYDRO1,2000/01/01 00:00:00,,VIC1,BETA,GENERATOR,SCHEDULED,1,1,
        PUMP1,2000/01/01 00:00:00,,VIC1,BETA,LOAD,SCHEDULED,1,1,
        G1,2000/01/01 00:00:00,,SA1,GAMMA,GENERATOR,SCHEDULED,0.8,1.25,
        BATTERY1,2000/01/01 00:00:00,,SA1,DELTA,BIDIRECTIONAL,SCHEDULED,1,1,0.5
        WIND1,2000/01/01 00:00:00,,SA1,DELTA,GENERATOR,SEMI-SCHEDULED,1,1,
        """,
            "DUID,GENSETID\nCOAL1,C1\nCOAL2,C2\nHYDRO1,H1\nG1,G1\n",
            "GENSETID,CO2E_ENERGY_SOURCE\nC1,Brown coal\nC2,Brown coal\nH1,Hydro\nG1,Natural Gas (Pipeline)\n",
            "STATIONID,STATIONNAME\nALPHA,Alpha Creek Power Station\nBETA,Beta Dam\nGAMMA,Gamma Point Power Station\nDELTA,Delta Park\n");

    private SyntheticFleet() {}

    /** A ledger in a folder that holds the registry, and then some files. */
    public static Cli ledger(Path folder, String... files) {
        Cli cli = Cli.in(folder);
        add(cli, REGISTRY.toArray(String[]::new));
        add(cli, files);
        return cli;
    }

    /** Imports some texts, each as a file of its own, and gives how many events they added. */
    public static int add(Cli cli, String... files) {
        int added = 0;
        for (String text : files) {
            Cli.Run run = cli.runWithInput(text.getBytes(StandardCharsets.UTF_8), "--format", "json", "import", "-");
            assertThat(run.exit()).as(run.err()).isZero();
            added += run.json().get("added").asInt();
        }
        return added;
    }

    /** A unit's rows from an interval on. Spaces separate the intervals, and {@code 500*3} is three of 500. */
    public static String series(String unit, String firstInterval, String values) {
        StringBuilder text = new StringBuilder();
        DispatchInterval interval = DispatchInterval.parse(firstInterval);
        for (String run : values.split(" ", -1)) {
            String[] parts = run.split("\\*", -1);
            for (int left = parts.length == 1 ? 1 : Integer.parseInt(parts[1]); left > 0; left--) {
                if (!parts[0].equals("-")) {
                    text.append(unit + "," + MarketTime.iso(interval.end()) + "," + parts[0] + "\n");
                }
                interval = interval.plus(1);
            }
        }
        return text.toString();
    }

    /** One interval's values in {@link #OFFERS_USED}: when the offer was made, MAXAVAIL, and three bands. */
    public static String offer(String madeAt, int available, int first, int second, int third) {
        return "ENERGY," + madeAt + "," + available + "," + first + "," + second + "," + third;
    }
}
