# What the desk says of drafts and disputes.
collect.at_deadline: {de: Entwürfe bei Fristende abgeben, en: Hand in drafts at the deadline}
collect.now: {de: Alle Entwürfe jetzt übernehmen, en: Take over all drafts now}
collect.confirm:
  de: Alle Entwürfe übernehmen und bewerten? Wessen Frist noch läuft, bleibt unberührt.
  en: Take over and mark all drafts? Students whose time still runs are left alone.
collected.taken: {de: "Übernommene Entwürfe: {}", en: "Drafts taken over: {}"}
collected.still_writing:
  de: "Nicht übernommen, da die Frist noch läuft: {}"
  en: "Not taken over, as their time still runs: {}"
collected.handed_in_before:
  de: "Nicht übernommen, da der Entwurf eine eigene Abgabe ersetzen würde (er lässt sich auf der Seite der Person öffnen): {}"
  en: "Not taken over, as the draft would replace what they handed in (it can be opened on the student's page): {}"

tab.disputes: {de: Einsprüche, en: Disputes}
disputes.last_day: {de: "Einsprüche bis ({})", en: "Disputes until ({})"}
disputes.until: {de: "Studierende können bis {} Einspruch einlegen.", en: "Students can dispute marks until {}."}
disputes.none:
  de: Studierende können erst Einspruch einlegen, wenn eine Frist dafür gesetzt ist.
  en: Students can dispute marks only once a last date is set.
disputes.unreleased: {de: Dazu muss die Bewertung freigegeben sein., en: The marks must be released for that.}
disputes.waiting: {de: Offene Einsprüche, en: Open disputes}
disputes.done: {de: Kein Einspruch wartet auf eine Antwort., en: No dispute awaits an answer.}
disputes.your_answer: {de: Ihre Antwort an die Person, en: Your answer to the student}
disputes.new_points:
  de: "Neue Punkte, bis {} (leer: Die Bewertung bleibt)"
  en: "New points, up to {} (empty: the mark stays)"
disputes.answer: {de: Antworten, en: Send the answer}
disputes.answered: {de: Beantwortete Einsprüche, en: Answered disputes}
disputes.the_answer: {de: Antwort, en: Answer}
