@import org.gridledger.commands.CommandTypes
@import org.gridledger.binding.Field
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.FormField
@import org.gridledger.web.pages.PageContext
@param PageContext context
@param String page
@template.parts.frame(context = context, title = "Record", content = @`
  <h1>Record an entry${page.isEmpty() ? "" : " for " + page}</h1>
  <p>To correct, dispute or retract an entry, start from its own page. For many entries at once, <a href="/upload">upload an incident log</a>.</p>
  <ul class="card listing columns">
    @for(var command : CommandTypes.all())
      <li>
        <a href="${PageUrl.of("record", command.name()).with("incident", page.isEmpty() || command.name().equals("open-incident") ? null : page).href()}">${FormField.labelOf(command.name())}</a>
        <span>${Field.docOf(command.type())}</span>
      </li>
    @endfor
  </ul>
`)
