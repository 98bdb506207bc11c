@import org.gridledger.web.pages.HeldForm
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@param PageContext context
@param HeldForm held
<form class="card" id="held" method="post" action="${held.action()}" data-unsaved="true">
  @template.parts.formKey(context = context)
  @template.parts.hidden(kept = new PageUrl(held.action(), held.fields()))
  <button class="primary">Send it now, as ${context.caller().name()}</button>
  @template.authoring.typed(held = held)
</form>
