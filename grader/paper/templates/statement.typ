// A task as the student gets it.

#import "content.typ": *

#let givens(task) = {
  let is-long(given) = given.details != () or given.value.len() > 24
  let long = task.givens.filter(is-long)
  let short = task.givens.filter(given => not is-long(given))
  let cells(given) = (
    given.label,
    if given.symbol != none { chain(given.symbol) },
    if given.symbol != none { "=" },
    given.value.replace(" ", "\u{a0}"),
  )
  // A column that Typst need not measure takes half the time.
  let widest(givens) = calc.max(..givens.map(x => x.value.clusters().len())) * 0.56em + 5pt
  let half(givens) = grid(
    columns: (1fr, auto, 0.6em + 3pt, widest(givens)),
    align: (left, right, center, left).map(x => x + horizon),
    inset: (x, _) => (y: 3.4pt, left: (0pt, 6pt, 3pt, 3pt).at(x)),
    stroke: (top: hairline),
    ..givens.map(cells).flatten(),
  )
  let lines = long.map(x => (x.label, spaced((strong(stated(x)), ..x.details.map(chain)))))
  set text(size: 10pt)
  set par(leading: 0.45em)
  block(breakable: task.givens.len() > 30, above: 1.2em, width: 100%, {
    block(sticky: true, below: 0.6em, text(10.5pt, strong(say("givens"))))
    set block(spacing: 0pt)
    set par(spacing: 0pt)
    let wide = grid.with(inset: (y: 4.2pt), stroke: (top: hairline))
    wide(columns: (auto, 1fr), ..lines.map(((a, b)) => (pad(right: 1em, a), par(leading: 0.7em, b))).flatten())
    if short != () {
      grid(columns: (1fr, 1fr), gutter: 8mm, ..short.chunks(calc.ceil(short.len() / 2)).map(half))
    }
    if task.constants != () {
      wide(columns: 1fr, par(leading: 0.7em, spaced(task.constants.map(chain))))
    }
    line(length: 100%, stroke: hairline)
  })
}

#let tick-box((option, number)) = box(inset: (y: 1.5pt), {
  box(baseline: 1mm, link(number, box(width: 4.5mm, height: 4.5mm, stroke: rule)))
  h(0.55em)
  printed(option)
})

#let drawing-frame(field) = {
  let frame = field.frame
  let height = if frame == none { field.height * 1mm } else { frame.height * 1mm + 24mm }
  link(field.box, block(above: 2mm, width: 100%, height: height, stroke: rule, {
    if frame != none { align(center + horizon, drawing(frame)) }
  }))
}

// In the open form, the points are those of the part as a whole.
#let answer(field, form, sticky: false) = {
  let label = printed({
    field.label
    for note in field.notes { linebreak() + aside(spans(note)) }
  })
  let worth = if form == "guided" or field.kind == "by_hand" { printed(aside(say("few_points", field.points))) }
  let row(columns, ..cells) = grid(
    columns: (1fr, ..columns, 11mm),
    column-gutter: 2mm,
    align: horizon,
    label,
    ..cells,
    align(right, worth),
  )
  block(breakable: false, sticky: sticky, inset: (left: 7mm), spacing: 2.5mm, if field.kind == "number" {
    let answer-box = link(field.box, block(width: 100%, height: 10mm, stroke: rule))
    row((auto, 42mm, 16mm), printed[#chain(field.symbol) =], answer-box, if field.unit != "" { printed(field.unit) })
  } else if field.kind == "by_hand" {
    v(2mm)
    row(())
    drawing-frame(field)
  } else if field.kind == "theory" {
    v(2mm)
    row(())
    let cells = field.options.map(((text, number)) => (tick-box(("", number)), printed(spans(text))))
    block(above: 2.5mm, grid(columns: (9mm, 1fr), row-gutter: 2.5mm, align: horizon, ..cells.join()))
  } else {
    let boxes = field.options.map(tick-box)
    let widths = field.options.map(((option, _)) => option.clusters().len() + 6)
    if widths.sum() <= 34 {
      pad(y: 1.5mm, row((60mm,), spaced(boxes)))
    } else {
      let rows = calc.ceil(boxes.len() / calc.max(1, calc.quo(84, calc.max(..widths))))
      let columns = (1fr,) * calc.ceil(boxes.len() / rows)
      v(2mm)
      row(())
      block(above: 2.5mm, inset: (bottom: 1.5mm), grid(columns: columns, gutter: 2mm, ..boxes))
    }
  })
}

// The room may go on over the page, and takes what is left of its last one.
#let working(part) = {
  let title = printed(text(8pt, fill: grey)[#say("working") #part.letter)])
  block(breakable: false, above: 3.5mm, below: 0pt, block(below: 1.5mm, title) + room(part.room.box, 15mm))
  room(part.room.box, (part.room.height - 15) * 1mm)
  room(part.room.box, 1fr)
}

#let statement(number, task) = {
  task-banner(number, task)
  for items in task.text {
    // A long formula would tear a justified line apart.
    let is-plain(item) = type(item) == str or item.all(x => type(x) == str or not x.last())
    par(justify: items.all(is-plain), spans(items))
  }
  task.figures.map(picture).join()
  if task.givens + task.constants != () { givens(task) }
  task.tables.map(listing).join()
  for part in task.parts {
    part-heading(part, wrap: body => link("print", block(body)))
    // The few boxes of an open part stay on one page, or some would be overlooked.
    let boxes = part.fields.map(x => task.form == "open" and part.fields.len() < 9 and x.kind != "by_hand")
    for (i, field) in part.fields.enumerate() {
      answer(field, task.form, sticky: boxes.at(i) and boxes.at(i + 1, default: false))
    }
    if part.room != none { working(part) }
  }
}
