// A task's worked solution.

#import "content.typ": *

#let step-heading(label, clause, worth) = block(sticky: true, above: 1.35em, below: 0.75em, {
  text(weight: "semibold", label)
  if clause != "" { h(0.9em) + box(aside(clause)) }
  h(1fr)
  box(inset: (left: 1em), say("few_points", worth))
})

#let criterion((wording, worth)) = grid(
  columns: (4mm, 1fr, 15mm),
  "–", spans(wording), align(right, aside(say("few_points", worth))),
)

#let calculation(pieces, result) = par(hanging-indent: 6mm, {
  let (..work, last) = pieces
  let is-result = type(last) == str and last.replace("\u{a0}", " ") in ("", "= ", "→ ").map(x => x + result)
  if work != () { chain(work, room: 156mm) + " " }
  text(weight: if is-result { "semibold" } else { "regular" }, chain((last,), room: 156mm))
})

#let worked(step) = {
  step-heading(step.label, step.clause, step.points)
  // A figure explains the lines, and so stands on one page with the heading and the first of them.
  if step.why != () { block(sticky: step.lines != (), paragraphs(step.why)) }
  for figure in step.figures { block(sticky: true, width: 100%, picture(figure)) }
  step.lines.map(line => calculation(line, step.result)).join()
  for (route, result) in step.routes { par(aside[#say("route"): #result (#route)]) }
  paragraphs(step.answer)
  step.criteria.map(criterion).join()
  step.tables.map(listing).join()
}

// The steps are indented by the page's margin: a padded block is laid out anew for each page.
#let solution(number, task) = {
  set page(margin: (left: 27mm))
  let out = pad.with(left: -7mm)
  let given(x) = if x.symbol == none [#x.label: #x.value] else { stated(x) }
  out({
    task-banner(number, task)
    if task.givens != () {
    block(fill: shade, inset: 7pt, width: 100%, text(9.5pt, spaced(task.givens.map(x => box(given(x))))))
  }
  })
  for part in task.parts {
    part-heading(part, wrap: out)
    part.steps.map(worked).join()
  }
  task.tables.map(listing).join()
  task.figures.map(picture).join()
}
