@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.problem.Problem
@param PageContext context
@param Problem page
!{String title = page.status() == 401 ? "Sign in to go on" : page.status() == 404 ? "Not found" : page.status() == 403 ? "Not allowed" : "That could not be done";}
@template.parts.frame(context = context, title = title, content = @`
  <h1>${title}</h1>
  @if(page.status() == 401)
    <p>This page needs a token. What you have just sent, if anything, was not recorded.</p>
    <p><a class="button primary" href="${context.signIn()}">Sign in</a></p>
  @else
    @template.parts.problems(heading = page.title() + " (" + page.status() + ")", problems = page.problems())
    <p><a href="/">Go to the list of incidents</a></p>
  @endif
`)
