@import org.gridledger.market.MarketTime
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param TrustedHtml html
@for(var tile : page.tiles())
  <div class="card tile" id="${tile.id()}">
    <h2 class="eyebrow">${tile.name()}</h2>
    <p class="headline signed ${tile.tone()}">${tile.headline()}</p>
    @for(String line : tile.lines())
      <p>${line}</p>
    @endfor
    <p class="evidence">${html.cited(tile.evidence())}</p>
  </div>
@endfor
!{var latest = page.latest();}
@if(!latest.isEmpty())
  <div class="card tile" id="latest">
    <h2 class="eyebrow">Latest, ${latest.get(0).when()}</h2>
    <div class="scroll" tabindex="0">
      @for(var entry : latest)
        <p><a href="${html.event(entry.position())}">#${entry.position()}</a> ${entry.summary()}${entry.says() == null ? "" : ". " + entry.says()}</p>
      @endfor
    </div>
  </div>
@endif
