// One student's marks, step by step.

#import "house.typ": *

#let data = loaded("data")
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

#let own-line(line) = block(breakable: false, spacing: 0pt, inset: (y: 3.5pt), stroke: (bottom: hairline), grid(
  columns: (6mm, 1fr, 62mm),
  column-gutter: 2.5mm,
  line.part + ")",
  code(breakable(line.text)),
  if line.steps == () { aside(say("no_step")) } else {
    line.steps.map(((label, status, lost)) => label + ": " + if lost { strong(status) } else { status }).join(linebreak())
  },
))

// finishing.py puts the picture where the link is. The marks stand beside their boxes.
#let scanned(notes) = {
  let (width, height) = (156mm, 156mm * 297 / 210)
  pagebreak(weak: true)
  subheading(say("own_page"))
  block(width: 100%, height: height, {
    link("picture", block(width: width, height: height, stroke: hairline))
    for note in notes {
      let stress = if note.lost { strong } else { x => x }
      place(top, dx: width + 2mm, dy: note.at * height - 1mm, box(width: 24mm, stress(note.text)))
    }
  })
}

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
  if task.lines != () { subheading(say("own_lines")) + task.lines.map(own-line).join() }
}

#data.pages.map(scanned).join()
