@import org.gridledger.queries.nem.explain.ExplanationPresenter
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param TrustedHtml html
@for(var panel : page.explanations())
  <section class="card">
    <h2 class="eyebrow">${panel.heading()}</h2>
    ${html.body(panel.text(), 3, IncidentPage.MAX_ROWS)}
    <small>${ExplanationPresenter.CAUTION} <a class="control" href="${page.inFull(panel)}">See the explanation in full.</a></small>
  </section>
@endfor
