// A leaf of room for working, to be copied for all.

#import "house.typ": *

#let data = loaded("data")
#show: house.with(data.title, data.language)

#let blank(key, width) = [#say(key): #box(width: width, stroke: (bottom: rule))]
#let side = {
  block(spacing: 0pt, height: 14mm, align(bottom, pad(bottom: 4mm, {
    strong(say("extra"))
    h(1fr)
    blank("task", 20mm)
    h(6mm)
    blank("part", 20mm)
  })))
  room("1", 1fr)
}
#pages(coded: true, head: (id-line, none), foot: data.title, side + pagebreak() + side)
