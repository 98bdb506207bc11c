@import org.gridledger.text.Text
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.FormField
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param TrustedHtml html
!{var findings = page.findings(); var shown = findings.stream().limit(IncidentPage.MAX_FINDINGS).toList();}
<h2 class="eyebrow">Findings</h2>
@if(findings.isEmpty())
  <p>No findings arise from what is recorded${page.viewpoint().asOf() == null ? "" : " by this moment"}.</p>
@else
  <p class="verdict signed warn">${Text.count(findings.size(), "finding")}</p>
  <ul class="findings">
    @for(var finding : shown)
      <li><strong>${FormField.labelOf(finding.code())}.</strong> ${finding.message()} <span class="evidence">${html.cited(finding.evidence())}</span></li>
    @endfor
  </ul>
  @if(shown.size() < findings.size())
    <p>These are the first ${shown.size()}.
      @if(page.recorded())
        <a href="${page.asking("findings")}">See all ${findings.size()}.</a>
      @else
        Open the incident to see them all.
      @endif
    </p>
  @endif
@endif
!{var spike = page.spike().orElse(null);}
@if(spike != null)
  <p class="notice warn" id="spike"><strong class="signed">Prices spiked.</strong> ${spike.name()} ran from ${spike.headline()}. ${spike.lines().get(1)}. <span class="evidence">${html.cited(spike.evidence())}</span></p>
@endif
