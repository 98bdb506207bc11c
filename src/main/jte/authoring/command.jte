@import org.gridledger.commands.CommandTypes
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.FormField
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.authoring.CommandForm
@param PageContext context
@param CommandForm page
!{PageUrl here = PageUrl.of("record", page.type().name());}
@template.parts.frame(context = context, title = page.title(), content = @`
  <h1>${page.title()}</h1>
  <p>${page.doc()}</p>
  @template.parts.problems(heading = "Nothing was recorded", problems = page.problems())
  @if(page.corrects())
    <form class="card inline" action="${here.path()}">
      <label>Replace entry <input name="target" required value="${page.typed().get("target")}"></label>
      <label>with
        <select name="replacement.command">
          <option value="">one of its own kind</option>
          @for(var command : CommandTypes.all())
            <option value="${command.name()}" selected="${command.name().equals(page.replacedBy())}">${FormField.labelOf(command.name())}</option>
          @endfor
        </select>
      </label>
      <button>Fill in the form</button>
    </form>
    @if(page.replacedBy().isEmpty() && page.typed().containsKey("target"))
      <p>Either there is no such entry, or no command records one of its kind, as with most of AEMO's tables. Choose the command to replace it with, or retract it instead.</p>
    @endif
  @endif
  @if(!page.corrects() || !page.replacedBy().isEmpty())
    <form class="card" id="command" method="post" action="${here.path()}" data-unsaved="${"" + context.posted()}">
      @template.parts.formKey(context = context)
      <div class="fields">
        @template.parts.inputs(inputs = page.inputs())
      </div>
      @if(page.corrects())
        @template.parts.hidden(kept = here.with("incident", page.typed().get("incident")).with("inherit", "no"))
        <input type="hidden" name="replacement.command" value="${page.replacedBy()}">
        <fieldset class="fields">
          <legend>The entry as it should have been</legend>
          @template.parts.inputs(inputs = page.replacement())
        </fieldset>
        <p class="quiet">What the entry holds beyond these fields, such as an imported price's status or a notice's text, is kept.</p>
      @endif
      <fieldset class="fields">
        <legend>Where this ${page.corrects() ? "correction " : ""}comes from</legend>
        @template.parts.inputs(inputs = page.provenance())
      </fieldset>
      <button class="primary">Record</button>
      <small>It is kept for good, under your name. It can be corrected or retracted later, but not removed.</small>
    </form>
  @endif
`)
