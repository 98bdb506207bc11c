@import org.gridledger.queries.nem.explain.ExplanationPresenter
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param TrustedHtml html
!{var panels = page.explanations();}
@for(int place = 0; place < panels.size(); place++)
  !{var panel = panels.get(place);}
  <section class="card">
    <details id="fold-explanation-${place}" data-fold open>
      <summary><h2>${panel.heading()}</h2></summary>
      ${html.body(panel.text(), 3, IncidentPage.MAX_ROWS, page.inFull(panel))}
      <small>${ExplanationPresenter.CAUTION} <a class="control" href="${page.inFull(panel)}">See the explanation in full.</a></small>
    </details>
  </section>
@endfor
