// Formulas, paragraphs, figures, tables and givens of a task.

#import "house.typ": *

#let fonts = (serif, "New Computer Modern Math")

// The tree that formulas.py encodes.
#let formula(node) = {
  if type(node) != array { return if node != none { box(text(font: fonts, node.replace(" ", "\u{a0}"))) } }
  let (kind, ..parts) = node
  if kind == "row" {
    parts.map(formula).join()
  } else if kind == "letter" {
    box(text(font: serif, style: "italic", parts.first()))
  } else if kind == "scripts" {
    let (base, below, above) = parts.map(formula)
    // An italic letter leans into its exponent.
    math.attach(base, b: below, t: if above != none { h(0.12em) + above })
  } else if kind == "fraction" {
    math.frac(..parts.map(part => math.display(formula(part))))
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

#let run((style, words)) = {
  let words = if "i" in style { text(style: "italic", words) } else { words }
  if "_" in style {
    text(0.7em, baseline: 0.3em, words)
  } else if "^" in style {
    text(0.7em, baseline: -0.52em, "\u{200a}" + words)
  } else { words }
}

#let piece((node, wide, tall), room) = {
  if node.first() == "flat" { return box(text(font: fonts, node.slice(1).map(run).join())) }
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

// Looks like `ruled`, for cells of one line. A column is one paragraph, as Typst's time goes by
// the number of cells.
#let tight(heads, rows, aligned, across) = {
  let pitch = 0.66em + 7.6pt
  set text(top-edge: 0.66em)
  let column(i) = par(leading: 7.6pt, rows.map(row => row.at(i).replace(" ", "\u{a0}")).join("\n"))
  block({
    grid(
      columns: heads.len(),
      align: aligned,
      inset: (x: across, y: 3.8pt),
      stroke: (y: rule),
      ..heads,
      ..range(heads.len()).map(column),
    )
    for row in range(1, rows.len()) { place(bottom, dy: -row * pitch, line(length: 100%, stroke: hairline)) }
  })
}

// A long and narrow table is set in strips side by side.
#let listing(listed) = {
  let (count, rows) = (listed.heads.len(), listed.rows)
  let head-width(i) = listed.heads.at(i).map(x => if type(x) == str { x.len() } else { 6 }).sum(default: 0)
  let width(i) = calc.max(head-width(i), ..rows.map(row => row.at(i).clusters().len())) + 3
  let widths = range(count).map(width)
  let strips = calc.max(1, calc.min(calc.quo(96, widths.sum()), calc.quo(rows.len(), 6)))
  let length = calc.max(1, calc.ceil(rows.len() / strips))
  let aligned = listed.has_words.map(words => horizon + if words { left } else { right })
  let (heads, across) = (listed.heads.map(spans), if count > 7 { 4pt } else { 6pt })
  let is-small = length <= 32 and widths.sum() <= 110 and rows.all(row => "" not in row)
  let strip(rows) = if is-small { tight(heads, rows, aligned, across) } else {
    ruled(heads, rows.flatten(), columns: count, align: aligned, inset: (x: across, y: 3.8pt))
  }
  block(breakable: not is-small and length > 16, width: 100%, above: 1.2em, below: 1.2em, {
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
