@import java.util.List
@import java.util.function.Function
@import org.gridledger.market.MarketTime
@import org.gridledger.market.TimePrecision
@import org.gridledger.projections.incident.timeline.EntryStatus
@import org.gridledger.projections.incident.timeline.TimelineEntry
@import org.gridledger.text.Text
@import org.gridledger.web.pages.TrustedHtml
@param List<TimelineEntry> entries
@param TrustedHtml html
!{Function<TimelineEntry, String> dateOf = each -> (each.precision() == TimePrecision.MONTH ? TimePrecision.MONTH : TimePrecision.DAY).plain(each.at());}
<ol class="entries">
  @for(int i = 0; i < entries.size(); i++)
    !{TimelineEntry entry = entries.get(i);}
    !{boolean newDay = i == 0 || !dateOf.apply(entries.get(i - 1)).equals(dateOf.apply(entry));}
    <li class="${newDay ? "new-day" : null}">
      <time datetime="${MarketTime.iso(entry.at())}"><b>${newDay ? dateOf.apply(entry) : ""}</b> ${entry.precision().clock(entry.at())}</time>
      <div>
        @if(entry.status() == EntryStatus.STANDING)
          <bdi>${entry.summary()}</bdi>
        @else
          <del>${entry.summary()}</del>
          <span class="tag bad">${Text.plain(entry.status())} by <a href="${html.event(entry.supersededBy())}">#${entry.supersededBy()}</a></span>
        @endif
        @if(!entry.disputes().isEmpty())
          <span class="tag warn">disputed by ${html.cited(entry.disputes())}</span>
        @endif
        @if(!entry.cancelledBy().isEmpty())
          <span class="tag">cancelled by ${html.cited(entry.cancelledBy())}</span>
        @endif
        @if(entry.says() != null)
          <p>${entry.says()}</p>
        @endif
        @if(entry.text() != null)
          <details><summary>Whole notice</summary><p class="verbatim">${entry.text()}</p></details>
        @endif
        @if(entry.note() != null)
          <p>${Text.sentence(entry.note())}</p>
        @endif
        <small>${entry.actor() == null ? "" : entry.actor() + " · "}${entry.source()}</small>
      </div>
      <a href="${html.event(entry.position())}">#${entry.position()}</a>
    </li>
  @endfor
</ol>
