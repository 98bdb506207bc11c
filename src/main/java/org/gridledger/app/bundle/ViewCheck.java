package org.gridledger.app.bundle;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.List;
import org.gridledger.app.Answer;
import org.gridledger.binding.Json;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.RulesVersion;
import org.gridledger.projections.View;
import org.gridledger.text.Text;

/**
 * Derives a bundle's views again, and judges what differs. Under the current rules a difference proves the view false.
 * Under other rules it does not, so the bundle stays valid and its views go unconfirmed.
 */
record ViewCheck(BundleManifest manifest, int currentRules, History history, BundleFindings findings) {
    /** A field stated twice, or text after the end, would let a reader see something that was not compared. */
    static final ObjectReader STRICT = Json.ANSWERS
            .reader()
            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final int MAX_DIFFERENCES_LISTED = 50;

    void check(String file, JsonNode stated, Query<?> query) {
        View derived;
        JsonNode derivedJson;
        try {
            derived = query.answer(history);
            derivedJson = STRICT.readTree(Answer.json(derived));
        } catch (IOException | RuntimeException e) {
            differ(file, List.of("cannot be derived from the bundle's events: " + e.getMessage()));
            return;
        }
        ViewComparison comparison = new ViewComparison(stated, derivedJson, derived.getClass());
        if (!comparison.differences().isEmpty()) {
            differ(file, comparison.differences());
        }
        if (!comparison.lacking().isEmpty()) {
            String lacks = "the view " + file + " lacks "
                    + Text.list(comparison.lacking().keySet());
            boolean shouldHaveAll = manifest.rules() >= currentRules && manifest.rules() > RulesVersion.FIRST;
            if (shouldHaveAll || comparison.lacking().values().stream().anyMatch(ViewFields::isInEveryBundle)) {
                findings.doubtViews(lacks + ", which its version of the rules derives");
            } else {
                findings.notChecked(lacks + ", which the release that made it may not have derived");
            }
        }
        if (comparison.isReworded()) {
            findings.warn("the view " + file + " has sentences that this release does not write. Only conclusions"
                    + " were compared, so take its sentences as the keeper's word");
        }
    }

    private void differ(String file, List<String> differences) {
        differences.stream()
                .limit(MAX_DIFFERENCES_LISTED)
                .forEach(difference -> findings.differs(file + " " + difference));
        if (differences.size() > MAX_DIFFERENCES_LISTED) {
            findings.differs(
                    file + " has " + Text.count(differences.size() - MAX_DIFFERENCES_LISTED, "more difference"));
        }
        if (manifest.rules() == currentRules) {
            findings.fail("the view " + file + " is not what version " + currentRules
                    + " of the rules derives from the bundle's events");
        } else {
            findings.doubtViews("the view " + file + " is not what the current rules (version " + currentRules
                    + ") derive. The bundle claims version " + manifest.rules()
                    + ", but that is only its keeper's word: to test it, verify with a release that has those rules");
        }
    }
}
