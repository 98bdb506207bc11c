package org.gridledger.bench;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A synthetic incident in which one family of commands is repeated, every ten minutes. In the entries, {@code $n} is the
 * number of the repeat, {@code $m5} is five minutes into it, {@code $h1} is a half hour of its own, plus one, and
 * {@code $s0} is the same moment in every repeat.
 */
enum ScalingLog {
    notes("""
        add-note, at: $m0, text: "Note $n"
        issue-notice, at: $m1, notice: "9$n", subject: "Subject $n"
        """),
    checks("""
        record-check, at: $m0, check: "Check $n", result: followed
        record-conclusion, at: $m1, verdict: undetermined
        attest-reviews, at: $m10, firstInterval: $m5, lastInterval: $m10
        """),
    declarations("declare-scheduling-error, at: $m10, by: aemo, firstInterval: $m5, lastInterval: $m5"),
    violations("""
        flag-violation, at: $m0, violation: v$n, kind: contingency, element: Line
        agree-plan, at: $m1, violation: v$n, plan: p$n
        withdraw-plan, at: $m2, plan: p$n
        clear-violation, at: $m3, violation: v$n
        """),
    simultaneous("""
        flag-violation, at: $s0, violation: v$n, kind: contingency, element: Line
        agree-plan, at: $s0, violation: v$n, plan: p$n
        clear-violation, at: $s0, violation: v$n
        """),
    uncleared("""
        flag-violation, at: $m0, violation: v$n, kind: contingency, element: Line
        agree-plan, at: $m0, violation: v$n, plan: p$n
        """),
    states("declare-state, at: $m0, state: not-secure"),
    constraints("""
        invoke-constraint, at: $m0, set: S, firstInterval: $m5, equations: [E]
        revoke-constraint, at: $m4, set: S, lastInterval: $m5
        """),
    rejections("""
        trigger-mii-review, at: $m0, interval: $m5
        trigger-mii-review, at: $m5, interval: $m10
        reject-price, at: $m12, interval: $m5, input: SCADA
        reject-price, at: $m17, interval: $m10, input: SCADA
        """),
    prices("""
        publish-dispatch, at: $m0, interval: $m5, prices: {NSW1: 50, QLD1: 40}, flows: {NSW1-QLD1: 99}, constraints: [{equation: E, rhs: 9, marginalValue: -5}]
        publish-dispatch, at: $m5, interval: $m10, prices: {NSW1: 9000, QLD1: 40}, flows: {NSW1-QLD1: 99}
        """),
    conditions("record-condition, at: $m0, kind: lack-of-reserve, level: 2, regions: [NSW1], from: $m0, to: $m5"),
    outages("""
        record-outage, at: $m0, outage: O, equipment: Line, status: started
        record-outage, at: $m5, outage: O, equipment: Line, status: returned
        """),
    congestion("""
        record-rating, at: $m0, line: Line, ratingMva: 1$n
        record-rebid, at: $m1, unit: U, region: NSW1, movedMw: 10
        record-dispatch-rerun, at: $m9, interval: $m5, change: Without E, prices: {NSW1: 45}
        """),
    equations("define-equation, at: $m0, equation: E, relation: at-most, units: {U: 1}, defaultRhs: $n"),
    claims("""
        record-rerun, at: $m9, claim: C, interval: $m5, expectedMw: 50, actualMw: 40
        publish-dispatch, at: $m0, interval: $m5, prices: {NSW1: 50}
        revise-claim-totals, at: $m9, claim: C, avoidedFuel: $n, reason: Checked
        record-fund-balance, at: $m9, balance: $n
        """),
    corrections("""
        add-note, at: $m0, id: a$n, text: "Note $n"
        add-note, at: $m0, id: b$n, text: "Other $n"
        dispute, at: $m1, target: b$n, reason: Doubted
        correct, at: $m2, target: a$n, reason: Typo, replacement: {command: add-note, incident: I, at: $m0, text: "Mended $n"}
        retract, at: $m3, target: b$n, reason: Wrong
        """),
    renames("""
        flag-violation, at: $m0, id: a$n, violation: v$n, kind: contingency, element: Line
        clear-violation, at: $m1, violation: v$n
        correct, at: $m2, target: a$n, reason: Typo, replacement: {command: flag-violation, incident: I, at: $m0, violation: w$n, kind: contingency, element: Line}
        """),
    restorations("""
        issue-notice, at: $m0, id: a$n, notice: "9$n", subject: "Subject $n"
        retract, at: $m1, id: b$n, target: a$n, reason: Wrong
        retract, at: $m2, target: b$n, reason: Right after all
        """),
    amendments("amend-facility-outage, at: $m1, outage: W, deratingMw: 1.$n"),
    /** Each note comes with a row of AEMO's invocation table. */
    invocations("add-note, at: $m0, text: Note"),
    facilities("""
        record-metered-energy, at: $h1, facility: F, interval: $h0, sentOutMwh: 20
        record-resource-plan, at: $h0, facility: F, interval: $h0, plannedMwh: 30
        report-facility-outage, at: $h0, outage: W$n, facility: F, kind: forced, from: $h0, to: $h1, deratingMw: 10, cause: Trip
        """);

    private static final LocalDateTime START = LocalDateTime.of(2022, 3, 1, 0, 0);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm", Locale.ROOT);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(n|[mhs]-?\\d+)");

    /** Something for every question to be asked about. */
    private static final String OPENINGS = """
        lodge-claim, at: $m-10, claim: C, claimant: Synthetic, unit: U, region: NSW1
        set-claim-inputs, at: $m-10, claim: C, from: $m-10, lossFactor: 1, heatRate: 10, gasPrice: 4
        agree-claim-totals, at: $m-10, claim: C, lostRevenue: 100, avoidedFuel: 10
        define-equation, at: $m-20, equation: E, relation: at-most, units: {U: 1}
        define-equation, at: $m-10, equation: E, relation: at-most, units: {U: 2}
        register-facility, at: $m-30, facility: F, type: scheduled, maxSentOutMw: 100, capacityCredits: 90
        report-facility-outage, at: $m-30, outage: W, facility: F, kind: forced, from: $m-30, to: $m0, deratingMw: 10, cause: Trip
        """;

    private final String entries;

    ScalingLog(String entries) {
        this.entries = entries;
    }

    /** The log, with about so many entries. */
    String text(int size) {
        StringBuilder log = new StringBuilder();
        append(
                log,
                "open-incident, at: $m-60, title: Synthetic, from: $m0, to: " + end(size)
                        + (this == facilities ? ", clock: wem" : ""),
                0);
        append(log, OPENINGS, 0);
        for (int repeat = 0; repeat < repeats(size); repeat++) {
            append(log, entries, repeat);
        }
        return log.toString();
    }

    /** A table of AEMO's to import after the log, or nothing. */
    String table(int size) {
        if (this != invocations) {
            return "";
        }
        StringBuilder table = new StringBuilder(
                "INVOCATION_ID,GENCONSETID,STARTINTERVALDATETIME,ENDINTERVALDATETIME,STARTAUTHORISEDBY,LASTCHANGED\n");
        for (int repeat = 0; repeat < size; repeat++) {
            String time = valueOf("m5", repeat).replace('T', ' ').replace('-', '/') + ":00";
            table.append(String.join(",", Integer.toString(repeat + 1), "S", time, time, "SYNTHETIC", time))
                    .append('\n');
        }
        return table.toString();
    }

    /** Notices at the real rate through the window of a log of this size, and the same again for each further multiple. */
    String notices(int size, int multiple) {
        return SyntheticNotices.repeated(START, Duration.between(START, LocalDateTime.parse(end(size))), multiple)
                .text();
    }

    String start() {
        return TIME.format(START);
    }

    /** The end of the incident's window, on a half hour. */
    String end(int size) {
        return TIME.format(START.plusMinutes(30L * (this == facilities ? repeats(size) : (repeats(size) + 2) / 3)));
    }

    private int repeats(int size) {
        return size / (int) entries.lines().count();
    }

    private static void append(StringBuilder log, String entries, int repeat) {
        entries.lines()
                .forEach(entry -> log.append("- {incident: I, command: ")
                        .append(PLACEHOLDER.matcher(entry).replaceAll(found -> valueOf(found.group(1), repeat)))
                        .append("}\n"));
    }

    private static String valueOf(String placeholder, long repeat) {
        if (placeholder.equals("n")) {
            return Long.toString(repeat);
        }
        long more = Long.parseLong(placeholder.substring(1));
        if (placeholder.startsWith("s")) {
            return TIME.format(START.plusMinutes(more));
        }
        return TIME.format(START.plusMinutes(placeholder.startsWith("m") ? 10 * repeat + more : 30 * (repeat + more)));
    }
}
