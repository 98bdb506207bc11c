package org.gridledger.cli;

import java.util.List;

/**
 * The verbs by task, in the order that {@code --help} and the reference show them. Every verb is listed here once,
 * with a line short enough for a terminal of 80 columns.
 */
enum VerbGroup {
    FIRST_STEPS(
            "First steps",
            verb("demo", "Load the example incidents and walk through one"),
            verb("import", "Add AEMO's files or an incident log to the ledger"),
            verb("episodes", "Find what deserves a look, most significant first"),
            verb("explain", "Show who set a price, and what changed as it moved"),
            verb("investigate", "Open an incident for an episode, and write its report"),
            verb("interval", "Say whether an interval's prices were under review"),
            verb("incidents", "List the incidents"),
            verb("serve", "Serve the web pages and the HTTP API")),
    ADD_EVIDENCE(
            "Add evidence",
            verb("fetch", "Download AEMO's files for a range of dates"),
            verb("follow", "Keep importing AEMO's files as they are published"),
            verb("record", "Record one fact, correction or retraction"),
            verb("attach", "Store an email, a PDF or a picture as evidence"),
            verb("export-log", "Write an incident's entries as a spreadsheet to edit"),
            verb("coverage", "Show which market data is held and which is missing")),
    INVESTIGATE(
            "Investigate an incident",
            verb("timeline", "List its events in time order"),
            verb("replay", "Step through it, showing what each event changed"),
            verb("conditions", "List suspensions, lack of reserve, directions, trips"),
            verb("notices", "List market notices, or those that were not read"),
            verb("security", "Show whether the power system was secure"),
            verb("assess", "Derive whether it was a scheduling error"),
            verb("findings", "List what is improper or doubtful in its record"),
            verb("draft", "Write a narrative for its report, to edit"),
            verb("report", "Write its report as Markdown, HTML, DOCX or PDF")),
    EXAMINE_MARKET(
            "Examine prices and the network",
            verb("episode", "Show one episode's signals and their evidence"),
            verb("high-prices", "List the 30-minute prices above $5,000"),
            verb("reviews", "List the intervals whose prices were under review"),
            verb("screen", "Re-run AEMO's automated test for suspect prices"),
            verb("congestion", "Review binding constraints, prices and residues"),
            verb("equations", "List constraint equations"),
            verb("equation", "Show one constraint equation and its history"),
            verb("compare-equations", "Compare two equations, or two versions of one"),
            verb("evaluate-equation", "Work out both sides of an equation from given values")),
    EXAMINE_UNITS(
            "Examine units and their offers",
            verb("units", "List the units that tripped or withdrew"),
            verb("unit", "Show one unit's output, target, offers and rebids"),
            verb("offers", "Show a region's offers for an interval, cheapest first")),
    COMPENSATION(
            "Work out compensation",
            verb("claims", "List claims and their awards"),
            verb("compensation", "Work out a claim's loss, interval by interval"),
            verb("reruns", "Compare re-runs of dispatch with the published results")),
    WESTERN_AUSTRALIA(
            "Examine outages in Western Australia's market (WEM)",
            verb("facilities", "List the facilities"),
            verb("facility", "Show a facility's outages, capacity and outage rates"),
            verb("facility-outage", "Show one outage and its amendments"),
            verb("dispatch-schedule", "Work out a facility's dispatch schedule")),
    PROVE(
            "Check and share the record",
            verb("verify", "Check that a ledger or a bundle is unaltered"),
            verb("export", "Write an incident's evidence as a signed bundle"),
            verb("checkpoint", "Sign the ledger's present state, for others to keep"),
            verb("prove", "Prove that an event is in the ledger"),
            verb("key", "Print the public key that checks your signatures"),
            verb("events", "List events in the order that they were recorded")),
    ADMINISTER(
            "Look after a ledger",
            verb("backup", "Copy it to a SQLite file while it is in use"),
            verb("copy", "Copy it to another SQLite file or MongoDB database"),
            verb("dump", "Write it out as JSON Lines"),
            verb("restore", "Make a ledger from a dump"),
            verb("rebuild", "Make its index again from its events"),
            verb("token", "Make a token for the server"),
            verb("revoke-token", "Stop the server accepting a token")),
    HELP(
            "Get help",
            verb("help", "Explain a verb, a command or a finding code"),
            verb("completion", "Print a completion script for bash or zsh"));

    /** A verb's line in the help. */
    record VerbSummary(String name, String summary) {}

    private final String heading;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
    private final List<VerbSummary> verbs;

    VerbGroup(String heading, VerbSummary... verbs) {
        this.heading = heading;
        this.verbs = List.of(verbs);
    }

    String heading() {
        return heading;
    }

    List<VerbSummary> verbs() {
        return verbs;
    }

    private static VerbSummary verb(String name, String summary) {
        return new VerbSummary(name, summary);
    }
}
