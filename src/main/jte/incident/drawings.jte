@import java.util.Map
@import org.gridledger.report.drawing.ChartDrawing
@import org.gridledger.report.drawing.LaneDrawing
@import org.gridledger.report.drawing.TimeAxis
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
@param TrustedHtml html
!{var lanes = page.lanes(); TimeAxis axis = TimeAxis.of(lanes); TimeAxis narrow = axis.withWidth(IncidentPage.PHONE_WIDTH);}
!{var unzoomed = page.address().with("from", null).with("to", null);}
<%-- Each drawing comes in two widths, so that its text stays legible on a phone. --%>
<nav class="zoom control" aria-label="Zoom">
  <span class="quiet">${page.zooms().isEmpty() && !page.zoomed() ? "" : "Zoom to"}</span>
  @if(page.zoomed())
    <a href="${unzoomed.href()}#scrubber"><strong>Whole window</strong></a>
  @endif
  @for(var part : page.zooms())
    <a href="${unzoomed.with("from", PageUrl.spelled(part.from())).with("to", PageUrl.spelled(part.to())).href()}#scrubber">${part.name()}</a>
  @endfor
  !{String mistake = (page.form().problemWith("from") + " " + page.form().problemWith("to")).strip(); var typed = mistake.isEmpty() ? Map.<String, String>of() : page.form().typed();}
  <details open="${!mistake.isEmpty()}">
    <summary>${page.zooms().isEmpty() && !page.zoomed() ? "Zoom in" : "Another range"}</summary>
    <form class="inline" action="${unzoomed.path()}#scrubber">
      @template.parts.hidden(kept = unzoomed)
      <label>From <input name="from" value="${typed.getOrDefault("from", PageUrl.spelled(lanes.from()).replace('T', ' '))}" aria-invalid="${page.form().problemWith("from").isEmpty() ? null : "true"}"></label>
      <label>to <input name="to" value="${typed.getOrDefault("to", PageUrl.spelled(lanes.to()).replace('T', ' '))}" aria-invalid="${page.form().problemWith("to").isEmpty() ? null : "true"}"></label>
      <button>Zoom</button>
      @template.parts.fieldProblem(id = "zoom", problem = mistake)
    </form>
  </details>
</nav>
<figure id="lanes">
  <figcaption>What held, and when${lanes.summarised() ? " (close marks are joined; zoom in to part them)" : ""}</figcaption>
  <div class="on-wide">${html.drawing(LaneDrawing.of(lanes, axis))}</div>
  <div class="on-narrow">${html.drawing(LaneDrawing.of(lanes, narrow))}</div>
</figure>
@for(var chart : page.charts())
  <figure>
    <figcaption>${chart.caption()}</figcaption>
    <div class="on-wide">${html.drawing(ChartDrawing.of(chart, axis))}</div>
    <div class="on-narrow">${html.drawing(ChartDrawing.of(chart, narrow))}</div>
  </figure>
@endfor
