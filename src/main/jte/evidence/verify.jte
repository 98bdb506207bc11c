@import org.gridledger.web.pages.FieldProblems
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.evidence.VerifyPage
@param PageContext context
@param VerifyPage page
!{var outcome = page.outcome();}
@template.parts.frame(context = context, title = "Verify", content = @`
  <h1>Check a bundle or a checkpoint</h1>
  <p>This server does the checking, so use one that you trust. Nothing that you send here is kept.</p>
  @template.parts.problems(heading = "Nothing was checked", problems = page.problems())
  @if(outcome != null)
    <section class="card" id="result">
      <h2 class="signed ${outcome.tone()}">${outcome.found().title()}</h2>
      @template.parts.problems(heading = "Warnings", problems = outcome.warnings(), tone = "warn")
      <div class="hashes">${new TrustedHtml(null).body(outcome.found(), 3)}</div>
    </section>
  @endif
  <form class="card" id="verify" method="post" action="/verify" enctype="multipart/form-data">
    <div class="fields">
      @template.parts.file(id = "file", name = "file", label = "Bundle or checkpoint", hint = "A bundle is a zip, from an incident's page. With a checkpoint, this shows whether the ledger has only grown since it was signed.", problem = FieldProblems.of("file", page.problems()))
      @template.parts.inputs(inputs = page.inputs())
    </div>
    <button class="primary">Check</button>
  </form>
  <section class="card">
    <h2>This server's signature</h2>
    <dl><dt>Verifier key</dt><dd><code>${page.ownKey().toString()}</code></dd></dl>
    <p><a href="/verify/checkpoint">Download a signed checkpoint</a> of the ledger as it is now, and keep it. Any later change to these events can then be shown.</p>
  </section>
`)
