@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.authoring.RecordedPage
@param PageContext context
@param RecordedPage page
@template.parts.frame(context = context, title = page.title(), content = @`
  <h1>${page.title()}</h1>
  @if(page.warnings().isEmpty())
    <p class="notice good">This is safely in the ledger, once. Sending it again changed nothing.</p>
  @endif
  @for(String warning : page.warnings())
    <p class="notice warn">${warning}</p>
  @endfor
  <p><a class="button primary" href="${page.next().href()}">Go on</a></p>
`)
