@import org.gridledger.web.pages.incident.IncidentPage
@import org.gridledger.web.pages.incident.ReplayParameters.Detail
@param IncidentPage page
@if(page.has(Detail.VERDICT) && !page.assessment().missing().isEmpty())
  <h2 class="eyebrow missing">What a verdict still needs</h2>
  <ul class="missing">
    @for(String missing : page.assessment().missing())
      <li>${missing}</li>
    @endfor
  </ul>
@endif
