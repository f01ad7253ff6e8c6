# The words on sheets, solutions and feedback. {} stands for a number or a name, in order.
student: {de: Matrikelnummer, en: Student ID}
name: {de: Name, en: Name}
group: {de: Gruppe, en: Group}
date: {de: Datum, en: Date}
duration: {de: Bearbeitungszeit, en: Time allowed}
signature: {de: Unterschrift, en: Signature}
task: {de: Aufgabe, en: Task}
variant: {de: Variante, en: Variant}
points: {de: Punkte, en: Points}
one_point: {de: "{} Punkt", en: "{} point"}
many_points: {de: "{} Punkte", en: "{} points"}
few_points: {de: "{} P.", en: "{} pt"}
earned: {de: Erreicht, en: Earned}
total: {de: Summe, en: Total}
grade: {de: Note, en: Grade}
page: {de: "Seite {} von {}", en: "Page {} of {}"}
instructions: {de: Hinweise, en: Instructions}
how: {de: So tragen Sie Ihre Ergebnisse ein, en: How to write your answers}
how.box:
  de: Schreiben Sie in jedes Kästchen genau einen Wert, in der Einheit, die dahinter steht. Rechnen Sie in einer anderen Einheit, so schreiben Sie diese dazu.
  en: Write exactly one value in each box, in the unit printed after it. If you work in another unit, write that unit in the box too.
how.digits:
  de: Geben Sie mindestens drei gültige Ziffern an, mit Dezimalkomma und ohne Tausenderpunkt, zum Beispiel 1250 oder 0,0417.
  en: Give at least three significant digits, with a decimal point and no thousands separator, for example 1250 or 0.0417.
how.carry:
  de: Füllen Sie auch die Kästchen für Zwischenergebnisse aus. Nur so lassen sich Folgefehler erkennen und anrechnen.
  en: Fill in the boxes for intermediate results too. Only then can an error be followed through and later steps be credited.
how.working:
  de: Schreiben Sie Ihren Rechenweg in das karierte Feld der Teilaufgabe und nur die Ergebnisse in die Kästchen. Den Weg und die Formelzeichen wählen Sie selbst.
  en: Write your working in the squared field of its part, and only the results in the boxes. The way and the symbols are your own choice.
how.lines:
  de: Ein richtiges Ergebnis zählt auch für die Schritte dorthin. Bei einem falschen zählt der Rechenweg, und ein Fehler kostet nur einmal. Schreiben Sie deshalb jede Rechnung in eine eigene Zeile, mit Ergebnis und Einheit.
  en: A right result also earns the steps that lead to it. With a wrong one your working counts, and an error costs only once. So give each calculation a line of its own, with its result and unit.
how.tick:
  de: Kreuzen Sie bei Nachweisen und Auswahlfragen genau ein Feld an. Ein Kreuz zählt nur zusammen mit der Rechnung dazu.
  en: For a verdict or a choice, tick exactly one box. A tick counts only with the work behind it.
how.correct:
  de: Streichen Sie Ungültiges deutlich durch und schreiben Sie den neuen Wert daneben. Ein falsches Kreuz nehmen Sie zurück, indem Sie das Feld ganz ausmalen.
  en: Cross out clearly what is not to count, and write the new value beside it. To take back a tick, fill its box in completely.
how.extra:
  de: Reicht der Platz nicht, so bitten Sie um ein Zusatzblatt und tragen dort Matrikelnummer, Aufgabe und Teil ein.
  en: If you need more room, ask for an extra sheet, and write your student ID, the task and the part on it.
how.own:
  de: Schreiben Sie Ihre Matrikelnummer oben auf jede Seite.
  en: Write your student ID at the top of every page.
how.pen:
  de: Der Bogen wird eingescannt. Schreiben Sie schwarz oder dunkelblau, nicht mit Bleistift, und lassen Sie die Codes in den Ecken frei.
  en: The sheet will be scanned. Write in black or dark blue, not in pencil, and keep the codes in the corners clear.
how.pages:
  de: Prüfen Sie vor Beginn, ob Ihr Bogen alle Seiten hat. Ihre Anzahl steht unten rechts.
  en: Before you begin, check that your sheet has all its pages. Their number is at the bottom right.
givens: {de: Gegeben, en: Given}
working: {de: Rechenweg, en: Working}
extra: {de: Zusatzblatt, en: Extra sheet}
part: {de: Teil, en: Part}
spare: {de: "Reservebogen {}", en: "Spare sheet {}"}
room: {de: Platz für Nebenrechnungen, en: Room for working}

solution: {de: Musterlösung, en: Worked solution}
route: {de: Ebenfalls richtig, en: Also correct}

feedback: {de: Rückmeldung zur Bewertung, en: Feedback on your marks}
step: {de: Schritt, en: Step}
typed: {de: Ihre Antwort, en: Your answer}
read_as: {de: Gelesen als, en: Read as}
status: {de: Bewertung, en: Mark}
pending: {de: noch offen, en: pending}
possible: {de: Möglich, en: Possible}
still_open: {de: Noch offen, en: Pending}
out_of: {de: "{} von {} Punkten", en: "{} of {} points"}
by_marker: {de: Von Hand bewertet, en: Marked by hand}
own_lines: {de: Ihr Rechenweg, en: Your working}
no_step: {de: kein bewerteter Schritt, en: no marked step}
own_page: {de: Ihre Seite mit den Punkten, en: Your page with its points}
provisional: {de: vorläufig, en: provisional}
pending_note:
  de: Offene Punkte werden noch von Hand bewertet und sind in den erreichten Punkten nicht enthalten.
  en: Pending points have yet to be marked by hand, and are not part of the points earned.
