@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.authoring.RecordedPage
@param PageContext context
@param RecordedPage page
@template.parts.frame(context = context, title = "Recorded, with a warning", content = @`
  <h1>Recorded, with a warning</h1>
  @for(String warning : page.warnings())
    <p class="notice warn">${warning}</p>
  @endfor
  <p><a class="button primary" href="${page.next().href()}">Go on</a></p>
`)
