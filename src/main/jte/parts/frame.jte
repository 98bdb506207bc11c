@import gg.jte.Content
@import org.gridledger.web.pages.PageContext
@param PageContext context
@param String title
@param Content content
@param String assets = null
@param Content skips = null
<!doctype html>
<html lang="en-AU">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · gridledger</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/site.css">
  <script src="/assets/forms.js" type="module"></script>
  @if(assets != null)
    <link rel="stylesheet" href="/assets/${assets}.css">
    <script src="/assets/${assets}.js" type="module"></script>
  @endif
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
  ${skips}
<header class="masthead">
  <a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="22" height="22">gridledger</a>
  <nav aria-label="Site">
    @if(context.reader())
      <a href="/">Market</a>
        <a href="/#incidents">Incidents</a>
      <a href="/ask">Questions</a>
      <a href="/ask/events">Events</a>
      <a href="/ask/notices?unread=true">Unread notices</a>
        <a href="/verify">Verify</a>
    @endif
    @if(context.author())
      <a href="/record">Record</a>
      <a href="/upload">Upload</a>
    @endif
  </nav>
  <div class="account" id="account" data-panel>
    @if(context.caller().name() == null)
      <a href="${context.signIn()}">Sign in</a>
    @else
      <form method="post" action="/sign-out">
        @template.parts.formKey(context = context)
        <bdi>${context.caller().name()}</bdi> <button>Sign out</button>
      </form>
    @endif
  </div>
</header>
<main id="main">
${content}
</main>
</body>
</html>
