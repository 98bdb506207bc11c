@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.incident.IncidentPage
@param IncidentPage page
!{var scrubber = page.scrubber(); var asOf = scrubber.asOf(); String mistake = page.form().problemWith("asOf"); var timeless = page.address().with("asOf", null);}
<%-- The two forms work without the script, which adds the slider and playing. --%>
<section class="scrubber" id="scrubber" tabindex="-1" aria-label="Time control" data-address="${page.address().href()}">
  <div class="controls">
    <form id="steps" action="${timeless.path()}">
      @template.parts.hidden(kept = timeless)
      <button type="button" id="play" class="primary" aria-keyshortcuts="Space" hidden>Play</button>
      <button id="previous" name="asOf" value="${scrubber.previous() == null ? "" : PageUrl.spelled(scrubber.previous())}" disabled="${scrubber.previous() == null}" aria-label="Previous event" aria-keyshortcuts="P">‹ <span>Previous event</span></button>
      <button id="next" name="asOf" value="${scrubber.next() == null ? "" : PageUrl.spelled(scrubber.next())}" disabled="${scrubber.next() == null}" aria-label="Next event" aria-keyshortcuts="N"><span>Next event</span> ›</button>
      <button id="whole" disabled="${asOf == null}">Whole record</button>
    </form>
    <output id="moment" data-panel>${scrubber.label()}</output>
    <form id="jump" action="${timeless.path()}">
      @template.parts.hidden(kept = timeless)
      <input id="as-of" name="asOf" aria-label="Show what was known at this ${page.summary().market().name()} time" title="In ${page.summary().market().name()} time" placeholder="${PageUrl.spelled(scrubber.range().from()).replace('T', ' ')}" value="${page.form().shown("asOf", asOf == null ? "" : PageUrl.spelled(asOf).replace('T', ' '))}" aria-invalid="${mistake.isEmpty() ? null : "true"}" aria-describedby="failure">
      <button>Go</button>
    </form>
  </div>
  <div class="rail">
    <input type="range" id="slider" hidden min="0" max="${scrubber.stops()}" value="${scrubber.stop()}" aria-label="Time" aria-valuetext="${scrubber.label()}"
           title="Arrow keys move, Space plays, P and N step to the previous and next event"
           data-from="${PageUrl.spelled(scrubber.range().from())}" data-seconds="${scrubber.seconds()}" data-step="${scrubber.stepSeconds()}">
  </div>
  <p id="failure" class="notice bad" role="alert" hidden="${mistake.isEmpty()}">${mistake}</p>
</section>
