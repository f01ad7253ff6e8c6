# What a lecturer reads.
sign_in: {de: Anmelden, en: Sign in}
sign_in.lead:
  de: Für Lehrende. Ein Konto erhalten Sie von der Person, die diesen Server betreibt.
  en: For lecturers. Accounts are made by whoever runs this server.
sign_in.wrong: {de: Name oder Passwort ist falsch., en: The name or the password is wrong.}
sign_in.barred:
  de: Zu viele Versuche mit diesem Namen. Warten Sie eine Viertelstunde, oder nehmen Sie einen Browser, in dem Sie schon einmal angemeldet waren.
  en: Too many tries with this name. Wait a quarter of an hour, or use a browser in which you have signed in before.
sign_out: {de: Abmelden, en: Sign out}
signed_in_as: {de: "Angemeldet als {}", en: "Signed in as {}"}
account: {de: Konto, en: Account}
password: {de: Passwort, en: Password}

save: {de: Speichern, en: Save}
add: {de: Hinzufügen, en: Add}
remove: {de: Entfernen, en: Remove}
open: {de: Öffnen, en: Open}
is_so: {de: ja, en: "yes"}
is_not: {de: nein, en: "no"}
exam: {de: Prüfung, en: Exam}
exams: {de: Prüfungen, en: Exams}
task: {de: Aufgabe, en: Task}
tasks: {de: Aufgaben, en: Tasks}
step: {de: Schritt, en: Step}
student: {de: Kennung, en: Student}
name: {de: Name, en: Name}
state: {de: Stand, en: State}
final: {de: endgültig, en: final}
no_exams: {de: Sie haben noch keine Prüfung., en: You have no exam yet.}

tasks.lead:
  de: Eine gesperrte Aufgabe kann auf diesem Server niemand üben. Prüfungen mit ihr laufen weiter. Sie bleibt gesperrt, bis alle, die sie gesperrt haben, sie wieder öffnen.
  en: Nobody can practise a closed task on this server. Exams that use it go on. It stays closed until all who closed it have opened it again.
task.close: {de: Sperren, en: Close}
task.open: {de: Öffnen, en: Open}
is_open: {de: zum Üben offen, en: open for practice}
closed_by: {de: "gesperrt von {}", en: "closed by {}"}
close_hint: {de: Aufgaben für das Üben sperren, en: Close tasks to practice}

issue: {de: Prüfung ausgeben, en: Issue an exam}
issued:
  de: "Die Prüfung ist ausgegeben. Teilnehmende: {}, davon neu: {}."
  en: "The exam is issued. Students: {}, of them new: {}."
to_overview: {de: Weiter zur Übersicht, en: On to the overview}
roster: {de: Teilnehmerliste, en: Roster}
roster.hint:
  de: CSV, xlsx oder ods mit einer Spalte „student“ oder „Matrikelnummer“; Name und E-Mail sind freiwillig.
  en: CSV, xlsx or ods with a column “student”; name and e-mail are optional.
roster.preview: {de: Liste vorab ansehen, en: Preview the roster}
roster.found: {de: "Gefundene Personen: {}", en: "Students found: {}"}
roster.more: {de: "Weitere Meldungen: {}.", en: "More problems: {}."}
roster.email: {de: E-Mail, en: E-mail}
roster.group: {de: Gruppe, en: Group}
title: {de: Titel, en: Title}
exam_name: {de: "Eindeutiger Name (sonst der Titel)", en: "Unique name (else the title)"}
sheet_language: {de: Sprache der Blätter, en: Language of the sheets}
sheet_language.de: {de: Deutsch, en: German}
sheet_language.en: {de: Englisch, en: English}
date: {de: Datum, en: Date}
duration: {de: Dauer in Minuten, en: Duration in minutes}
groups: {de: "Gruppen, etwa A, B", en: "Groups, such as A, B"}
instructions: {de: Hinweise, en: Instructions}
see_tasks: {de: Aufgaben in einem neuen Tab ansehen, en: See the tasks in a new tab}
online: {de: Online-Abgabe, en: Handing in online}
server_deadline: {de: "Frist (Zeitzone {})", en: "Deadline (time zone {})"}
attempts: {de: Versuche, en: Attempts}
from_file: {de: Oder aus einer Datei, en: Or from a file}
definition: {de: Prüfungsdatei (YAML), en: Exam file (YAML)}
definition.hint:
  de: Sie ersetzt alle Felder außer Liste und Name, und kann auch Schritte auswählen und den Notenschlüssel festlegen.
  en: It takes the place of all fields but roster and name, and can also choose steps and set the grade scale.
overwrite:
  de: Meine gleichnamige Prüfung ändern, auch wenn sich ihre Blätter ändern (--overwrite)
  en: Change my exam of this name, even if its sheets change (--overwrite)

tab.overview: {de: Übersicht, en: Overview}
tab.students: {de: Teilnehmende, en: Students}
tab.type-in: {de: Eintippen, en: Type in}
tab.import: {de: Import, en: Import}
tab.review: {de: Durchsicht, en: Review}
tab.regrade: {de: Neubewertung, en: Regrade}
tab.statistics: {de: Statistik, en: Statistics}

with_answers: {de: Mit Antworten, en: With answers}
to_review: {de: Schritte zur Durchsicht, en: Steps to review}
problems: {de: Probleme beim Import, en: Import problems}
with_link: {de: Mit Link, en: With a link}
handed_in_online: {de: Abgegeben, en: Handed in}
only_draft: {de: Nur Entwurf, en: Only a draft}
links.lead:
  de: Schicken Sie jeder Person ihren Link, etwa per Serienmail. Die Datei mit den Links gibt es nur einmal, denn der Server speichert sie nicht im Klartext.
  en: Send each student their link, by mail merge for example. You get the file of links only once, as the server keeps just their hashes.
links.make: {de: Fehlende Links erzeugen, en: Make the missing links}
links.sent:
  de: Die Datei wird heruntergeladen. Laden Sie danach diese Seite neu, um den neuen Stand zu sehen.
  en: The file is being downloaded. Then load this page again to see the new state.
links.renew: {de: Alle Links erneuern, en: Renew all links}
links.confirm:
  de: Alle bisherigen Links werden ungültig. Fortfahren?
  en: All earlier links will stop working. Go on?
link: {de: Persönlicher Link, en: Personal link}
link.once: {de: Er wird nur dieses eine Mal angezeigt., en: It is shown only this once.}
link.renew: {de: Neuen Link erzeugen, en: Make a new link}
link.confirm:
  de: Ein bisheriger Link wird ungültig. Fortfahren?
  en: An earlier link will stop working. Go on?
release: {de: Freigabe, en: Release}
release.lead:
  de: Mit der Freigabe zeigen die persönlichen Links Bewertung und Lösung. Danach kann niemand mehr abgeben.
  en: Once you release the exam, the personal links show marks and solutions, and nobody can hand in any more.
release.done: {de: Bewertungen und Lösungen sind freigegeben., en: Marks and solutions are released.}
release.do: {de: Freigeben, en: Release}
release.not_yet: {de: Noch nicht freigegeben, en: Not released yet}
release.wait: {de: Warten, en: Wait}
release.anyway: {de: Trotzdem freigeben, en: Release all the same}
release.undo: {de: Freigabe zurücknehmen, en: Take the release back}
release.confirm:
  de: "Jetzt freigeben? Das beendet die Abgabe für alle, auch bei verlängerter Frist. Schritte zur Durchsicht: {}."
  en: "Release now? This ends handing in for all, even with an extension. Steps to review: {}."
downloads: {de: Dateien, en: Files}
downloads.slow:
  de: Blätter und Rückmeldungen werden beim Abruf gesetzt. Bei großen Kursen dauert das eine Weile.
  en: Sheets and feedback are typeset on request. For a large class that takes a while.
file.sheets.zip: {de: "Blätter, Lösungen und Eingabetabelle (zip)", en: "Sheets, solutions and entry spreadsheet (zip)"}
file.results.xlsx: {de: Ergebnisse und Noten (xlsx), en: Results and grades (xlsx)}
file.marks.csv: {de: Punkte je Aufgabe (csv), en: Points by task (csv)}
file.report.pdf: {de: Bericht (pdf), en: Report (pdf)}
file.feedback.zip: {de: Rückmeldung für jede Person (zip), en: Feedback for each student (zip)}
file.points: {de: Punkte für Moodle oder Canvas, en: Points for Moodle or Canvas}
target: {de: Ziel, en: Target}
target.moodle: {de: Moodle-Bewertungen, en: Moodle gradebook}
target.worksheet: {de: Moodle-Bewertungstabelle einer Aufgabe, en: Moodle grading worksheet}
target.canvas: {de: Canvas, en: Canvas}
worksheet: {de: "Bewertungstabelle aus Moodle, falls gewählt", en: "The worksheet from Moodle, if chosen"}
with_provisional: {de: Auch vorläufige Punkte (--provisional), en: Provisional points too (--provisional)}
download: {de: Herunterladen, en: Download}
download_anyway: {de: Trotzdem herunterladen, en: Download anyway}
add_students: {de: Nachmeldungen, en: More students}
sharing: {de: Zugriff, en: Access}
share: {de: Teilen, en: Share}
role: {de: Rolle, en: Role}
role.marker: {de: Korrektur, en: marker}
role.lecturer: {de: Lehre, en: lecturer}
role.owner: {de: Leitung, en: owner}
role.lead:
  de: Wer korrigiert, gibt Antworten und Punkte ein. Lehrende setzen auch Fristen, bewerten neu und geben frei. Nur die Leitung teilt und löscht die Prüfung.
  en: A marker enters answers and points. A lecturer also sets deadlines, regrades and releases. Only an owner shares and deletes the exam.
remove.confirm: {de: "{} den Zugriff entziehen?", en: "Take the exam off the desk of {}?"}
delete: {de: Prüfung löschen, en: Delete the exam}
delete.lead:
  de: Das löscht „{}“ mit allen Varianten, Antworten und Punkten. Gedruckte Blätter lassen sich danach nicht mehr bewerten.
  en: This erases “{}” with all its variants, answers and points. Printed sheets can no longer be graded after that.
delete.name: {de: Zum Löschen den Namen eingeben, en: "To erase, type its name"}

kept: {de: Diese Eingaben sind noch nicht gespeichert., en: What is typed here has not been saved yet.}
kept.forget: {de: Verwerfen, en: Discard it}
clashes:
  de: Jemand hat inzwischen dieselben Felder geändert. Nichts wurde gespeichert. Wenn Sie noch einmal speichern, gilt, was jetzt hier steht.
  en: Someone has changed the same fields meanwhile. Nothing was saved. If you save again, what this form holds will count.
edit_answers: {de: Antworten eintippen oder ändern, en: Type in or change answers}
working_and_points: {de: Lösung und Punkte, en: Solution and points}
points_up_to: {de: "Punkte (bis {})", en: "Points (up to {})"}
reason: {de: Begründung (für die Person sichtbar), en: Reason (the student reads it)}
reason.short: {de: Grund, en: Reason}
give_points: {de: Punkte geben, en: Give points}
confirm: {de: So belassen, en: Leave as it is}
withdraw: {de: Zurücknehmen, en: Withdraw}
review.done: {de: Nichts ist mehr durchzusehen., en: Nothing is left to review.}
record: {de: Protokoll, en: Record}
changes: {de: Änderungen der Bewertung, en: Changes of marks}
when: {de: Wann, en: When}
who: {de: Wer, en: Who}
before: {de: Vorher, en: Before}
after: {de: Nachher, en: After}
counting: {de: zählt, en: counts}
open_draft: {de: "Nicht abgegebenen Entwurf vom {} ansehen", en: "See the draft of {}, which was not handed in"}
extension: {de: "Verlängerte Frist (Zeitzone {})", en: "Extended deadline (time zone {})"}
privacy: {de: Datenschutz, en: Data protection}
export_data: {de: Alle Daten zu dieser Prüfung exportieren (json), en: Export all data for this exam (json)}
erase: {de: Endgültig löschen, en: Erase for good}
erase.id: {de: Zum Löschen die Kennung eingeben, en: "To erase, type the student's id"}

whose_sheet: {de: Kennung auf dem Blatt, en: The id on the sheet}
following: {de: Als Nächstes auf der Liste, en: Next on the roster}
type_in.lead:
  de: Tippen Sie ab, was auf dem Blatt steht, und vergleichen Sie die Variante. Eine Aufgabe ohne jede Eingabe gilt als nicht abgegeben.
  en: Type what the sheet says, and compare the variant code. A task with no entry at all counts as not handed in.
enter_moves_on: {de: Die Eingabetaste springt ins nächste Feld., en: Enter moves to the next field.}
typed_in: {de: "{} ist gespeichert: bisher {}.", en: "{} is saved, with {} so far."}
typed_nothing: {de: "Für {} wurde nichts eingegeben.", en: "Nothing was entered for {}."}

answers_file: {de: Datei mit Antworten, en: File of answers}
answers_file.hint:
  de: Die Eingabetabelle, eine eigene Tabelle oder ein Export aus Moodle, ILIAS, Canvas oder Forms. Zweimal importieren schadet nicht.
  en: The entry spreadsheet, a table of your own, or an export from Moodle, ILIAS, Canvas or Forms. Importing twice does no harm.
more_options: {de: Weitere Einstellungen, en: More options}
counts.exam: {de: wie in der Prüfung festgelegt, en: as the exam says}
mapping: {de: "Spalten zuordnen, je Zeile Spalte=Schritt (--map)", en: "Map columns, one column=step on each line (--map)"}
any_code: {de: Vertauschte Blätter annehmen (--any-code), en: Accept swapped sheets (--any-code)}
replace:
  de: Die Datei gilt, auch wo inzwischen etwas anderes eingetragen wurde (--replace)
  en: Let the file count, even where something else has been entered since (--replace)
corrections: {de: Was die Datei geändert hat, en: What the file has changed}
correction: {de: Änderung, en: Change}
import: {de: Importieren, en: Import}
imported:
  de: "Neu: {1}, berichtigt: {2}, unverändert: {3}, Probleme: {4}. Erkanntes Format: {0}."
  en: "New: {1}, corrected: {2}, unchanged: {3}, problems: {4}. Format: {0}."
absentees: {de: "Abwesend: {}.", en: "Absent: {}."}
file: {de: Datei, en: File}
row: {de: Zeile, en: Row}
was_graded: {de: Bewertet, en: Graded}

regrade.lead:
  de: So würden die Bewertungsschemata, die jetzt im Kursordner liegen, die Punkte ändern. Von Hand vergebene Punkte bleiben.
  en: This is what the rubrics that are now in the course folder would change. Points given by hand stay.
regrade.rubrics: {de: "Geänderte Bewertungsschemata: {}.", en: "Changed rubrics: {}."}
regrade.no_rubrics: {de: Kein Bewertungsschema hat sich geändert., en: No rubric has changed.}
regrade.moves: {de: "Betroffene: {}", en: "Students affected: {}"}
regrade.no_moves: {de: Es ändern sich keine Punkte., en: Nobody's points move.}
regrade.apply: {de: Übernehmen, en: Apply}
regrade.done: {de: Die Neubewertung ist übernommen., en: The regrade has been applied.}

passed: {de: Bestanden, en: Passed}
grade_open: {de: Note noch offen, en: Grade may still change}
mean: {de: Mittelwert, en: Mean}
median: {de: Median, en: Median}
deviation: {de: Standardabweichung, en: Standard deviation}
so_far: {de: Noch nicht bewertete Schritte sind nicht enthalten., en: Steps that are still to be marked are not included.}
grades: {de: Notenspiegel, en: Grades}
distribution: {de: Verteilung der Punkte, en: Distribution of points}
number: {de: Anzahl, en: Number}
portion: {de: Anteil, en: Share}
difficulty: {de: Schwierigkeitsindex, en: Difficulty}
discrimination: {de: Trennschärfe, en: Discrimination}
difficulty.hint:
  de: Der Schwierigkeitsindex ist der erreichte Anteil der Punkte, bei leichten Schritten also hoch. Die Trennschärfe ist die Korrelation mit allen übrigen Schritten.
  en: Difficulty is the share of the points earned, so an easy step has a high one. Discrimination is the correlation with all other steps.
mistakes: {de: Häufigste Fehler, en: Commonest mistakes}
mistake: {de: Fehler, en: Mistake}
hints: {de: "Falsche Antworten, die zu einer fremden Variante passen", en: Wrong answers that fit another variant}
fits: {de: Passt zu, en: Fits}
hints.hint: {de: Das ist ein Hinweis und kein Beweis. Er ändert keine Bewertung., en: "This is a hint, not proof. It changes no mark."}

refused.forged:
  de: Das Formular ist veraltet oder stammt nicht von dieser Seite. Laden Sie die Seite neu; Cookies müssen erlaubt sein.
  en: The form is out of date or does not come from this site. Load the page again; cookies must be allowed.
refused.no_file: {de: Wählen Sie eine Datei., en: Choose a file.}
refused.bad_moment:
  de: „{}“ ist kein Zeitpunkt wie 2027-02-03 12:00.
  en: “{}” is no time like 2027-02-03 12:00.
refused.bad_mapping: {de: "„{}“ hat nicht die Form Spalte=Schritt.", en: "“{}” is not of the form column=step."}
refused.all_linked: {de: Alle haben schon einen Link., en: All students have a link already.}
refused.own_share: {de: Ihre eigene Rolle kann nur eine andere Leitung ändern., en: Only another owner can remove you or change your role.}
refused.needs_lecturer:
  de: Sie korrigieren diese Prüfung. Das hier können nur ihre Lehrenden und ihre Leitung.
  en: You are a marker of this exam. Only its lecturers and owners can do this.
refused.needs_owner: {de: Das kann nur die Leitung der Prüfung., en: Only an owner of the exam can do this.}
refused.delete_name: {de: Der Name stimmt nicht. Nichts wurde gelöscht., en: That is not the exam's name. Nothing was erased.}
refused.setting_changed:
  de: Jemand hat diese Einstellung inzwischen geändert. Nichts wurde gespeichert; sehen Sie sich den neuen Stand an.
  en: Someone has changed this setting meanwhile. Nothing was saved; look at it as it is now.
refused.disk_full:
  de: Auf dem Server ist in {} kein Platz mehr für diese Datei.
  en: The server has no room left in {} for this file.
refused.erase_id: {de: Die Kennung stimmt nicht. Nichts wurde gelöscht., en: That is not this student's id. Nothing was erased.}
refused.student: {de: "„{}“ steht nicht auf der Liste.", en: "“{}” is not on the roster."}
