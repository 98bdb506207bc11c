@import java.util.List
@import org.gridledger.text.Text
@param String heading
@param List<String> problems
@param String tone = "bad"
@if(!problems.isEmpty())
  <div class="notice ${tone}" role="alert">
    <strong class="signed">${heading}</strong>
    <ul>
      @for(String problem : problems)
        <li>${problem.matches("(?s)[a-z]+ .*") ? Text.capitalised(problem) : problem}</li>
      @endfor
    </ul>
  </div>
@endif
