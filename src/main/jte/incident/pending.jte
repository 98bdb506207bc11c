@import org.gridledger.text.Text
@import org.gridledger.web.pages.incident.IncidentPage
@import org.gridledger.web.pages.incident.ReplayParameters.Detail
@param IncidentPage page
@param String name
@param Detail detail
<h2 class="eyebrow">${name}</h2>
<p class="quiet" data-pending="${Text.of(detail)}">
  Still to be worked out, from every interval of this long window…
  <noscript><a href="${page.address().with("detail", "all").href()}">Work it out now.</a></noscript>
</p>
