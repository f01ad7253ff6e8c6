// Formulas, paragraphs, figures, tables and givens of a task.

#import "house.typ": *

#let fonts = (serif, "New Computer Modern Math")

// The tree that formulas.py encodes.
#let formula(node) = {
  if type(node) != array { return if node != none { text(font: fonts, math.upright(node)) } }
  let (kind, ..parts) = node
  if kind == "row" {
    parts.map(formula).join()
  } else if kind == "letter" {
    text(font: serif, style: "italic", math.upright(parts.first()))
  } else if kind == "scripts" {
    let (base, below, above) = parts.map(formula)
    // An italic letter leans into its exponent.
    math.attach(base, b: below, t: if above != none { h(0.12em) + above })
  } else if kind == "fraction" {
    math.frac(..parts.map(part => math.inline(formula(part))))
  } else if kind == "root" {
    math.sqrt(formula(parts.first()))
  } else if kind == "barred" {
    math.overline(formula(("letter", parts.first())))
  } else if kind == "bracket" {
    math.stretch(symbol(parts.first()), size: if parts.last() { 2.3em } else { 1em })
  } else {
    let (open, close, inner) = parts
    math.lr([#symbol(open)#formula(inner)#symbol(close)])
  }
}

#let piece((node, wide, tall), room) = {
  let equation = {
    set par(leading: 0pt) if tall // or the formula reaches into the lines around it
    math.equation(math.display(formula(node)))
  }
  if wide { fitted(equation, room) } else { box(equation) }
}

// Pieces of a formula, between which the line may break.
#let chain(pieces, room: 135mm) = {
  let plain(x) = if "/" in x { box(x) } else { x } // no break within N/mm²
  pieces.map(x => if type(x) == str { plain(x) } else { piece(x, room) }).join(" ")
}

#let spans(items) = items.map(x => if type(x) == str { x } else { chain(x) }).join()
#let paragraphs(items) = items.map(spans).join(parbreak())

#let picture(figure) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, {
  set align(center)
  drawing(figure)
  block(above: 0.6em, aside(spans(figure.caption)))
})

// A long and narrow table is set in strips side by side.
#let listing(listed) = {
  let (count, rows) = (listed.heads.len(), listed.rows)
  let head-width(i) = listed.heads.at(i).map(x => if type(x) == str { x.len() } else { 6 }).sum(default: 0)
  let width(i) = calc.max(head-width(i), ..rows.map(row => row.at(i).clusters().len())) + 3
  let strips = calc.max(1, calc.min(calc.quo(96, range(count).map(width).sum()), calc.quo(rows.len(), 6)))
  let length = calc.max(1, calc.ceil(rows.len() / strips))
  let strip(rows) = ruled(
    listed.heads.map(spans),
    rows.flatten(),
    columns: count,
    align: listed.has_words.map(words => horizon + if words { left } else { right }),
    inset: (x: if count > 7 { 4pt } else { 6pt }, y: 3.8pt),
  )
  block(breakable: length > 16, width: 100%, above: 1.2em, below: 1.2em, {
    set align(center)
    block(sticky: true, below: 0.6em, aside(spans(listed.caption)))
    set text(size: if count > 10 { 0.75em } else { 0.92em })
    let parts = rows.chunks(length)
    grid(columns: calc.max(1, parts.len()), gutter: 5mm, ..parts.map(strip))
  })
}

#let stated(given) = if given.symbol == none { given.value } else [#chain(given.symbol) = #given.value]
#let spaced(items) = items.join(h(1.4em, weak: true) + sym.zws)

#let task-banner(number, task) = banner(
  if number == none { task.title } else [#say("task") #number: #task.title],
  points(task.points),
)

#let part-heading(part, wrap: x => x) = block(sticky: true, above: 1.7em, below: 1.1em, wrap(grid(
  columns: (1fr, 24mm),
  // The letter stands on the first line, which a formula may make tall.
  pad(left: 7mm, h(-7mm) + box(width: 7mm, strong(part.letter + ")")) + paragraphs(part.text)),
  align(right, if part.points != "0" { strong(points(part.points)) }),
)))
