@import java.time.DayOfWeek
@import java.time.LocalDate
@import java.time.Month
@import java.time.YearMonth
@import org.gridledger.projections.nem.episodes.Significance
@import org.gridledger.text.Text
@import org.gridledger.web.pages.browse.HomePage
@import org.gridledger.web.pages.browse.MarketCalendar
@param HomePage page
@param MarketCalendar calendar
<h2>Days held</h2>
@if(calendar.isEmpty())
  <p>The ledger holds no market data${calendar.ofRegion()} for these days.</p>
@else
  <ul class="legend" aria-label="Shades">
    @for(Significance significance : Significance.values())
      <li><span class="shade ${Text.of(significance)}"></span>${significance.label()}</li>
    @endfor
    <li><span class="shade calm"></span>${Text.capitalised(calendar.noEpisode())}</li>
    <li><span class="shade unpriced"></span>No prices${calendar.ofRegion()}</li>
    <li><span class="shade absent"></span>No data</li>
    @if(calendar.leavesDaysOut())
      <li><span class="shade outside"></span>Outside the days chosen</li>
    @endif
  </ul>
  @if(!calendar.years().isEmpty())
    <table class="days years" data-arrows="13">
      <caption>Choose a year or a month</caption>
      <tbody>
        @for(int year : calendar.years())
          <tr>
            <th scope="row" data-cell><a href="${page.filter().between(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31))}">${year}</a></th>
            @for(Month named : Month.values())
              !{YearMonth month = YearMonth.of(year, named); var day = calendar.highlight(month); String initial = named.name().substring(0, 1);}
              <td class="shade ${calendar.shade(month.atDay(1), month.atEndOfMonth(), day)}" data-cell>
                @if(day == null)
                  ${initial}
                @else
                  !{String words = MarketCalendar.name(month) + ", " + Text.count(calendar.daysHeld(month), "day") + " held. " + calendar.describe(day.day(), day);}
                  <a href="${page.filter().between(month.atDay(1), month.atEndOfMonth())}" title="${words}" aria-label="${words}">${initial}</a>
                @endif
              </td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <div class="months" data-arrows="7">
    @for(YearMonth month : calendar.detailed())
      <table class="days">
        <caption><a href="${page.filter().between(month.atDay(1), month.atEndOfMonth())}">${MarketCalendar.name(month)}</a></caption>
        <thead><tr>@for(DayOfWeek day : DayOfWeek.values())<th scope="col" aria-label="${Text.capitalised(Text.of(day))}">${day.name().substring(0, 1)}</th>@endfor</tr></thead>
        <tbody>
          @for(var week : calendar.weeks(month))
            <tr>
              @for(LocalDate date : week)
                !{var day = calendar.day(date); String words = calendar.describe(date, day);}
                @if(date.getMonth() != month.getMonth())
                  <td></td>
                @elseif(day == null || day.episode() == null)
                  <td class="shade ${calendar.shade(date, date, day)}" title="${words}" data-cell>${date.getDayOfMonth()}</td>
                @else
                  <td class="shade ${calendar.shade(date, date, day)}" title="${words}" data-cell><a href="${page.replayOf(day.episode())}" aria-label="${words}">${date.getDayOfMonth()}</a></td>
                @endif
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    @endfor
  </div>
  <small class="control">A shaded day replays its first-ranked episode. <span id="arrows" hidden>Arrow keys move between such days.</span></small>
@endif
