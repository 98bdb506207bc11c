@import org.gridledger.web.pages.CsrfGuard
@import org.gridledger.web.pages.PageContext
@param PageContext visit
<input type="hidden" name="${CsrfGuard.FIELD}" value="${visit.formKey()}">
