@import org.gridledger.web.pages.HeldForm
@param String next
@param HeldForm held
<form class="card" method="post" action="/sign-in" data-unsaved="${held == null ? null : "true"}">
  <input type="hidden" name="next" value="${next}">
  <div class="fields">
    <div class="field wide">
      <label for="token">Token</label>
      <input type="password" id="token" name="token" required autocomplete="off" aria-describedby="token-hint">
      <small id="token-hint">Whoever runs this server can give you one, or your organisation's identity provider can.</small>
    </div>
  </div>
  <button class="primary">Sign in</button>
  @if(held != null)
    <input type="hidden" name="held" value="${held.encoded()}">
    @template.authoring.typed(held = held)
  @endif
</form>
