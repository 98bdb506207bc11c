@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.ProblemPage
@param PageContext context
@param ProblemPage page
!{var problem = page.problem();}
@template.parts.frame(context = context, title = page.title(), content = @`
  <h1>${page.title()}</h1>
  @if(problem.status() != 401)
    @template.parts.problems(heading = problem.title() + " (" + problem.status() + ")", problems = problem.problems())
  @endif
  @if(page.held() != null && context.author())
    @template.authoring.held(context = context, held = page.held())
  @elseif(page.held() != null)
    <p>Your sign-in has expired, or is not an author's. Nothing is recorded yet, and what you typed is kept. Sign in to carry on.</p>
    @template.authoring.token(next = page.held().action(), held = page.held())
  @elseif(problem.status() == 401)
    <p>This page needs a token.${context.posted() ? " What you have just sent was not recorded." : ""}</p>
    <p><a class="button primary" href="${context.signIn()}">Sign in</a></p>
  @else
    <p><a href="/">Go to the list of incidents</a></p>
  @endif
`)
