# The composer.
compose: {de: Prüfung zusammenstellen, en: Compose an exam}
compose.cover: {de: Deckblatt und Form, en: Cover and form}
compose.add: {de: Aufgabe hinzufügen, en: Add a task}
compose.up: {de: Nach oben, en: Move up}
compose.down: {de: Nach unten, en: Move down}
compose.marking: {de: Bewertung, en: Marking}
compose.summary: {de: Ihre Prüfung, en: Your exam}
compose.total: {de: Summe, en: Total}
compose.empty: {de: Wählen Sie eine Aufgabe., en: Choose a task.}
compose.update: {de: Neu berechnen, en: Work it out again}
compose.sheet: {de: Probeblatt, en: Sample sheet}
compose.solution: {de: Lösung dazu, en: Its solution}
compose.download: {de: Als Datei speichern, en: Save as a file}
compose.issue: {de: Weiter zur Teilnehmerliste, en: On to the roster}
compose.load: {de: Gespeicherte Prüfungsdatei öffnen, en: Open a saved exam file}
compose.ready:
  de: Die Prüfung ist zusammengestellt. Zum Ausgeben fehlt nur noch die Teilnehmerliste.
  en: The exam is composed. All that it needs to be issued is the roster.
compose.back: {de: Zurück zum Zusammenstellen, en: Back to composing}
compose.instead:
  de: Teilaufgaben, Punkte, Angaben und Strenge wählen Sie beim Zusammenstellen.
  en: To choose parts, points, givens and strictness, compose the exam.
compose.form.same: {de: wie die Prüfung, en: as the exam}
compose.form.guided: {de: "geführt: ein Feld je Schritt", en: "guided: a box for every step"}
compose.form.open: {de: "offen: Ergebnisse und Rechenweg", en: "open: results and working"}
compose.annex.none: {de: wie in den Aufgaben angegeben, en: as each task states}
compose.givens: {de: Angaben festlegen oder einschränken, en: Fix or narrow the givens}
compose.givens.hint:
  de: Ein Wert gilt für alle. Aus mehreren, getrennt durch Semikolon, wird gezogen. Wo nichts steht, zieht die Aufgabe selbst.
  en: One value holds for everybody. Several, with semicolons between them, are drawn from. Where there is none, the task draws its own.
compose.derived: {de: "passend gewählt, etwa {}", en: "chosen to fit, such as {}"}
compose.list: {de: "eine Liste wie {}", en: "a list like {}"}
compose.step_points.hint:
  de: Hat die Aufgabe eigene Punkte, teilen sich die übrigen Schritte den Rest.
  en: If the task has points of its own, the other steps share what is left.
compose.strictness.hint:
  de: Wo nichts steht, gilt das Bewertungsschema der Aufgabe. Dort zählen Folgefehler meist voll und Flüchtigkeitsfehler halb.
  en: Where there is no value, the task's rubric holds. Most give follow-through full points, and slips half.
compose.pass_percent.hint:
  de: Die Noten 4,0 bis 1,0 teilen sich den Bereich darüber gleichmäßig.
  en: The grades 4.0 to 1.0 share the range above it evenly.
compose.own_scale: {de: Eigener Notenschlüssel, en: A scale of your own}
compose.own_scale.hint:
  de: Je Zeile eine Note und der Prozentsatz, ab dem sie gilt. Die schlechteste beginnt bei 0.
  en: One grade to a line, with the percentage at which it begins. The worst begins at 0.
compose.own_scale.sample:
  de: "sehr gut: 85\ngut: 70\nausreichend: 45\nnicht bestanden: 0"
  en: "A: 85\nB: 70\nC: 45\nF: 0"
compose.percent: {de: erwartet wird eine Zahl von 0 bis 100, en: expected a number from 0 to 100}
compose.forecast: {de: Simulierte Studierende, en: Simulated students}
compose.ability:
  de: "je Aufgabe {} Denk- und {} Rechenfehler, {} % bearbeitet"
  en: "per task: errors of concept {}, slips {}, {} % attempted"

compose.key.title: {de: Titel, en: Title}
compose.key.name: {de: Name, en: Name}
compose.key.date: {de: Datum, en: Date}
compose.key.duration: {de: Dauer, en: Duration}
compose.key.groups: {de: Gruppen, en: Groups}
compose.key.instructions: {de: Hinweise, en: Instructions}
compose.key.attempts: {de: Versuche, en: Attempts}
compose.key.disputes_until: {de: Einsprüche bis, en: Disputes until}
compose.key.form: {de: Form, en: Form}
compose.key.annex: {de: Nationaler Anhang, en: National annex}
compose.key.tasks: {de: Aufgaben, en: Tasks}
compose.key.parts: {de: Teilaufgaben, en: Parts}
compose.key.steps: {de: Schritte, en: Steps}
compose.key.points: {de: Punkte, en: Points}
compose.key.bonus: {de: Bonusaufgabe, en: Bonus task}
compose.key.step_points: {de: Punkte einzelner Schritte, en: Points of single steps}
compose.key.givens: {de: Angaben, en: Givens}
compose.key.scale: {de: Notenschlüssel, en: Grade scale}
compose.key.pass_percent: {de: Bestanden ab, en: Pass from}
compose.key.strictness: {de: Strenge, en: Strictness}
compose.key.follow_through: {de: Ein Schritt mit Folgefehler erhält, en: A step that follows through earns}
compose.key.mistake: {de: Ein Schritt mit erkanntem Denkfehler erhält, en: A step with a named mistake earns}
compose.key.least_cost:
  de: Ein erkannter Denkfehler kostet von seiner Teilaufgabe mindestens
  en: Of its part, a named mistake costs at least
compose.key.unit: {de: Ein Schritt mit falscher Einheit oder Zehnerpotenz erhält, en: A step with a wrong unit or power of ten earns}
compose.key.sign: {de: Ein Schritt mit falschem Vorzeichen erhält, en: A step with the wrong sign earns}
compose.key.swapped_digits: {de: Ein Schritt mit Zahlendreher erhält, en: A step with swapped digits earns}

refused.too_many_tasks:
  de: "Hier lassen sich höchstens {} Aufgaben zusammenstellen."
  en: "At most {} tasks can be composed here."
theory.letters: {de: "Buchstaben, mit Komma", en: "letters, with commas"}
