package org.gridledger.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;

/**
 * A synthetic ledger in which Victoria's price goes from $50 at 10:00 on 6 May 2025 to $200 at 10:05. Every unit's bands are priced at $20,
 * $200 and $9,000 at its connection point, and only COAL1 has a loss factor, of 0.8.
 */
record SyntheticSpike(Cli cli) {
    static final String BEFORE = "2025-05-06 10:00";
    static final String AT = "2025-05-06 10:05";
    static final String EARLY = "2025-05-05T09:00";
    static final String LATE = "2025-05-06T09:57";
    static final String PRICES = "REGIONID,SETTLEMENTDATE,INTERVENTION,RRP\n";
    static final String TOTALS = "REGIONID,SETTLEMENTDATE,INTERVENTION,TOTALDEMAND,AVAILABLEGENERATION,UIGF\n";
    static final String FLOWS =
            "INTERCONNECTORID,SETTLEMENTDATE,INTERVENTION,MWFLOW,EXPORTLIMIT,IMPORTLIMIT,EXPORTGENCONID,IMPORTGENCONID\n";

    static SyntheticSpike in(Path folder) {
        return priced(folder, "0,50 0,200");
    }

    /** With other prices, from 10:00. */
    static SyntheticSpike priced(Path folder, String prices) {
        return new SyntheticSpike(
                SyntheticFleet.ledger(folder, PRICES + SyntheticFleet.series("VIC1", BEFORE, prices)));
    }

    SyntheticSpike with(String... files) {
        SyntheticFleet.add(cli, files);
        return this;
    }

    /** A unit's offers from 10:00, as {@link SyntheticFleet#offer} writes them. */
    SyntheticSpike offering(String unit, String... offers) {
        return with(
                SyntheticFleet.OFFER_PRICES + unit + ",2025-05-06,ENERGY," + EARLY + ",20,200,9000,\n",
                SyntheticFleet.OFFERS_USED + SyntheticFleet.series(unit, BEFORE, String.join(" ", offers)));
    }

    JsonNode explain(Object... more) {
        return cli.json(Stream.concat(Stream.of("explain", AT, "--region", "VIC1"), Stream.of(more))
                .toArray());
    }

    List<String> factors() {
        return Answers.rows(explain().get("factors"), "kind", "mw", "effect");
    }

    List<String> setters() {
        return Answers.rows(explain().get("priceSetters"), "unit", "band");
    }

    String summary() {
        return String.join(" ", Answers.rows(explain().get("summary"), "message"));
    }
}
