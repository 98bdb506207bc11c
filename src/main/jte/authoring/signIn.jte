@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.authoring.SignInPage
@param PageContext context
@param SignInPage page
@template.parts.frame(context = context, title = "Sign in", content = @`
  <h1>Sign in</h1>
  @template.parts.problems(heading = "You are not signed in", problems = page.problems())
  @template.authoring.token(next = page.next(), held = page.held())
`)
