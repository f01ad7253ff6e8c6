// The lecturer's report on an exam.

#import "house.typ": *

#let data = loaded("data")
#show: house.with(data.title, data.language, size: 10pt)
#show: pages.with(foot: dotted(data.title, data.subtitle))

#let listing(listed) = {
  let columns = listed.columns.clusters()
  set text(size: 9pt)
  block(above: 1.2em, below: 1.2em, breakable: listed.cells.len() > 12 * columns.len(), ruled(
    listed.heads.map(emph),
    listed.cells.map(breakable),
    columns: columns.map(x => if x in "wn" { 1fr } else { auto }),
    align: columns.map(x => if x in "rn" { right } else { left }),
    inset: (x: 4pt, y: 3.6pt),
  ))
}

#text(17pt, strong(data.title))

#text(12pt, data.subtitle)

#for (index, item) in data.blocks.enumerate() {
  if item.kind == "title" {
    if item.is_minor { subheading(item.text) } else { banner(item.text, "", size: 12pt) }
  } else if item.kind == "listing" {
    listing(item)
  } else if item.kind == "drawing" {
    block(above: 1.2em, below: 1.2em, width: 100%, align(center, drawing(item)))
  } else {
    let next = data.blocks.at(index + 1, default: (kind: "title", is_minor: false))
    block(sticky: next.kind != "title" or next.is_minor, item.text)
  }
}
