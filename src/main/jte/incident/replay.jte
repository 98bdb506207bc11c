@import org.gridledger.queries.incident.TimelineExcerpt
@import org.gridledger.text.Text
@import org.gridledger.report.files.FileType
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.browse.QuestionPage
@import org.gridledger.web.pages.incident.IncidentPage
@import org.gridledger.web.pages.incident.ReplayParameters.Detail
@param PageContext context
@param IncidentPage page
!{var incident = page.summary(); boolean leadsWithVerdict = page.leadsWithVerdict(); TrustedHtml html = new TrustedHtml(page.viewpoint().position());}
<%-- The script replaces what is inside each data-panel when the time changes. --%>
@template.parts.frame(context = context, title = incident.title(), assets = "replay", skips = @`
  <a class="skip" href="#scrubber">Skip to the time control</a>
  <a class="skip" href="#timeline">Skip to the timeline</a>
  <a class="skip" href="#sections">Skip to the analysis</a>
`, content = @`
  <header id="title" data-panel>
    <p class="eyebrow">
      @template.parts.scope(incident = incident)
    </p>
    <h1>${incident.title()}</h1>
    @template.parts.position(position = page.position(), address = page.address())
    <nav class="actions" aria-label="This incident">
      @if(page.recorded())
        @if(context.author())
          <a class="button primary" href="${PageUrl.of("record", "add-note").with("incident", incident.incident()).href()}">Add a note</a>
          <a class="button" href="${PageUrl.of("record").with("incident", incident.incident()).href()}">Add another entry</a>
          <a class="button" href="${PageUrl.incident(incident.incident()).under("narrative").href()}">Edit the narrative</a>
          <a class="button" href="${PageUrl.of("upload").with("incident", incident.incident()).href()}#attach">Attach a document</a>
        @endif
        <a class="button" href="${PageUrl.incident(incident.incident()).under("changes").with("position", page.viewpoint().position()).href()}">What changed</a>
        !{PageUrl shown = page.lookingBack(PageUrl.incident(incident.incident())).with("position", page.position());}
        @template.parts.downloads(what = "Report", address = shown.under("report"), outputs = FileType.REPORTS, more = @`<a href="${shown.under("report").href()}">In your template</a>`)
        @template.parts.downloads(what = "Timeline", address = shown.under("timeline"), outputs = FileType.TIMELINES)
        <span class="downloads" role="group" aria-label="Evidence">
          <strong>Evidence</strong>
          <a href="${PageUrl.incident(incident.incident()).under("bundle").with("position", page.viewpoint().position()).href()}">Signed bundle</a>
          <a href="${PageUrl.incident(incident.incident()).under("log").under("xlsx").href()}" title="The entries as they stand now, to edit and upload again">Entries to edit</a>
        </span>
      @endif
      <span class="quiet">Jump to the <a href="#scrubber">time control</a>, the <a href="#timeline">timeline</a> or the <a href="#sections">analysis</a></span>
    </nav>
    @template.parts.problems(heading = "Part of the address could not be used, so this page leaves it out", problems = page.form().problems())
    @if(page.viewpoint().asOf() != null && page.viewpoint().strict())
      <p class="notice plain">This is the record exactly as it stood, with no later correction or retraction.
        <a href="${page.address().with("strict", null).href()}">Show it as later corrected.</a></p>
    @elseif(!page.hindsight().isEmpty())
      <p class="notice warn"><strong class="signed">This uses hindsight.</strong> It applies corrections or retractions that were made later:
        <span class="evidence">${html.cited(page.hindsight())}</span>.
        <a href="${page.address().with("strict", true).href()}">Show the record exactly as it stood.</a></p>
    @endif
  </header>

  @if(page.episode() != null)
    @template.incident.episode(context = context, page = page, episode = page.episode(), html = html)
  @endif

  <div class="conclusions">
    @if(leadsWithVerdict)
      @template.incident.verdictCard(page = page, html = html, withNeeds = false)
    @endif
    <section class="card" id="findings" data-panel>
      @if(page.has(Detail.ALL))
        @template.incident.findings(page = page, html = html)
      @else
        @template.incident.pending(page = page, name = "Findings", detail = Detail.ALL)
      @endif
      @if(leadsWithVerdict)
        @template.incident.needs(page = page)
      @endif
    </section>
  </div>

  @template.incident.scrubber(page = page)

  <section id="glance" data-panel aria-label="At a glance">
    @template.incident.glance(page = page, html = html)
  </section>

  @if(page.inNem())
    <div id="explanation" data-panel>
      @template.incident.explanation(page = page, html = html)
    </div>

    <section class="card" id="drawings" data-panel aria-label="Lanes and charts">
      @template.incident.drawings(page = page, html = html)
    </section>
  @endif

  <section class="card" id="timeline" data-panel tabindex="-1">
    !{var entries = page.entries(); var listed = TimelineExcerpt.latest(entries, IncidentPage.MAX_ENTRIES);}
    <details id="fold-timeline" data-fold open>
      <summary><h2>Timeline</h2> <span class="quiet">${Text.count(entries.size(), "event")}${page.zoomed() ? " in view" : ""}</span></summary>
      @if(listed.size() < entries.size() || page.zoomed())
        <p class="quiet">
          ${listed.size() < entries.size() ? "These are " + listed.size() + " of them: the latest, and the most extreme prices. Zoom in or move the time control for others." : ""}
          @if(page.recorded())
            <a class="control" href="${page.asking("timeline")}">See the whole timeline.</a>
          @endif
        </p>
      @endif
      @template.parts.entries(entries = listed, html = html)
    </details>
  </section>

  @if(page.inNem() && !leadsWithVerdict)
    @template.incident.verdictCard(page = page, html = html, withNeeds = true)
  @endif

  <div id="sections" data-panel tabindex="-1">
    @if(page.has(Detail.ALL))
      @for(var section : page.sections())
        <section class="card">
          <details id="fold-${Text.folded(page.titleOf(section))}" data-fold open>
            <summary><h2>${page.titleOf(section)}</h2></summary>
            ${html.body(section, 3, IncidentPage.MAX_ROWS, page.allRows())}
          </details>
        </section>
      @endfor
    @else
      <section class="card">
        @template.incident.pending(page = page, name = "Analysis", detail = Detail.ALL)
      </section>
    @endif
  </div>

  @if(page.recorded())
    <nav class="actions" id="questions" data-panel aria-label="Questions about this incident">
      <span class="quiet">In full:</span>
      @for(var question : page.questions())
        <a href="${page.asking(question.verb())}">${QuestionPage.titleOf(question)}</a>
      @endfor
    </nav>
  @endif
`)
