@import org.gridledger.document.Cell
@import org.gridledger.events.AttachmentEvent.DocumentAttached
@import org.gridledger.importing.FileResult
@import org.gridledger.importing.LogChange
@import org.gridledger.text.Text
@import org.gridledger.web.pages.FieldProblems
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.authoring.UploadPage
@param PageContext context
@param UploadPage page
!{var summary = page.summary();}
@template.parts.frame(context = context, title = "Upload", content = @`
  <h1>Upload files</h1>
  <p>AEMO's tables and notices, bare or zipped, and incident logs. Each file is imported whole or not at all, and sending one again adds nothing.</p>
  @template.parts.problems(heading = "Refused", problems = page.refusals())
  @if(summary == null && !page.problems().isEmpty())
    <p>What you typed is kept below. A browser does not keep a file, so choose it again.</p>
  @endif
  @if(summary != null)
    <section class="card" id="result">
      <h2>${page.outcome(summary)}</h2>
      <div class="scroll" tabindex="0"><table>
        <thead><tr><th scope="col">File</th><th scope="col">Outcome</th><th scope="col" class="number">Added</th><th scope="col" class="number">Duplicates</th></tr></thead>
        <tbody>
        @for(FileResult file : summary.files())
          <tr>
            <td>${file.file()}</td>
            <td>${summary.dryRun() && file.outcome() == FileResult.Outcome.IMPORTED ? "checked" : Text.of(file.outcome())}</td>
            <td class="number">${Cell.of(file.added()).text()}</td>
            <td class="number">${Cell.of(file.duplicates()).text()}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @for(var count : summary.counts().entrySet())
        <p class="quiet">${Text.capitalised(count.getKey())}: ${Cell.of(count.getValue()).text()}</p>
      @endfor
      @if(!summary.dryRun() && summary.errors().isEmpty())
        <p>Go on to <a href="/">what deserves a look</a>, or to <a href="/#incidents">the incidents</a>.</p>
      @endif
    </section>
    @template.parts.problems(heading = "Warnings", problems = summary.warnings(), tone = "warn")
    @if(summary.changesInWords().isPresent())
      <section class="card" id="changes">
        <h2>${summary.changesInWords().get()}</h2>
        <div class="scroll" tabindex="0"><table>
          <thead><tr><th scope="col" class="number">Line</th><th scope="col">Change</th><th scope="col">Entry</th><th scope="col">What</th></tr></thead>
          <tbody>
          @for(LogChange change : summary.files().get(0).changes())
            <tr>
              <td class="number">${change.line()}</td>
              <td>${Text.of(change.change())}</td>
              <td>@if(change.target() != null)<a href="/events/${change.target()}">#${change.target()}</a>@endif</td>
              <td>${change.summary()}@for(var difference : change.differences())<br><b>${difference.inFull()}</b>@endfor</td>
            </tr>
          @endfor
          </tbody>
        </table></div>
      </section>
    @endif
    @if(page.preview() != null)
      <form class="card" id="confirm" method="post" action="/upload" enctype="multipart/form-data" data-unsaved="true">
        @template.parts.formKey(context = context)
        <input type="hidden" name="name" value="${page.preview().name()}">
        <input type="hidden" name="digest" value="${page.preview().digest()}">
        <input type="hidden" name="content" value="${page.preview().content()}">
        <div class="fields">
          <div class="field wide">
            <label for="confirmed-reason">Reason</label>
            <input type="text" id="confirmed-reason" name="reason" value="${page.preview().reason()}" required aria-invalid="${page.problems().isEmpty() ? null : "true"}" aria-describedby="${page.problems().isEmpty() ? null : "confirmed-reason-problem"}">
            @template.parts.fieldProblem(id = "confirmed-reason", problem = FieldProblems.of("reason", page.problems()))
          </div>
        </div>
        @template.parts.expired()
        <button class="primary">Record these changes</button>
      </form>
    @endif
  @endif
  <form class="card" id="upload" method="post" action="/upload" enctype="multipart/form-data" data-unsaved="false">
    @template.parts.formKey(context = context)
    <div class="fields">
      @template.parts.file(id = "files", name = "files", label = "Files", multiple = true, hint = "Up to " + Text.count(page.limitBytes(), "byte") + " at a time. An incident's page has its entries as a workbook, to edit and send back here with Update ticked.", problem = FieldProblems.of("files", page.problems()))
      @template.parts.inputs(inputs = page.inputs())
    </div>
    @template.parts.expired()
    <button class="primary">Upload</button>
  </form>
  <form class="card" id="attach" method="post" action="/upload/attachment" enctype="multipart/form-data" data-unsaved="false">
    <h2>Attach a document</h2>
    <p>An email, a determination or a picture is kept with its hash, and goes into the incident's bundle. To cite it in an entry, give its id as that entry's source. Without an id, it goes by its file's name.</p>
    @template.parts.formKey(context = context)
    <div class="fields">
      @template.parts.file(id = "document", name = "file", label = "Document", hint = "Any kind of file, of up to " + Text.megabytes(DocumentAttached.MAX_BYTES) + ". Anyone who can read the ledger can download it, and it cannot be removed.", problem = FieldProblems.of("file", page.problems()))
      @template.parts.inputs(inputs = page.attachmentInputs())
    </div>
    @template.parts.expired()
    <button class="primary">Attach</button>
  </form>
`)
