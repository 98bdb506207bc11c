@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.authoring.NarrativePage
@param PageContext context
@param NarrativePage page
@template.parts.frame(context = context, title = "Narrative of " + page.incident(), content = @`
  <link rel="stylesheet" href="/assets/narrative.css">
  <h1>Narrative of <a href="${PageUrl.incident(page.incident()).href()}">${page.incident()}</a></h1>
  @template.parts.problems(heading = "The narrative cannot be used yet", problems = page.problems())
  @template.parts.problems(heading = "Check before you send it", problems = page.warnings(), tone = "warn")
  <div class="narrative">
    <form class="card" method="post" action="${page.address().path()}" data-unsaved="${"" + context.posted()}">
      @template.parts.formKey(context = context)
      <input type="hidden" name="replaces" value="${page.replaces()}">
      <label for="text">Markdown, with the ledger's figures in double braces</label>
      <textarea id="text" name="text" rows="28" required spellcheck="true">${"\n" + page.text()}</textarea>
      <p>
        <button>Preview</button>
        <button class="primary" name="record" value="yes">Record</button>
        <a href="${page.address().under("md").href()}" download>Download ${page.replaces() == 0 ? "the outline" : "the recorded text"}</a>
      </p>
      <small>Nothing is kept until you record it. The latest narrative stands, and earlier ones stay in the ledger.</small>
      <details>
        <summary>Figures, citations, pictures and sections</summary>
        <dl>
          <dt><code>{{security.minutesNotSecure}}</code></dt><dd>A field of any question's JSON</dd>
          <dt><code>{{entry(12).at | time}}</code></dt><dd>A field of one entry, by its id or position</dd>
          <dt><code>[#12]</code></dt><dd>A citation, which becomes a numbered note</dd>
          <dt><code>[^1]</code></dt><dd>A footnote, whose text is on a line that starts <code>[^1]:</code></dd>
          <dt><code>![A caption](id)</code></dt><dd>A PNG or JPEG that you have <a href="${PageUrl.of("upload").with("incident", page.incident()).href()}#attach" target="_blank">attached</a></dd>
          <dt><code>{{section summary}}</code></dt><dd>On a line of its own, one of: ${String.join(", ", page.sectionNames())}</dd>
        </dl>
      </details>
    </form>
    @if(page.preview() != null)
      <article class="card report" aria-label="Preview of the report" tabindex="0">${TrustedHtml.report(page.preview())}</article>
    @endif
  </div>
`)
