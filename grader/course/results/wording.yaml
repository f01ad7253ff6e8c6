# The words of the workbook and the report. {} stands for a number or a name, in order.
"yes": {de: ja, en: "yes"}
"no": {de: nein, en: "no"}
student: {de: Matrikelnummer, en: Student}
name: {de: Name, en: Name}
group: {de: Gruppe, en: Group}
task: {de: Aufgabe, en: Task}
step: {de: Schritt, en: Step}
label: {de: Bezeichnung, en: Label}
variant: {de: Variante, en: Variant}
answer: {de: Antwort, en: Answer}
status: {de: Status, en: Status}
points: {de: Punkte, en: Points}
percent: {de: Prozent, en: Percent}
max_points: {de: Mögliche Punkte, en: Possible points}
bonus: {de: Bonus, en: Bonus}
pending_points: {de: Offene Punkte, en: Pending points}
pending: {de: offen, en: pending}
flagged: {de: vorgemerkt, en: flagged}
flags: {de: Vorgemerkte Schritte, en: Flagged steps}
missing: {de: nicht abgegeben, en: not handed in}
no_submission: {de: Zu dieser Aufgabe liegt keine Abgabe vor., en: Nothing was handed in for this task.}
grade: {de: Note, en: Grade}
passed: {de: Bestanden, en: Passed}
provisional: {de: Vorläufig, en: Provisional}
undecided: {de: offen, en: undecided}
best_grade: {de: Bestenfalls, en: At best}
next_grade: {de: Knapp verfehlt, en: Just missed}
lacking: {de: Es fehlen, en: Points lacking}
reason: {de: Grund, en: Reason}
who: {de: Von, en: By}
when: {de: Zeitpunkt, en: When}
file: {de: Datei, en: File}
row: {de: Zeile, en: Row}
kept: {de: Trotzdem bewertet, en: Graded anyway}
figure: {de: Kennzahl, en: Figure}
value: {de: Wert, en: Value}
count: {de: Anzahl, en: Count}
share: {de: Anteil, en: Share}
least_percent: {de: Ab Prozent, en: From percent}
of_them_provisional: {de: Davon vorläufig, en: Of them provisional}
marked: {de: Bewertet, en: Marked}
difficulty: {de: Schwierigkeit, en: Difficulty}
discrimination: {de: Trennschärfe, en: Discrimination}
mistake: {de: Fehler, en: Mistake}
other_student: {de: Variante von, en: Variant of}
fitting: {de: Passende Schritte, en: Steps that fit}
wrong_answers: {de: Abweichende Antworten, en: Answers that differ}
out_of: {de: "{} von {}", en: "{} of {}"}

status.correct: {de: richtig, en: correct}
status.follow_through: {de: Folgefehler, en: followed}
status.partial: {de: teilweise, en: partly}
status.wrong: {de: falsch, en: wrong}
status.blank: {de: leer, en: blank}
status.unreadable: {de: unlesbar, en: unreadable}
status.pending: {de: offen, en: pending}

sheet.students: {de: Studierende, en: Students}
sheet.borderline: {de: Knapp unter der Grenze, en: Just under a boundary}
sheet.review: {de: Durchsicht, en: Review}
sheet.overrides: {de: Von Hand, en: Marked by hand}
sheet.problems: {de: Probleme, en: Problems}
sheet.overview: {de: Übersicht, en: Overview}
sheet.grades: {de: Notenspiegel, en: Grades}
sheet.steps: {de: Schritte, en: Steps}
sheet.mistakes: {de: Fehler, en: Mistakes}
sheet.hints: {de: Fremde Varianten, en: Other variants}

summary.students: {de: Studierende mit Abgabe, en: Students who handed in}
summary.absent: {de: Ohne Abgabe, en: Handed in nothing}
summary.passed: {de: Bestanden mit den bisherigen Punkten, en: Passed with the points so far}
summary.provisional: {de: Vorläufige Noten, en: Provisional grades}
summary.mean: {de: Mittelwert der Punkte, en: Mean of the points}
summary.median: {de: Median der Punkte, en: Median of the points}
summary.deviation: {de: Standardabweichung, en: Standard deviation}
summary.pending_points: {de: Offene Punkte insgesamt, en: Pending points in all}
summary.flagged: {de: Zur Durchsicht vorgemerkte Schritte, en: Steps flagged for review}
summary.problems: {de: Probleme beim Einlesen, en: Problems in the files}

report: {de: Auswertung, en: Report on the results}
report.empty: {de: Es liegt noch keine Abgabe vor., en: Nothing has been handed in yet.}
report.distribution: {de: Verteilung der Punkte, en: Distribution of points}
report.pending:
  de: Die Balken zeigen die bisher vergebenen Punkte. Die gepunktete Linie zeigt die Verteilung, wenn alle offenen Punkte erreicht werden.
  en: The bars show the points given so far. The dotted line shows the distribution if all pending points are earned.
report.pass_mark: {de: Bestehensgrenze, en: pass mark}
report.borderline:
  de: "Höchstens {} % der Punkte unter der nächsten Note: {}. Die Arbeitsmappe nennt sie."
  en: "At most {} % of the points short of the next grade: {}. The workbook names them."
report.steps: {de: Schwierigkeit und Trennschärfe, en: Difficulty and discrimination}
report.steps.note:
  de: >-
    Die Schwierigkeit ist der im Mittel erreichte Anteil der Punkte eines Schritts: je höher, desto
    leichter. Die Trennschärfe ist die Korrelation mit dem Ergebnis in allen übrigen Schritten;
    unter 0,2 lohnt ein Blick auf Frage und Bewertung. Offene Schritte zählen in beiden nicht mit.
  en: >-
    Difficulty is the mean share of a step's points that was earned: the higher, the easier.
    Discrimination is the correlation with the result in all other steps; below 0.2, the question
    and its rubric deserve a look. Pending steps count in neither.
report.mistakes: {de: Häufigste Fehler, en: Commonest mistakes}
report.mistakes.none: {de: Es wurde kein bekannter Fehler erkannt., en: No known mistake was found.}
report.hints: {de: Antworten zu fremden Varianten, en: Answers that fit another variant}
report.hints.note:
  de: >-
    Diese Antworten passen nicht zur eigenen Variante, aber in mehr Schritten zur Variante einer
    anderen Person, als der Zufall erklärt. Das ist ein Hinweis, kein Beweis: Auch vertauschte
    Bögen oder Zeilen führen dazu. An der Bewertung ändert er nichts.
  en: >-
    These answers do not fit the student's own variant, but fit another student's on more steps
    than chance explains. This is a hint, not proof: swapped sheets or rows look the same. It
    changes no mark.
report.hints.none:
  de: Keine. Varianten, die sich mehrere Studierende teilen, werden dabei nicht verglichen.
  en: None. Variants that several students share are not compared.
report.more: {de: "Weitere stehen in der Arbeitsmappe: {}.", en: "More are in the workbook: {}."}
