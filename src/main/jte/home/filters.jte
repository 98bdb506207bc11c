@import java.util.List
@import org.gridledger.market.nem.Region
@import org.gridledger.market.nem.Thresholds
@import org.gridledger.projections.nem.episodes.SignalKind
@import org.gridledger.text.Text
@import org.gridledger.web.pages.FieldProblems
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.browse.HomeFilter
@param HomeFilter filter
@param List<String> problems
!{PageUrl unfiltered = PageUrl.of().with("position", filter.position());}
<form class="filters control" id="filters" action="/" role="search" aria-label="Episodes">
  @template.parts.hidden(kept = unfiltered)
  <label>First day <input type="date" name="from" value="${filter.from() == null ? "" : filter.from().toString()}">@template.parts.fieldProblem(id = "from", problem = FieldProblems.of("from", problems))</label>
  <label>Last day <input type="date" name="to" value="${filter.to() == null ? "" : filter.to().toString()}">@template.parts.fieldProblem(id = "to", problem = FieldProblems.of("to", problems))</label>
  <label>Region
    <select name="region">
      <option value="">All regions</option>
      @for(Region region : Region.values())
        @if(Thresholds.REGIONS.contains(region) || region == filter.region())
          <option selected="${region == filter.region()}">${region.name()}</option>
        @endif
      @endfor
    </select>
  </label>
  <label>Kind
    <select name="kind">
      <option value="">All kinds</option>
      @for(SignalKind kind : SignalKind.values())
        <option value="${Text.of(kind)}" selected="${kind == filter.kind()}">${Text.capitalised(Text.plain(kind))}</option>
      @endfor
    </select>
  </label>
  <button class="primary">Filter</button>
  @if(filter.narrows())
    <a class="button" href="${unfiltered.href()}">Clear</a>
  @endif
</form>
