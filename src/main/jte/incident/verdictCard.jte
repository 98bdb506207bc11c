@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@import org.gridledger.web.pages.incident.ReplayParameters.Detail
@param IncidentPage page
@param TrustedHtml html
@param boolean withNeeds
<section class="card" id="verdict" data-panel>
  @if(page.has(Detail.VERDICT))
    @template.incident.verdict(page = page, html = html)
  @else
    @template.incident.pending(page = page, name = "Verdict", detail = Detail.VERDICT)
  @endif
  @if(withNeeds)
    @template.incident.needs(page = page)
  @endif
</section>
