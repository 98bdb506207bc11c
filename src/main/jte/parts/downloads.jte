@import gg.jte.Content
@import java.util.List
@import org.gridledger.report.files.FileType
@import org.gridledger.web.pages.PageUrl
@param String what
@param PageUrl address
@param List<FileType> outputs
@param Content more = null
<span class="downloads" role="group" aria-label="${what}">
  <strong>${what}</strong>
  @for(FileType output : outputs)
    <a href="${address.under(output.extension()).href()}">${output == FileType.DOCX ? "Word" : output == FileType.XLSX ? "Excel" : output == FileType.MD ? "Markdown" : output.name()}</a>
  @endfor
  ${more}
</span>
