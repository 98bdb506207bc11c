@import org.gridledger.binding.Field
@import org.gridledger.market.MarketTime
@import org.gridledger.projections.incident.log.EventsView
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.TrustedHtml
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.browse.QuestionPage
@param PageContext context
@param QuestionPage page
!{var answered = page.answered(); String title = answered == null ? QuestionPage.titleOf(page.question()) : answered.document().title();}
@template.parts.frame(context = context, title = title, content = @`
  <p class="eyebrow">${Field.docOf(page.question().query())}</p>
  <h1>${title}</h1>
  @template.parts.problems(heading = "This cannot be answered", problems = page.problems())
  @if(answered != null)
    @template.parts.position(position = answered.view().position(), address = page.address())
    @if(answered.lookback().asOf() != null)
      <p class="notice plain"><strong>As known at ${MarketTime.plain(answered.lookback().asOf())}.</strong> ${answered.lookback().strict() ? "Later events, corrections and retractions are" : "Later events are"} left out.</p>
      @for(String warning : answered.answer().warnings())
        <p class="notice bad">${warning}</p>
      @endfor
    @endif
    <section class="card" data-question="${page.question().verb()}" id="answer" aria-label="The answer">
      ${new TrustedHtml(answered.lookback().position(), page.address()).body(answered.document(), 2, QuestionPage.MAX_ROWS, page.address().with("position", answered.view().position()).under("xlsx").href())}
    </section>
    <nav class="actions" aria-label="This answer">
      @if(answered.view() instanceof EventsView events && events.next() != null)
        <a class="button primary" rel="next" href="${page.address().with("after", events.next()).href()}">Later events</a>
      @endif
      @template.parts.downloads(what = "Download", address = page.address().with("position", answered.view().position()), outputs = QuestionPage.OUTPUTS)
      @if(page.typed().containsKey("incident"))
        <a href="${PageUrl.incident(page.typed().get("incident").strip()).with("asOf", answered.lookback().asOf()).with("strict", answered.lookback().strict() ? true : null).with("position", answered.lookback().position()).href()}">Go to the incident</a>
      @endif
    </nav>
  @endif
  <form class="card control" action="${page.address().path()}">
    <h2>${answered == null ? "Ask" : "Ask again"}</h2>
    <div class="fields">
      @template.parts.inputs(inputs = page.inputs())
      @template.parts.inputs(inputs = page.lookback())
    </div>
    <button class="primary">Answer</button>
  </form>
`)
