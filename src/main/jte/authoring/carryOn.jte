@import org.gridledger.web.pages.HeldForm
@import org.gridledger.web.pages.PageContext
@param PageContext context
@param HeldForm page
@template.parts.frame(context = context, title = "Carry on", content = @`
  <h1>You are signed in again</h1>
  <p>What you typed has not been sent yet.</p>
  @template.authoring.held(context = context, held = page)
`)
