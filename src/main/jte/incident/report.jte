@import org.gridledger.web.pages.FieldProblems
@import org.gridledger.web.pages.PageContext
@import org.gridledger.web.pages.PageUrl
@import org.gridledger.web.pages.incident.ReportPage
@param PageContext context
@param ReportPage page
!{PageUrl incident = PageUrl.incident(page.incident());}
@template.parts.frame(context = context, title = "Word report of " + page.incident(), content = @`
  <h1>Word report of <a href="${incident.href()}">${page.incident()}</a></h1>
  @template.parts.problems(heading = "No report was made", problems = page.problems())
  <form class="card" id="report" method="post" action="${incident.under("report").path()}" enctype="multipart/form-data">
    <div class="fields">
      @template.parts.file(id = "template", name = "template", label = "Template", required = false, hint = "A .docx or .dotx, whose styles, cover, headers and footers are kept. The report goes at a paragraph that says {{report}}, or else at the end. The server does not keep it.", problem = FieldProblems.of("template", page.problems()))
      @template.parts.inputs(inputs = page.inputs())
    </div>
    <button class="primary">Download the report</button>
  </form>
`)
