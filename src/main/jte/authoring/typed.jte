@import org.gridledger.web.pages.HeldForm
@param HeldForm held
@if(!held.shown().isEmpty())
  <h2>What you typed</h2>
  <dl id="typed">
    @for(var field : held.shown().entrySet())
      <dt>${field.getKey()}</dt><dd class="verbatim">${field.getValue()}</dd>
    @endfor
  </dl>
@endif
