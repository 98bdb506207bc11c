@param String id
@param String name
@param String label
@param String hint
@param String problem = ""
@param boolean multiple = false
@param boolean required = true
<div class="field wide">
  <label for="${id}">${label}@if(!required) <span class="quiet">(optional)</span>@endif</label>
  <input type="file" id="${id}" name="${name}" multiple="${multiple}" required="${required}" aria-describedby="${id + (problem.isEmpty() ? "-hint" : "-problem")}" aria-invalid="${problem.isEmpty() ? null : "true"}">
  @template.parts.fieldProblem(id = id, problem = problem)
  <small id="${id}-hint">${hint}</small>
</div>
