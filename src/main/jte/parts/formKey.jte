@import org.gridledger.web.pages.CsrfGuard
@import org.gridledger.web.pages.PageContext
@param PageContext context
<input type="hidden" name="${CsrfGuard.FIELD}" value="${context.formKey()}">
