package org.gridledger.record;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A synthetic morning of several incidents and sources, as commands. Times are coarse, so that many coincide. */
final class RandomHistory {
    static final List<String> INCIDENTS = List.of("a", "twin", "c", "d");

    private static final List<String> REGIONS =
            List.of("", ", regions: [NSW1]", ", regions: [NSW1, VIC1]", ", regions: [TAS1]");

    private final Random random;
    private final List<String> commands = new ArrayList<>();

    /** The incidents a and twin have one window and scope, and twin has no secure states. */
    RandomHistory(long seed) {
        random = new Random(seed);
        String shared = windowAndScope();
        for (String incident : INCIDENTS) {
            add("open-incident, at: 2025-03-01, incident: " + incident + ", title: Synthetic, "
                    + (INCIDENTS.indexOf(incident) < 2 ? shared : windowAndScope()));
            if (!incident.equals("twin")) {
                security(incident);
            }
            times(
                    2,
                    () -> add("record-check, at: " + pick("11:00", "2025-03-09") + ", incident: " + incident
                            + ", check: " + pick("One", "Two") + ", actor: " + pick("AER", "AEMO") + ", result: "
                            + pick("followed", "followed", "followed", "not-followed", "open")));
            if (random.nextInt(4) == 0) {
                int first = random.nextInt(16);
                add("declare-scheduling-error, at: " + pick("09:00", "2025-03-09") + ", incident: " + incident
                        + ", by: " + pick("aemo", "panel") + ", firstInterval: " + clock(first) + ", lastInterval: "
                        + clock(first + random.nextInt(4)));
            }
        }
        market();
        claim();
    }

    List<String> commands() {
        return List.copyOf(commands);
    }

    private void security(String incident) {
        String in = ", incident: " + incident;
        times(
                4,
                () -> add("declare-state, at: " + clock(random.nextInt(12)) + in + ", state: "
                        + pick("secure", "secure", "not-secure", "not-satisfactory")));
        for (String violation : List.of("north", "south")) {
            for (int time = random.nextInt(12); time < 12; time += 1 + random.nextInt(6)) {
                String named = in + ", violation: " + violation;
                add("flag-violation, at: " + clock(time) + named + ", kind: "
                        + pick("contingency", "contingency", "actual") + ", element: Line");
                if (random.nextBoolean()) {
                    time += random.nextInt(2);
                    String plan = ", plan: " + violation + "-" + time;
                    add("agree-plan, at: " + clock(time) + named + plan);
                    if (random.nextBoolean()) {
                        time += random.nextInt(2);
                        add("withdraw-plan, at: " + clock(time) + in + plan);
                    }
                }
                time += random.nextInt(3);
                add("clear-violation, at: " + clock(time) + named);
            }
        }
    }

    private void market() {
        if (random.nextInt(4) > 0) {
            add("attest-reviews, at: " + pick("09:00", "2025-03-05", "2025-03-05")
                    + ", firstInterval: 08:00, lastInterval: 12:00");
        }
        for (int time = random.nextInt(14); time < 12; time += 1 + random.nextInt(5)) {
            add("trigger-mii-review, at: " + clock(time) + ", interval: " + clock(time));
            String decided = ", at: " + clock(time + random.nextInt(4)) + ", interval: " + clock(time);
            add(
                    random.nextInt(6) == 0
                            ? "reject-price" + decided + ", incident: a, input: A meter"
                            : "confirm-price" + decided);
        }
        times(8, () -> {
            int time = random.nextInt(6);
            add("publish-dispatch, at: " + clock(time) + ", interval: " + clock(time) + ", prices: {NSW1: "
                    + pick("50", "300", "9000") + "}");
        });
        int invoked = random.nextInt(8);
        add("invoke-constraint, at: " + clock(invoked) + ", set: SET, firstInterval: " + clock(invoked));
        add("revoke-constraint, at: " + clock(invoked + random.nextInt(3)) + ", set: SET");
    }

    private void claim() {
        add("lodge-claim, at: 2025-03-01, claim: k, incident: c, claimant: Synthetic, unit: U1, region: NSW1");
        times(
                3,
                () -> add(
                        "set-claim-inputs, at: 2025-03-01, claim: k, from: 2024-07-01, lossFactor: 1, heatRate: 10, gasPrice: "
                                + pick("2", "4")));
        times(
                6,
                () -> add("record-rerun, at: 2025-03-09, claim: k, interval: " + clock(random.nextInt(6))
                        + ", actualMw: 0, expectedMw: " + pick("12", "120")));
    }

    private String windowAndScope() {
        return "from: " + clock(random.nextInt(4)) + ", to: " + clock(6 + random.nextInt(8))
                + REGIONS.get(random.nextInt(REGIONS.size()));
    }

    /** Ten-minute steps from 08:00. */
    private static String clock(int step) {
        return LocalTime.of(8, 0).plusMinutes(10L * step).toString();
    }

    private void times(int most, Runnable work) {
        IntStream.range(0, random.nextInt(most + 1)).forEach(any -> work.run());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void add(String command) {
        commands.add(command + ", id: e" + commands.size());
    }
}
