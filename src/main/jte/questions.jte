@import java.util.List
@import org.gridledger.binding.Field
@import org.gridledger.queries.QueryDefinition
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.browse.QuestionPage
@param PageContext context
@param List<QueryDefinition<?>> page
@template.parts.frame(context = context, title = "Questions", content = @`
  <h1>Questions that the ledger answers</h1>
  <ul class="card listing columns">
    @for(QueryDefinition<?> question : page)
      <li>
        <a href="${PageUrl.of("ask", question.verb()).href()}">${QuestionPage.titleOf(question)}</a>
        <span>${Field.docOf(question.query())}</span>
      </li>
    @endfor
  </ul>
`)
