@import org.gridledger.document.Cell
@import org.gridledger.events.Amendment
@import org.gridledger.events.AttachmentEvent.DocumentAttached
@import org.gridledger.market.MarketTime
@import org.gridledger.projections.incident.log.EventView
@import org.gridledger.projections.incident.timeline.EntryStatus
@import org.gridledger.text.Text
@import org.gridledger.web.pages.FormField
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.browse.EventPage
@param PageContext context
@param EventPage page
!{EventView event = page.event();}
@template.parts.frame(context = context, title = "Event " + event.position(), content = @`
  <p class="eyebrow">Event #${event.position()} · ${FormField.labelOf(event.type())}</p>
  <h1 class="sentence">${event.summary()}</h1>
  @template.parts.position(position = page.proof().size(), address = PageUrl.event(event.position(), page.pin()))
  <nav class="actions" aria-label="This event">
    @for(String incident : page.incidents())
      <a class="button primary" href="${PageUrl.incident(incident).with("position", page.pin()).href()}">Go to ${incident}</a>
      <a class="button" href="${PageUrl.incident(incident).with("asOf", event.at()).with("position", page.pin()).href()}">Replay it at this moment</a>
    @endfor
    @if(event.data() instanceof DocumentAttached)
      <a class="button primary" href="${PageUrl.of("attachments", event.position()).href()}">Download the document</a>
    @endif
    @if(context.author() && event.status() == EntryStatus.STANDING)
      @for(String command : new String[] {"correct", "dispute", "retract"})
        <a class="button" href="${PageUrl.of("record", command).with("target", "#" + event.position()).with("incident", event.incident()).href()}">${FormField.labelOf(command)}</a>
      @endfor
    @endif
    @if(event.position() > 1)
      <a href="${page.href(event.position() - 1)}" rel="prev">Previous in the ledger</a>
    @endif
    @if(event.position() < page.proof().size())
      <a href="${page.href(event.position() + 1)}" rel="next">Next in the ledger</a>
    @endif
  </nav>
  @if(event.status() != EntryStatus.STANDING)
    <p class="notice bad"><strong class="signed">This event was ${Text.plain(event.status())}.</strong> It stays in the ledger, and no conclusion uses it.</p>
  @elseif(page.disputed())
    <p class="notice warn"><strong class="signed">This event is disputed.</strong> It still counts.</p>
  @endif

  <section class="card">
    <h2>Source</h2>
    <dl>
      <dt>Done or published</dt><dd>${event.when()}</dd>
      <dt>By</dt><dd>${event.actor() == null ? "not recorded" : event.actor()}</dd>
      <dt>Source</dt><dd>${event.source()}</dd>
      @if(page.cites() != null)
        <dt>It cites</dt><dd><a href="${page.href(page.cites().position())}">#${page.cites().position()} ${page.cites().summary()}</a></dd>
      @endif
      @if(event.origin() != null)
        <dt>File</dt><dd>${event.origin().file()}${event.origin().entry() == null ? "" : ", its entry " + event.origin().entry()}</dd>
        @for(var row : event.lines().entrySet())
          <dt>Line of ${row.getKey()}</dt><dd>${row.getValue()}</dd>
        @endfor
        @if(event.lines().isEmpty())
          <dt>${event.source().contains(event.origin().place()) ? "Line" : "Rows from line"}</dt><dd>${event.origin().line()}</dd>
        @endif
        <dt>The file's SHA-256</dt><dd><code>${event.origin().sha256()}</code></dd>
        @if(event.origin().warning() != null)
          <dt>Warning</dt><dd>${Text.sentence(event.origin().warning())}</dd>
        @endif
      @endif
      @if(event.note() != null)
        <dt>Note</dt><dd class="verbatim">${event.note()}</dd>
      @endif
      @if(event.id() != null)
        <dt>The author's id for it</dt><dd>${event.id()}</dd>
      @endif
      <dt>Entered in the ledger</dt><dd>${MarketTime.plain(event.recordedAt())}${event.submittedBy() == null ? "" : ", by " + event.submittedBy()}</dd>
    </dl>
  </section>

  <section class="card" id="amendments">
    <h2>Corrections and disputes</h2>
    @if(page.about() != null)
      <p>This ${event.data() instanceof Amendment ? "is about" : "replaces"} <a href="${page.href(page.about().position())}">#${page.about().position()}</a>: <bdi>${page.about().summary()}</bdi></p>
    @endif
    @if(page.since().isEmpty())
      <p>None is recorded against this event.</p>
    @endif
    <ul class="listing">
      @for(EventView later : page.since())
        <li>
          <a href="${page.href(later.position())}">#${later.position()} ${later.summary()}</a>
          <span>${later.when()} · ${later.source()}${later.status() == EntryStatus.STANDING ? "" : " · since " + Text.plain(later.status())}</span>
        </li>
      @endfor
    </ul>
  </section>

  <section class="card">
    <h2>What it says</h2>
    <dl>
      @for(var field : page.fields().entrySet())
        <dt><code>${field.getKey()}</code></dt><dd class="verbatim">${field.getValue()}</dd>
      @endfor
    </dl>
  </section>

  <section class="card">
    <h2>Its place in the ledger</h2>
    <p>The server has just checked that this event's bytes lead to the root below. To check that without trusting the
      server, take the signed bundle of an incident that rests on it, and have it <a href="/verify">verified</a> elsewhere.
      @for(String incident : page.incidents())
        <a href="${PageUrl.incident(incident).under("bundle").with("position", page.pin()).href()}">The bundle of ${incident}</a>.
      @endfor
    </p>
    <dl>
      <dt>The event's hash</dt><dd><code>${page.proof().leafHash().toString()}</code></dd>
      <dt>Root at position ${Cell.of(page.proof().size()).text()}</dt><dd><code>${page.proof().root().toString()}</code></dd>
    </dl>
  </section>
`)
