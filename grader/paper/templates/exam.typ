// A sheet, its worked solutions, or both for a preview.

#import "house.typ": *
#import "cover.typ": cover
#import "solution.typ": solution
#import "statement.typ": statement

#let data = loaded("data")
#show: house.with(data.title, data.language)

#let is-preview = data.statements != () and data.solutions != ()
#let group = dotted(
  if data.group != "" { say("group") + " " + data.group },
  if data.spare != 0 { say("spare", data.spare) },
)
#let variant(task) = if task.code != "" [#say("variant") #code(task.code)]

#let task-pages(tasks, layout, owner, coded: false) = for (number, task) in tasks.enumerate(start: 1) {
  let body = layout(if not is-preview { number }, task)
  pages(coded: coded, head: (owner, variant(task)), foot: data.title, body)
}

#if data.statements != () {
  let owner = dotted(if data.student == "" { id-line } else { who(data.student, data.name) }, group)
  // This page is kept if it makes their number even, so that the next sheet has a leaf of its own.
  let filler = pagebreak() + link("filler", block(height: 5mm, spacing: 0pt, aside(say("room")))) + room("1", 1fr)
  let layout(number, task) = statement(number, task) + if number == data.statements.len() { filler }
  if not is-preview { pages(coded: data.coded, foot: dotted(data.student, group), cover(data)) }
  task-pages(data.statements, layout, owner, coded: data.coded)
}

#let owner = dotted(strong(say("solution")), who(data.student, data.name), group)
#task-pages(data.solutions, solution, owner)
