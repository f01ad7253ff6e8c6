// The first page of a sheet.

#import "house.typ": *

#let identity(exam) = {
  let entry(key, value) = (
    say(key),
    grid.cell(stroke: (bottom: rule), text(13pt, strong(value))),
  )
  link("0", block(grid(
    columns: (34mm, 1fr),
    inset: (top: 0pt, bottom: 2mm),
    align: bottom,
    ..(("name", exam.name), ("student", exam.student), ("signature", ""))
      .map(((key, value)) => entry(key, box(height: 10mm) + value))
      .flatten(),
  )))
}

#let points-table(exam) = table(
  columns: (9mm, 1fr, auto, 18mm, 22mm),
  align: (center, left, left, right, center).map(x => x + horizon),
  stroke: rule,
  inset: (x: 6pt, y: 7.5pt),
  fill: (_, y) => if y == 0 { shade },
  table.header(
    table.cell(colspan: 2, align: left, say("task")),
    ..("variant", "points", "earned").map(say),
  ),
  ..for (index, task) in exam.statements.enumerate(start: 1) {
    (str(index), task.title, code(task.code), task.points, [])
  },
  table.cell(colspan: 3, align: right, strong(say("total"))), strong(exam.points), [],
  table.cell(colspan: 4, align: right, strong(say("grade"))), [],
)

#let advice(forms, is-named, is-coded) = {
  let keys = (
    "box",
    "digits",
    ..if "open" in forms { ("working", "lines") },
    if "guided" in forms { "carry" },
    "tick",
    "correct",
    "extra",
    if not is-named { "own" },
    if is-coded { "pen" },
  )
  subheading(say("how"))
  list(
    ..keys.filter(key => key != none).map(key => say("how." + key)),
    say("how.pages"),
  )
}

#let cover(exam) = {
  align(center, {
    text(21pt, strong(exam.title))
    let facts = ("date", "duration").filter(key => exam.at(key) != "")
    block(above: 1.3em, text(12pt, dotted(..facts.map(key => say(key) + ": " + exam.at(key)))))
    if exam.annex != "" { block(above: 0.9em, exam.annex) }
    if exam.group != "" {
      block(above: 1.2em, stroke: rule, inset: 7pt, text(15pt, strong[#say("group") #exam.group]))
    }
  })
  block(above: 5mm, identity(exam))
  block(above: 9mm, below: 8mm, points-table(exam))
  if exam.instructions != () {
    subheading(say("instructions"))
    list(..exam.instructions)
  }
  advice(exam.statements.map(task => task.form).dedup(), exam.student != "", exam.coded)
}
