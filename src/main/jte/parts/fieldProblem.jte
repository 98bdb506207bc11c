@param String id
@param String problem
@if(!problem.isEmpty())
  <strong class="problem" id="${id}-problem">${problem}</strong>
@endif
