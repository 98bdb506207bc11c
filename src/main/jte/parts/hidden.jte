@import org.gridledger.web.pages.PageUrl
@param PageUrl kept
<%-- Carries an address's parameters through a form. --%>
@for(var parameter : kept.parameters().entrySet())
  <input type="hidden" name="${parameter.getKey()}" value="${parameter.getValue()}">
@endfor
