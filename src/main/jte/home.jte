@import org.gridledger.document.Cell
@import org.gridledger.market.MarketTime
@import org.gridledger.text.Text
@import org.gridledger.web.pages.browse.MarketCalendar
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.browse.HomePage
@param PageContext context
@param HomePage page
!{var market = page.market(); var calendar = page.calendar();}
@template.parts.frame(context = context, title = "The market at a glance", assets = "home", skips = @`
  @if(!calendar.isEmpty())
    <a class="skip" href="#calendar">Skip to the calendar</a>
  @endif
  <a class="skip" href="#incidents">Skip to the incidents</a>
`, content = @`
  <h1>The market at a glance</h1>
  @template.parts.position(position = page.position(), address = page.filter().address())

  @if(market != null && calendar.isEmpty() && !page.filter().narrows())
    <section class="card">
      <h2>No market data is held yet</h2>
      <p>An author can <a href="/upload">upload AEMO's files</a>. What deserves a look is then listed here.</p>
    </section>
  @else
    @template.home.filters(filter = page.filter(), problems = page.problems())
    @template.parts.problems(heading = market == null ? "The episodes cannot be listed for this range." : "Part of the address could not be used, so this page leaves it out.", problems = page.problems())
    @if(market != null)
      <div class="market">
        <section class="card" id="episodes">
          @template.home.episodes(context = context, page = page, market = market)
        </section>
        <section class="card" id="calendar" tabindex="-1">
          @template.home.calendar(page = page, calendar = calendar)
        </section>
      </div>
    @endif
  @endif

  <section class="card" id="incidents" tabindex="-1">
    <div class="heading">
      <h2>Incidents</h2>
      @if(context.author())
        <a class="button" href="/record/open-incident">Open an incident</a>
      @endif
    </div>
    @if(page.incidents().isEmpty())
      <p>No incident is open. An author can open one from an episode, or <a href="/record/open-incident">on any window</a> of market time.</p>
    @endif
    <ul class="listing">
      @for(var incident : page.incidents())
        <li>
          <a href="${page.pinned(PageUrl.incident(incident.incident()))}">${incident.title()}</a>
          <span>@template.parts.scope(incident = incident)</span>
        </li>
      @endfor
    </ul>
  </section>

  <section class="card">
    <h2>Was this interval subject to review?</h2>
    <form class="inline" action="/ask/interval">
      <label for="interval">The five minutes ending</label>
      <input id="interval" name="interval" required placeholder="2014-05-22 09:00" aria-describedby="interval-hint">
      @template.parts.hidden(kept = PageUrl.of().with("position", page.filter().position()))
      <button class="primary">Answer</button>
    </form>
    <small id="interval-hint">In NEM time. The answer is yes, no or unknown, with its evidence.</small>
  </section>

  @if(!calendar.isEmpty())
    <section class="card">
      <h2>Market data held${page.filter().region() == null ? "" : " for " + page.filter().region()}${page.filter().from() != null || page.filter().to() != null ? " in this range" : ""}</h2>
      <div class="scroll" tabindex="0"><table>
        <thead><tr><th scope="col">Kind</th><th scope="col">First day</th><th scope="col">Last day</th><th scope="col" class="number">Days with any</th></tr></thead>
        <tbody>
          @for(var kind : page.held())
            <tr>
              <th scope="row">${kind.name()}</th>
              @if(kind.days().isEmpty())
                <td colspan="3" class="quiet brief">none</td>
              @else
                <td class="brief">${MarketTime.day(kind.days().get(0))}</td>
                <td class="brief">${MarketTime.day(kind.days().get(kind.days().size() - 1))}</td>
                <td class="number">${Cell.of(kind.days().size()).text()}</td>
              @endif
            </tr>
          @endfor
        </tbody>
      </table></div>
      <p class="actions">
        <span class="quiet">Exact coverage and gaps:</span>
        @for(var month : calendar.detailed())
          <a href="${page.coverageOf(month)}" aria-label="${MarketCalendar.name(month)}: ${Text.count(calendar.daysHeld(month), "day")} of ${month.toString()} held">${MarketCalendar.name(month)}</a>
        @endfor
      </p>
    </section>
  @endif
`)
