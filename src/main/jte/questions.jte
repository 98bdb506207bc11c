@import java.util.List
@import org.gridledger.binding.Field
@import org.gridledger.queries.Question
@import org.gridledger.web.pages.Address
@import org.gridledger.web.pages.Visit
@import org.gridledger.web.pages.browse.QuestionPage
@param Visit visit
@param List<Question<?>> page
@template.parts.frame(visit = visit, title = "Questions", content = @`
  <h1>Questions that the ledger answers</h1>
  <ul class="card listing columns">
    @for(Question<?> question : page)
      <li>
        <a href="${Address.of("ask", question.verb()).href()}">${QuestionPage.titleOf(question)}</a>
        <span>${Field.docOf(question.query())}</span>
      </li>
    @endfor
  </ul>
`)
