@import org.gridledger.app.bundle.BundleExport
@import org.gridledger.document.Cell
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@param PageContext context
@param BundleExport.Exported page
!{PageUrl incident = PageUrl.incident(page.incident());}
@template.parts.frame(context = context, title = "Bundle of " + page.incident(), content = @`
  <h1>Bundle of <a href="${incident.href()}">${page.incident()}</a></h1>
  <p>One signed file with the incident's events, a proof of each, the conclusions drawn from them, and its attached documents. Its reader can check it with no access to this ledger.</p>
  @template.parts.problems(heading = "Before you share it", problems = page.warnings(), tone = "warn")
  <section class="card">
    <dl>
      <dt>Events</dt><dd>${Cell.of(page.events()).text()}</dd>
      <dt>Read at ledger position</dt><dd>${Cell.of(page.position()).text()}</dd>
      <dt>Verifier key</dt><dd><code id="key">${page.verifierKey().toString()}</code></dd>
    </dl>
    <p>Give its reader the verifier key by another route than the bundle.</p>
    <p class="actions">
      <a class="button primary" href="${incident.under("bundle").under("zip").with("position", page.position()).href()}">Download the bundle</a>
      <a href="/verify">Check a bundle</a>
    </p>
  </section>
`)
