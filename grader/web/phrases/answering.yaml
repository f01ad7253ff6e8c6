# Working, drawing and hints.
part: {de: "Teil {}", en: "part {}"}
form: {de: Form der Aufgabe, en: Form of the task}
form.guided: {de: Schritt für Schritt, en: Step by step}
form.open: {de: "Offen, wie in der Klausur", en: "Open, as in the exam"}
check_part: {de: "Teil {}) prüfen", en: "Check part {})"}
reach: {de: "Aufgabenstellung zur Hand: {}", en: "Statement at hand: {}"}
reach.sketch: {de: Skizze, en: Sketch}
reach.text: {de: Text, en: Text}

working.how:
  de: "Schreiben Sie eine Rechnung je Zeile, mit Ihren eigenen Symbolen und mit Einheit, etwa „M\u00a0=\u00a012\u00a0·\u00a03,5\u00a0=\u00a042\u00a0kNm“. Nebenrechnungen kosten nichts."
  en: "Write one calculation to a line, in your own symbols and with its unit, such as “M\u00a0=\u00a012\u00a0·\u00a03.5\u00a0=\u00a042\u00a0kNm”. Side calculations cost nothing."
working.label: {de: "Rechenweg zu {})", en: "Working for {})"}
working.marked: {de: "Ihr Rechenweg zu {}), bewertet", en: "Your working for {}), marked"}
working.no_step: {de: kein bewerteter Schritt, en: no marked step}
working.earned: {de: "Teil {}): {} von {} Punkten", en: "Part {}): {} of {} points"}

editor.how:
  de: Tragen Sie die Ordinaten an den Enden jedes Stabs ein, bei einer Parabel auch in der Mitte. Ein leeres Ende ist null.
  en: Type the ordinates at the ends of each member, and for a parabola in the middle too. An empty end is zero.
editor.drag:
  de: Oder wählen Sie einen Stab in der Zeichnung und ziehen Sie an seinen Griffen; sie rasten auf Ihren eigenen Werten ein. Die Pfeiltasten ↑ ↓ ändern einen Wert.
  en: Or pick a member in the drawing and drag its handles, which snap to your own values. The arrow keys ↑ ↓ change a value.
editor.N: {de: Normalkraft N, en: Normal force N}
editor.V: {de: Querkraft V, en: Shear force V}
editor.M: {de: Biegemoment M, en: Bending moment M}
editor.sign.N: &any_sign
  de: Positive Werte liegen auf der gestrichelten Seite. Jede Vorzeichenregel gilt, wenn sie an allen Stäben dieselbe ist.
  en: Positive values lie on the dashed side. Any sign convention counts, if it is the same on all members.
editor.sign.V: *any_sign
editor.sign.M:
  de: Auf der Zugseite antragen. Positiv ist Zug auf der gestrichelten Seite.
  en: Draw it on the tension side. Positive is tension on the dashed side.
editor.head.member: {de: Stab, en: Member}
editor.head.start: {de: Anfang, en: Start}
editor.head.middle: {de: Mitte, en: Middle}
editor.head.end: {de: Ende, en: End}
editor.head.shape: {de: Form, en: Shape}
editor.middle: {de: Mitte, en: middle}
editor.curved: {de: krumm, en: curved}
editor.nothing: {de: Noch ist nichts gezeichnet., en: Nothing is drawn yet.}
editor.or_paper:
  de: Auf Papier gezeichnet? Dann vergleichen Sie selbst.
  en: Drawn on paper? Then compare it yourself.
as_drawn: {de: So wurde gezeichnet, en: As drawn}

hint: {de: Tipp, en: Hint}
hint.needs: {de: Sie brauchen, en: You need}
hint.needs.nothing: {de: Nur die Aufgabenstellung und die Norm., en: Only the statement and the standard.}
hint.formula: {de: Die Formel, en: The formula}
hint.numbers: {de: Mit den Zahlen, en: With the numbers put in}
hint.result: {de: Das Ergebnis, en: The result}
hint.statics: {de: Die Regeln, en: The rules}
hint.criteria: {de: Darauf kommt es an, en: What counts}
hint.model: {de: Musterlösung, en: Model answer}
hint.statics.rules:
  de: Beginnen Sie mit M. Es ist null in Gelenken, gerade ohne Last und eine Parabel unter einer Streckenlast. V ist die Steigung von M. N folgt aus dem Gleichgewicht an den Knoten.
  en: Begin with M. It is zero at hinges, straight where there is no load, and a parabola under a distributed load. V is the slope of M. N follows from the balance of the joints.
hint.next.formula: {de: Formel zeigen, en: Show the formula}
hint.next.numbers: {de: Zahlen einsetzen, en: Put the numbers in}
hint.next.result: {de: Ergebnis zeigen, en: Show the result}
hint.next.statics: {de: Regeln zeigen, en: Show the rules}
hint.next.criteria: {de: "Zeigen, worauf es ankommt", en: Show what counts}
hint.next.model: {de: Musterlösung zeigen, en: Show the model answer}
hint.costs: {de: "Das deckt auf: {}", en: "This reveals: {}"}
hint.none: {de: Ihrem Rechenweg fehlt hier kein Schritt., en: Your working lacks no step here.}
revealed: {de: aufgedeckt, en: revealed}
revealed.why:
  de: Dieser Schritt bringt keine Punkte mehr, die übrigen schon.
  en: This step earns no points now. The others still do.
total.revealed: {de: "{} aufgedeckt.", en: "{} revealed."}
total.ticked: {de: "Dazu {} von {} nach eigenem Vergleich.", en: "Another {} of {} by your own ticks."}
ticks: {de: "Haken Sie ab, was Ihre Lösung zeigt:", en: "Tick what your own answer shows:"}

progress.begun: {de: Begonnen, en: Begun}
progress.solution: {de: Lösung angesehen, en: solution seen}
progress.resume: {de: "Variante {} fortsetzen", en: "Resume variant {}"}
progress.suggestion: {de: Als Nächstes, en: Try next}
progress.recurs:
  de: "Hier kann ein Fehler wiederkehren, der Ihnen schon unterlaufen ist:"
  en: "A mistake that you have made can recur here:"
progress.weakest:
  de: Hier haben Sie bisher die meisten Punkte liegen lassen. Versuchen Sie es mit neuen Zahlen.
  en: This is where you have dropped the most points so far. Try it with fresh numbers.
progress.local: {de: Ihr Stand liegt nur in diesem Browser., en: Your progress is kept in this browser alone.}
progress.forget: {de: Stand löschen, en: Forget my progress}
progress.forget.confirm:
  de: Alle Übungsantworten und Ergebnisse in diesem Browser löschen?
  en: Delete all practice answers and results in this browser?
