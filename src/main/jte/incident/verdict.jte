@import org.gridledger.events.IncidentEvent.Verdict
@import org.gridledger.text.YesNoUnknown
@import org.gridledger.market.MarketTime
@import org.gridledger.text.Text
@import org.gridledger.queries.nem.AssessmentPresenter
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param TrustedHtml html
!{var view = page.assessment(); var asOf = page.viewpoint().asOf();}
<h2 class="eyebrow">Verdict${asOf == null ? "" : ", as known at " + MarketTime.plain(asOf)}</h2>
<p class="verdict signed ${view.verdict().is(Verdict.SCHEDULING_ERROR) ? "bad" : view.verdict().is(Verdict.NO_SCHEDULING_ERROR) && view.verdict().doubts().isEmpty() ? "good" : "unknown"}">${Text.capitalised(view.verdict().text(Text::plain))}</p>
@if(view.verdict().is(Verdict.SCHEDULING_ERROR))
  <p>Affected: ${AssessmentPresenter.affected(view)}.</p>
@endif
<ul class="grounds" aria-label="Grounds">
  @for(var ground : view.grounds())
    <li>
      <span class="tag ${ground.met().is(YesNoUnknown.YES) ? "bad" : ground.met().is(YesNoUnknown.NO) ? "good" : "unknown"}">${ground.met().text(met -> met == YesNoUnknown.YES ? "met" : met == YesNoUnknown.NO ? "not met" : "unknown")}</span>
      <div><strong>${AssessmentPresenter.name(ground.ground())}.</strong> ${ground.reason()} <span class="evidence">${html.cited(ground.evidence())}</span></div>
    </li>
  @endfor
</ul>
<small>
  Derived under National Electricity Rules 3.8.24.
  @if(view.conclusion() != null)
    The recorded conclusion, ${Text.plain(view.conclusion().verdict())} (${html.cited(view.conclusion().evidence())}), does not feed it.
  @endif
  @if(page.recorded())
    <a class="control" href="${page.asking("assess")}">See the assessment in full.</a>
  @endif
</small>
