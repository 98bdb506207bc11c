package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.PinnedQueries;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.incident.narrative.NarrativeQuery;
import org.gridledger.text.Text;

/** A narrative to start from: an outline that places the sections which have something in them, with live figures to build on. */
public final class NarrativeDraft {
    private static final Map<ReportSection, String> PROMPTS = Map.of(
            ReportSection.SUMMARY,
                    "Say what happened, why, and what has changed since. Delete the generated summary once you have your own.",
            ReportSection.BACKGROUND, "Describe the plant and procedures that a reader needs to know.",
            ReportSection.CAUSE, "Explain why it happened, citing the entries that show it.",
            ReportSection.CONCLUSIONS, "State what the investigation concludes.",
            ReportSection.RECOMMENDATIONS, "List what should be done, by whom and by when.");

    private NarrativeDraft() {}

    /** The incident's standing narrative, so that it can be revised; or a new outline, if it has none or one is asked for. */
    public static String of(LedgerEngine engine, String name, Lookback back, boolean fresh) {
        PinnedQueries asker = engine.pinned(back);
        String standing = asker.ask(new NarrativeQuery(name)).text();
        if (standing != null && !fresh) {
            return standing + "\n";
        }
        ReportData data = ReportData.of(engine, asker, name, back, true);
        GeneratedSections sections = new GeneratedSections(data);
        List<String> parts = new ArrayList<>(
                List.of(
                        "# Market event report: {{incident.title}}",
                        "{{! This is a comment, which is not printed. Write in Markdown, with headings of your own. Double braces hold a figure\nfrom the ledger, or a generated section. Cite an entry by its id or position, as in [#12]. }}"));
        for (ReportSection section : ReportSection.inOrder(data.isAboutPrices())) {
            boolean written =
                    section.standsAlone() && !sections.text(section).blocks().isEmpty();
            if (section != ReportSection.CLASSIFICATION && (written || PROMPTS.containsKey(section))) {
                parts.add("## " + section.title());
            }
            if (PROMPTS.containsKey(section)) {
                parts.add("{{! " + PROMPTS.get(section) + " }}");
            }
            if (written) {
                parts.add("{{section " + Text.of(section) + "}}");
            }
            if (section == ReportSection.CONCLUSIONS) {
                parts.add(conclusions(data));
            }
        }
        return String.join("\n\n", parts) + "\n";
    }

    public static List<String> sectionNames() {
        return ReportSection.names();
    }

    private static String conclusions(ReportData data) {
        List<String> lines =
                new ArrayList<>(List.of("- This report covers the period from {{incident.from}} to {{incident.to}}."));
        if (!data.security().minutesNotSecure().is(BigDecimal.ZERO)) {
            lines.add("- The power system was not secure for {{security.minutesNotSecure}} minutes.");
        }
        if (!data.security().minutesAtRisk().is(BigDecimal.ZERO)) {
            lines.add("- It was at risk, with no contingency plan, for {{security.minutesAtRisk}} minutes.");
        }
        boolean spot = data.series().dispatchPrices().isEmpty();
        (spot ? data.series().spotPrices() : data.series().dispatchPrices())
                .stream()
                        .max(Comparator.comparing(trace -> trace.highest().value(), Qualified.byValue()))
                        .ifPresent(trace -> lines.add("- The highest price recorded in "
                                + Region.parse(trace.name()).place() + " was {{series."
                                + (spot ? "spotPrices" : "dispatchPrices") + "[name=" + trace.name()
                                + "].highest.value | dollars}}/MWh."));
        if (data.inNem() && data.assessment().isAlleged()) {
            lines.add("- The verdict on the record is: {{assess.verdict}}.");
        }
        if (data.claims().totalAwarded() != null) {
            lines.add("- The panel awarded {{claims.totalAwarded | dollars}} in all.");
        }
        return String.join("\n", lines);
    }
}
