@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.authoring.SignInPage
@param PageContext context
@param SignInPage page
@template.parts.frame(context = context, title = "Sign in", content = @`
  <h1>Sign in</h1>
  @template.parts.problems(heading = "You are not signed in", problems = page.problems())
  <form class="card" method="post" action="/sign-in">
    <input type="hidden" name="next" value="${page.next()}">
    <div class="fields">
      <div class="field wide">
        <label for="token">Token</label>
        <input type="password" id="token" name="token" required autocomplete="off" aria-describedby="token-hint">
        <small id="token-hint">Whoever runs this server can give you one, with <code>gridledger token</code> or from your organisation's identity provider.</small>
      </div>
    </div>
    <button class="primary">Sign in</button>
  </form>
`)
