@import org.gridledger.projections.Qualified
@import org.gridledger.projections.nem.episodes.Episode
@import org.gridledger.queries.nem.EpisodesPresenter
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@param PageContext context
@param IncidentPage page
@param Episode episode
@param TrustedHtml html
!{var own = Qualified.items(episode.signals()).stream().filter(signal -> !signal.background()).toList(); String cost = EpisodesPresenter.cost(episode);}
<section class="card" id="episode" aria-label="This episode">
  <div class="heading">
    <p><strong>This episode is not an incident yet.</strong> Nothing is recorded by looking at it. An incident can take notes, and has a report.</p>
    @if(context.author())
      <form class="control" method="post" action="${PageUrl.of("episodes", episode.id()).href()}">
        @template.parts.formKey(context = context)
        <button class="primary" id="investigate">Open it as an incident</button>
      </form>
    @elseif(context.caller().name() == null)
      <a class="button control" href="${context.signIn()}">Sign in to open it</a>
    @endif
  </div>
  @for(var covering : episode.incidents())
    <p>${covering.whole() ? "It lies within" : "It overlaps"} the incident <a href="${page.lookingBack(PageUrl.incident(covering.incident())).href()}">${covering.title()}</a>.</p>
  @endfor
  <details id="fold-signals" data-fold open>
    <summary><h2>Why it is listed</h2> <span class="quiet">${episode.signals().text(any -> episode.significance().label())}${cost.isEmpty() ? "" : " · cost to load " + cost}</span></summary>
    <ul>
      @for(var signal : own.stream().limit(IncidentPage.MAX_FINDINGS).toList())
        <li>${signal.message()} <span class="evidence">${html.cited(signal.evidence())}</span></li>
      @endfor
    </ul>
    <small>From the whole record, whatever the time control shows.
      <a class="control" href="${PageUrl.of("ask", "episode").with("episode", episode.id()).with("position", page.viewpoint().position()).href()}">See every signal.</a></small>
  </details>
</section>
