// One student's marks, step by step.

#import "house.typ": *

#let data = json("data.json")
#show: house.with(data.title, data.language, size: 10pt)
#show: pages.with(head: (who(data.student, data.name), say("feedback")), foot: data.title)

#let step-row(label, typed, read-as, status, worth) = grid(
  columns: (1fr, 31mm, 23mm, 27mm, 17mm),
  column-gutter: 2.5mm,
  label, typed, read-as, status, align(right, worth),
)

#let marked(step) = block(
  breakable: false,
  spacing: 0pt,
  inset: (y: 4.5pt),
  stroke: (bottom: hairline),
  {
    let stress = if step.lost { strong } else { x => x }
    let worth = stress[#step.points / #step.max_points]
    step-row(step.label, code(breakable(step.typed, longest: 17)), breakable(step.read_as, longest: 14), stress(step.status), worth)
    let comment = (if step.by_marker { say("by_marker") }, breakable(step.comment))
    let comment = comment.filter(x => x not in ("", none)).join(": ")
    if comment != none { block(above: 0.55em, inset: (left: 4mm, right: 16mm), aside(comment)) }
    if step.due != "" { block(above: 0.55em, inset: (left: 4mm, right: 16mm), text(0.9em, step.due)) }
  },
)

#text(17pt, strong(data.title))

#text(12pt, dotted(data.name, say("student") + " " + data.student))

#let sums(part) = (part.points, ..if data.pending != "" { (part.pending,) }, part.max_points)
#let heads = ("earned", ..if data.pending != "" { ("still_open",) }, "possible")
#block(above: 1.4em, ruled(
  ("task", ..heads).map(key => say(key)),
  (
    ..for (number, task) in data.tasks.enumerate(start: 1) { ([#number #h(0.5em) #task.title], ..sums(task)) },
    ..(say("total"), ..sums(data)).map(strong),
  ),
  columns: (1fr, ..heads.map(_ => 23mm)),
  align: (x, _) => if x == 0 { left } else { right },
))

#if data.grade != "" {
  block(above: 1.2em, text(13pt)[*#say("grade"): #data.grade* #if data.provisional [(#say("provisional"))]])
}
#if data.pending != "" { aside(say("pending_note")) }

#for (number, task) in data.tasks.enumerate(start: 1) {
  banner([#say("task") #number: #task.title], say("out_of", task.points, task.max_points), size: 11.5pt)
  if task.code != "" { block(sticky: true, above: 0pt, aside[#say("variant") #code(task.code)]) }
  let heads = ("step", "typed", "read_as", "status", "points").map(key => emph(say(key)))
  block(sticky: true, below: 0pt, inset: (bottom: 4.5pt), stroke: (bottom: hairline), step-row(..heads))
  task.steps.map(marked).join()
}
