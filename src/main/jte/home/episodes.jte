@import org.gridledger.market.MarketTime
@import org.gridledger.projections.Doubt
@import org.gridledger.projections.Qualified
@import org.gridledger.projections.nem.episodes.EpisodesView
@import org.gridledger.queries.nem.EpisodesPresenter
@import org.gridledger.text.Text
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.browse.HomePage
@param PageContext context
@param HomePage page
@param EpisodesView market
!{var episodes = Qualified.items(market.episodes());}
<div class="heading">
  <h2>What deserves a look</h2>
  <span class="quiet">${market.total() > episodes.size() ? episodes.size() + " of " : ""}${market.episodes().text(listed -> Text.count(market.total(), "episode"))}</span>
</div>
@if(episodes.isEmpty())
  <p>No episode is on record${page.filter().narrows() ? " for these filters" : ""}.</p>
@endif
<ol class="episodes">
  @for(int place = 0; place < episodes.size(); place++)
    !{var episode = episodes.get(place); String cost = EpisodesPresenter.cost(episode);}
    <li id="rank-${place + 1}">
      <span class="rank shade ${Text.of(episode.significance())}">${place + 1}</span>
      <div>
        <a class="title" href="${page.replayOf(episode.id())}">${episode.title()}</a>
        <small>
          ${episode.significance().label()} · ${episode.span()}${cost.isEmpty() ? "" : " · cost to load " + cost}
          @for(var covering : episode.incidents())
            · ${covering.whole() ? "in" : "partly in"} <a href="${page.pinned(PageUrl.incident(covering.incident()))}">${covering.incident()}</a>
          @endfor
        </small>
        @if(!episode.matched().isEmpty())
          <small class="matched">Matched: ${String.join(" ", episode.matched())}</small>
        @endif
      </div>
      @if(context.author() && episode.incidents().stream().noneMatch(covering -> covering.whole()))
        <form class="control" method="post" action="${PageUrl.of("episodes", episode.id()).href()}">
          @template.parts.formKey(context = context)
          <button aria-label="Investigate: ${episode.title()}" title="Open an incident for this episode">Investigate</button>
        </form>
      @endif
    </li>
  @endfor
</ol>
@if(!episodes.isEmpty())
  <p class="actions">
    @if(page.more() != null)
      <a class="button" href="${page.more()}">Show more</a>
    @endif
    <a href="${page.reasons()}">Reasons and evidence</a>
  </p>
  <details class="quiet"><summary>How they are ranked</summary><p>${EpisodesPresenter.RANKING}</p></details>
@endif
@if(market.episodes().has(Doubt.Kind.DISPUTED))
  <p>Some market notices could not be read, and may tell of more. <a href="${page.pinned(PageUrl.of("ask", "notices").with("unread", true))}">See the unread notices.</a></p>
@endif
@if(!market.gaps().isEmpty())
  <h3>What this cannot show</h3>
  <ul class="gaps">
    @for(var gap : market.gaps())
      <li>${gap.message()}</li>
    @endfor
  </ul>
@endif
