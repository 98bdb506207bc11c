@import org.gridledger.events.IncidentEvent.Verdict
@import org.gridledger.text.Answer
@import org.gridledger.market.MarketTime
@import org.gridledger.text.Words
@import org.gridledger.queries.nem.AssessmentWords
@import org.gridledger.web.pages.Html
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param Html html
!{var view = page.assessment(); var asOf = page.viewpoint().asOf();}
<h2 class="eyebrow">Verdict${asOf == null ? "" : ", as known at " + MarketTime.plain(asOf)}</h2>
<p class="verdict signed ${view.verdict() == Verdict.SCHEDULING_ERROR ? "bad" : view.verdict() == Verdict.UNDETERMINED ? "unknown" : "good"}">${Words.capitalised(Words.plain(view.verdict()))}</p>
@if(view.verdict() == Verdict.SCHEDULING_ERROR)
  <p>Affected: ${AssessmentWords.affected(view)}.</p>
@endif
<ul class="grounds" aria-label="Grounds">
  @for(var ground : view.grounds())
    <li>
      <span class="tag ${ground.met() == Answer.YES ? "bad" : ground.met() == Answer.NO ? "good" : "unknown"}">${ground.met() == Answer.YES ? "met" : ground.met() == Answer.NO ? "not met" : "unknown"}</span>
      <div><strong>${AssessmentWords.name(ground.ground())}.</strong> ${ground.reason()} <span class="evidence">${html.cited(ground.evidence())}</span></div>
    </li>
  @endfor
</ul>
<small>
  Derived under National Electricity Rules 3.8.24.
  @if(view.conclusion() != null)
    The recorded conclusion, ${Words.plain(view.conclusion().verdict())} (${html.cited(view.conclusion().evidence())}), does not feed it.
  @endif
  <a class="control" href="${page.asking("assess")}">See the assessment in full.</a>
</small>
