@import org.gridledger.text.Text
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.incident.ChangesPage
@import org.gridledger.web.pages.incident.IncidentPage
@param PageContext context
@param ChangesPage page
!{String name = page.summary().incident(); PageUrl incident = PageUrl.incident(name); TrustedHtml earlier = new TrustedHtml(page.since()); TrustedHtml later = new TrustedHtml(page.position());}
@template.parts.frame(context = context, title = "What changed: " + page.summary().title(), content = @`
  <p class="eyebrow"><a href="${incident.with("position", page.position()).href()}">${page.summary().title()}</a></p>
  <h1>What changed from position ${page.since()} to ${page.position()}</h1>
  !{var form = page.form(); boolean refused = !form.problems().isEmpty(); String rest = form.value().allRows() ? null : incident.under("changes").with("since", page.since()).with("position", page.position()).with("allRows", true).href();}
  <form class="card inline control" action="${incident.under("changes").path()}">
    <label>From position <input type="number" name="since" min="0" required value="${refused ? form.typed().get("since") : "" + page.since()}" aria-invalid="${refused ? "true" : null}"></label>
    <label>to <input type="number" name="position" min="0" required value="${refused ? form.typed().get("position") : "" + page.position()}"></label>
    <button class="primary">Compare</button>
    @template.parts.problems(heading = "Those cannot be compared, so this shows the latest change", problems = form.problems())
  </form>
  @if(page.differences().isEmpty())
    <p class="notice plain">The verdict, the findings and every other section read the same at both positions.</p>
  @endif
  @for(var difference : page.differences())
    <section class="card">
      <h2>${difference.title().replace(": " + name, "")}</h2>
      @if(!difference.before().blocks().isEmpty())
        <div class="change before">
          <h3>− Only at position ${page.since()}</h3>
          ${earlier.body(difference.before(), 4, IncidentPage.MAX_ROWS, rest)}
        </div>
      @endif
      @if(!difference.after().blocks().isEmpty())
        <div class="change after">
          <h3>+ Only at position ${page.position()}</h3>
          ${later.body(difference.after(), 4, IncidentPage.MAX_ROWS, rest)}
        </div>
      @endif
    </section>
  @endfor
  <section class="card" id="added">
    <h2>${Text.count(page.added().size(), "event")} added to the timeline</h2>
    @template.parts.entries(entries = page.added().stream().limit(IncidentPage.MAX_ENTRIES).toList(), html = later)
    @if(page.added().size() > IncidentPage.MAX_ENTRIES)
      <p>These are the first ${IncidentPage.MAX_ENTRIES}. <a href="${PageUrl.of("ask", "events").with("incident", name).with("after", page.since()).with("position", page.position()).href()}">See them all.</a></p>
    @endif
  </section>
`)
