@import java.time.Month
@import java.time.YearMonth
@import org.gridledger.market.MarketTime
@import org.gridledger.text.Text
@import org.gridledger.document.Cell
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.browse.HomePage
@param PageContext visit
@param HomePage page
@template.parts.frame(visit = visit, title = "Incidents", content = @`
  <h1>Electricity-market incidents</h1>
  @template.parts.position(position = page.position(), address = PageUrl.of().with("position", page.pin()))

  <section class="card">
    <h2>Was this interval subject to review?</h2>
    <form class="inline" action="/ask/interval">
      <label for="interval">The five minutes ending</label>
      <input id="interval" name="interval" required placeholder="2014-05-22 09:00" aria-describedby="interval-hint">
      @template.parts.hidden(kept = PageUrl.of().with("position", page.pin()))
      <button class="primary">Answer</button>
    </form>
    <small id="interval-hint">In NEM time. The answer is yes, no or unknown, with its evidence.</small>
  </section>

  <section class="card">
    <div class="heading">
      <h2>Incidents</h2>
      @if(visit.author())
        <a class="button" href="/record/open-incident">Open an incident</a>
      @endif
    </div>
    @if(page.incidents().isEmpty())
      <p>No incident is open. An author can <a href="/record/open-incident">open one</a> on any window of market time.</p>
    @endif
    <ul class="listing">
      @for(var incident : page.incidents())
        <li>
          <a href="${PageUrl.incident(incident.incident()).with("position", page.pin()).href()}">${incident.title()}</a>
          <span>@template.parts.scope(incident = incident)</span>
        </li>
      @endfor
    </ul>
  </section>

  <section class="card">
    <h2>Market data held</h2>
    !{var months = page.months();}
    @if(months.isEmpty())
      <p>None yet. An author can <a href="/upload">upload AEMO's files</a>.</p>
    @else
      <div class="scroll" tabindex="0"><table>
        <thead><tr><th scope="col">Kind</th><th scope="col">First day</th><th scope="col">Last day</th><th scope="col" class="number">Days with any</th></tr></thead>
        <tbody>
        @for(var kind : page.kinds())
          <tr>
            <th scope="row">${kind.name()}</th>
            @if(kind.days().isEmpty())
              <td colspan="3" class="quiet">none</td>
            @else
              <td class="brief">${MarketTime.day(kind.days().first())}</td>
              <td class="brief">${MarketTime.day(kind.days().last())}</td>
              <td class="number">${Cell.of(kind.days().size()).text()}</td>
            @endif
          </tr>
        @endfor
        </tbody>
      </table></div>
      <div class="scroll" tabindex="0"><table class="calendar">
        <caption>Days with any data, by month. Follow one for its exact coverage and gaps.</caption>
        <thead><tr><td></td>@for(Month month : Month.values())<th scope="col">${Text.capitalised(Text.of(month)).substring(0, 3)}</th>@endfor</tr></thead>
        <tbody>
        @for(int year : months.keySet().stream().map(YearMonth::getYear).distinct().toList())
          <tr>
            <th scope="row">${year}</th>
            @for(Month month : Month.values())
              !{YearMonth named = YearMonth.of(year, month); long days = months.getOrDefault(named, 0L);}
              @if(days == 0)
                <td class="quiet">–</td>
              @else
                <td class="${days == named.lengthOfMonth() ? "whole" : "part"}"><a href="${page.coverageOf(named)}" aria-label="${Text.count(days, "day")} of ${named.toString()}">${days}</a></td>
              @endif
            @endfor
          </tr>
        @endfor
        </tbody>
      </table></div>
    @endif
  </section>
`)
