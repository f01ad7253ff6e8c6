// What all documents share: the wording, the page, tables and figures.

#let loaded(name) = json(read(name + ".json", encoding: none).slice("//".len()))
#let words = loaded("words")

#let serif = "Libertinus Serif"
#let mono = "DejaVu Sans Mono"
#let grey = luma(85)
#let shade = luma(238)
#let rule = 0.6pt + black
#let hairline = 0.4pt + luma(165)

#let say(key, ..values) = {
  values.pos().fold(words.at(key), (text, value) => text.replace("{}", str(value), count: 1))
}

#let points(number) = say(if number == "1" { "one_point" } else { "many_points" }, number)
#let code(letters) = text(font: mono, size: 0.85em, letters)
#let aside(body) = text(size: 0.88em, fill: grey, body)
#let dotted(..items) = items.pos().filter(x => x not in ("", none)).join("  ·  ")

// Lets a long run of characters break anywhere, so that it stays in its column.
#let breakable(line, longest: 36) = {
  let split(run) = if run.len() < longest { run } else { run.clusters().join("\u{200b}") }
  line.split(" ").map(split).join(" ")
}

// The words of the figures' labels, for figures.py to take from this page.
#let lettering(runs) = page(width: 5000pt, height: auto, margin: 0pt, {
  set text(10pt, top-edge: 10pt, bottom-edge: 0pt, overhang: false)
  set par(leading: 10pt)
  set align(right)
  runs.map(((words, italic)) => if italic { text(style: "italic", words) } else { words }).join("\n")
})

#let house(title, language, size: 10.5pt, body) = {
  set document(title: title, date: none)
  set text(font: serif, size: size, lang: language)
  set par(leading: 0.58em, spacing: 0.8em)
  set page(paper: "a4", margin: (x: 20mm, top: 24mm, bottom: 20mm))
  set table(stroke: none, inset: (x: 6pt, y: 4.5pt))
  set list(spacing: 0.8em)
  // finishing.py sets the page numbers in these letters, and drops their page.
  page(say("page") + "0123456789")
  lettering(loaded("labels"))
  body
}

// A link to a number marks a box, and any other the print near boxes: see stamping.py.
#let printed(body) = link("print", box(body))
#let room(number, height) = link(number, block(width: 100%, height: height, spacing: 0pt))
#let id-line = [#say("student"): #box(baseline: 1mm, link("0", box(width: 60mm, height: 8mm, stroke: (bottom: rule))))]

#let margin-line(first, last) = text(9pt, grid(columns: (1fr, auto), gutter: 1em, align: bottom, first, last))

// A run of pages. Its head and foot stand on a page of their own before it, which finishing.py lays
// under the others. In the page's style, a name would keep Typst from reusing what it has laid out
// for the student before; and looking it up, or counting pages, would take a second pass.
// If the pages are `coded`, their corners stay free for the page codes.
#let pages(coded: false, head: none, foot: none, body) = {
  let between = pad.with(x: if coded { 14mm } else { 0mm })
  let number = link("number", box(width: 21mm, height: 6pt))
  set page(margin: (bottom: 24mm)) if coded
  page(
    header: if head != none {
      between(block(stroke: (bottom: hairline), inset: (bottom: 5pt), margin-line(..head)))
    },
    footer: between(margin-line(foot, number)),
    [],
  )
  body
  pagebreak(weak: true)
}

// The id, and as much of the name as a margin can take.
#let who(student, name) = {
  let letters = name.clusters()
  dotted(student, if letters.len() > 40 { letters.slice(0, 40).join() + "…" } else { name })
}

#let banner(title, trailing, size: 13pt) = block(
  sticky: true,
  above: 1.8em,
  below: 1em,
  stroke: (bottom: rule),
  inset: (bottom: 6pt),
  grid(columns: (1fr, auto), gutter: 1.5em, align: bottom, text(size, strong(title)), strong(trailing)),
)

#let subheading(title) = block(sticky: true, above: 1.4em, below: 0.8em, strong(title))

// Shrinks what is wider than the room for it.
#let fitted(body, room) = context {
  let factor = room / calc.max(measure(body).width, 1pt)
  box(if factor < 1 { scale(factor * 100%, reflow: true, body) } else { body })
}

// A table with rules above, below and under its head, which is repeated on each page.
#let ruled(heads, cells, ..options) = table(
  stroke: (_, y) => if y > 1 { (top: hairline) },
  ..options,
  table.header(table.hline(stroke: rule), ..heads, table.hline(stroke: rule)),
  ..cells,
  table.hline(stroke: rule),
)

#let drawing(figure) = {
  let size = (width: figure.width * 1mm, height: figure.height * 1mm)
  if "svg" in figure { image(bytes(figure.svg), format: "svg", ..size) } else { link(figure.link, block(..size)) }
}
