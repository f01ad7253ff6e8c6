# What every visitor reads. Each {} is filled in, in order.
skip: {de: Zum Inhalt, en: Skip to the content}
site: {de: Stahlbau nach Eurocode 3, en: Steel design to Eurocode 3}
navigation: {de: Hauptnavigation, en: Main navigation}
practice: {de: Üben, en: Practice}
desk: {de: Für Lehrende, en: For lecturers}
point: {de: "{}\u00a0Punkt", en: "{}\u00a0point"}
points: {de: "{}\u00a0Punkte", en: "{}\u00a0points"}
points_of: {de: "{} von {} Punkten", en: "{} of {} points"}
moment: {de: "%d.%m.%Y, %H:%M:%S %Z", en: "%Y-%m-%d, %H:%M:%S %Z"}
answer: {de: Antwort, en: Answer}
offline:
  de: Der Server antwortet nicht. Ihre Eingaben stehen noch hier; versuchen Sie es gleich noch einmal.
  en: The server is not answering. What you typed is still here; try again in a moment.

catalogue.title: {de: Klausuraufgaben zum Üben, en: Exam tasks for practice}
catalogue.lead:
  de: Jede Aufgabe gibt es mit immer neuen Zahlen. Bewertet wird wie in der Klausur, mit Folgefehlern. Sie brauchen kein Konto, und der Server speichert nichts.
  en: Each task comes with fresh numbers every time, and is marked as in the exam, with follow-through. You need no account, and the server stores nothing.
catalogue.empty: {de: Zurzeit ist keine Aufgabe zum Üben freigegeben., en: No task is open for practice at the moment.}
catalogue.steps: {de: "{} Schritte", en: "{} steps"}
family.frame: {de: Rahmen nach Theorie II. Ordnung, en: Second-order frames}
family.fatigue: {de: Ermüdung, en: Fatigue}
family.ltb: {de: Biegedrillknicken, en: Lateral-torsional buckling}
family.joint: {de: Anschlüsse und Bauteile, en: Joints and members}
family.other: {de: Weitere Aufgaben, en: More tasks}

variant: {de: "Variante {}", en: "Variant {}"}
new_variant: {de: Neue Variante, en: New variant}
statement: {de: Aufgabenstellung, en: Statement}
givens: {de: Angaben, en: Givens}
constants: {de: Weitere Werte, en: Further values}
your_answers: {de: Ihre Antworten, en: Your answers}
how_to_type:
  de: Komma oder Punkt, mit oder ohne Einheit. Eine Zahl ohne Einheit gilt in der Einheit des Feldes.
  en: Use a point or a comma, with or without a unit. A bare number is read in the unit of its field.
in_unit: {de: "in {}", en: "in {}"}
read_as: {de: "Gelesen als {}", en: "Read as {}"}
read_unit:
  de: "Gelesen als {}. Diese Einheit passt nicht zur Größe."
  en: "Read as {}. This unit does not fit the quantity."
read_two_ways:
  de: "Mehrdeutig: {} oder {}. Mit einer Nachkommastelle mehr oder ohne Tausenderzeichen ist es eindeutig."
  en: "Ambiguous: {} or {}. One more decimal, or no thousands separator, makes it clear."
check: {de: Prüfen, en: Check}
check_all: {de: Alles prüfen, en: Check all}
on_paper: {de: Auf Papier lösen und selbst vergleichen., en: "Do this on paper, then compare."}
model_answer: {de: Musterlösung, en: Model answer}
self_marked: {de: "Dazu {} zum Selbstvergleich.", en: "Another {} to mark yourself."}
solution: {de: Lösungsweg, en: Worked solution}
back_to_task: {de: Zurück zur Aufgabe, en: Back to the task}
solution.beside: {de: Lösungsweg neben meinen Antworten, en: Solution beside my answers}
first_error: {de: Erster Fehler, en: First error}
also_valid: {de: Ebenfalls richtig, en: Also valid}

refused.title: {de: Das hat nicht geklappt, en: That did not work}
refused.home: {de: Zu den Aufgaben, en: To the tasks}
refused.back: {de: Zurück, en: Back}
refused.store:
  de: Die Datenbank ist gerade nicht erreichbar. Bitte versuchen Sie es gleich noch einmal.
  en: The database cannot be reached at the moment. Please try again shortly.
refused.not_found: {de: Diese Seite gibt es nicht., en: There is no such page.}
refused.bad_form:
  de: Das Formular enthält Zeichen, die kein Text sind.
  en: The form holds characters that are not text.
refused.task_unknown: {de: "Die Aufgabe „{}“ gibt es nicht.", en: "There is no task “{}”."}
refused.task_closed:
  de: Die Aufgabe {} ist zurzeit für das Üben gesperrt.
  en: The task {} is closed to practice at the moment.
refused.task_broken:
  de: Die Aufgabe {} ist fehlerhaft und nicht verfügbar. Das Protokoll des Servers nennt den Grund.
  en: The task {} has a fault and is not available. The server's log gives the reason.
refused.bad_seed:
  de: "Die Variantennummer „{}“ ist keine ganze Zahl von 0 bis {}."
  en: "The seed '{}' is no whole number from 0 to {}."
