@import java.util.List
@import org.gridledger.web.pages.FormField
@param List<FormField> inputs
@for(FormField input : inputs)
  !{String id = "field-" + input.name(); String hint = input.hint().isEmpty() ? null : id + "-hint"; String invalid = input.problem().isEmpty() ? null : "true"; String described = invalid == null ? hint : id + "-problem";}
  <div class="field ${input.control() == FormField.Control.PROSE ? "wide" : ""}">
    @if(input.control() == FormField.Control.TICK)
      <label><input type="checkbox" id="${id}" name="${input.name()}" value="true" checked="${!input.value().isEmpty()}" aria-describedby="${described}" aria-invalid="${invalid}"> ${input.label()}</label>
    @else
      <label for="${id}">${input.label()}@if(!input.required()) <span class="quiet">(optional)</span>@endif</label>
      @if(input.control() == FormField.Control.CHOICE)
        <select id="${id}" name="${input.name()}" required="${input.required()}" aria-describedby="${described}" aria-invalid="${invalid}">
          <option value=""></option>
          @for(String choice : input.choices())
            <option value="${choice}" selected="${choice.equals(input.value())}">${choice.replace('-', ' ')}</option>
          @endfor
        </select>
      @elseif(input.control() == FormField.Control.PROSE)
        <textarea id="${id}" name="${input.name()}" rows="3" required="${input.required()}" aria-describedby="${described}" aria-invalid="${invalid}">${input.value()}</textarea>
      @else
        <input id="${id}" name="${input.name()}" value="${input.value()}" required="${input.required()}" aria-describedby="${described}" aria-invalid="${invalid}">
      @endif
    @endif
    @template.parts.fieldProblem(id = id, problem = input.problem())
    @if(hint != null)
      <small id="${hint}">${input.hint()}</small>
    @endif
  </div>
@endfor
