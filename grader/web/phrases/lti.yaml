# The pages that a learning platform opens, and the desk's page about an exam's courses.
lti.registered: {de: Die Plattform ist verbunden, en: The platform is connected}
lti.registered.lead:
  de: Sie können dieses Fenster schließen. In Moodle muss das Tool noch aktiviert werden.
  en: You can close this window. In Moodle, the tool has yet to be activated.
lti.blocked:
  de: Ihr Browser erlaubt hier keine Cookies. In einem eigenen Fenster geht es weiter.
  en: Your browser allows no cookies here. You can go on in a window of its own.
lti.window: {de: In neuem Fenster öffnen, en: Open in a new window}
lti.staff:
  de: Studierende finden hier ihre eigene Variante. Frist, Durchsicht und Freigabe regeln Sie im Bereich für Lehrende.
  en: Students find their own variant here. You set the deadline, review and release at the desk.
lti.desk: {de: Bereich für Lehrende öffnen, en: Open the desk}
lti.back: {de: Zurück zum Kurs, en: Back to the course}
lti.choose: {de: Inhalt auswählen, en: Select content}
lti.practice: {de: "Übung, ohne Bewertung", en: "Practice, without a grade"}
lti.open: {de: Offene Form mit eigenem Rechenweg, en: "Open form, with the student's own working"}
lti.add_task: {de: Übung hinzufügen, en: Add the task}
lti.own: {de: Vorhandene Prüfung, en: An exam that you have}
lti.add_exam: {de: Prüfung hinzufügen, en: Add the exam}
lti.new: {de: Neue Prüfung, en: A new exam}
lti.new.lead:
  de: Die Studierenden kommen aus dem Kurs. Frist und Zahl der Versuche setzen Sie danach im Bereich für Lehrende.
  en: The students come from the course. You set the deadline and the attempts at the desk afterwards.
lti.file: {de: Oder eine Prüfungsdatei, en: Or an exam file}
lti.add_new: {de: Anlegen und hinzufügen, en: Create and add}
lti.account:
  de: Ihr Konto heißt {}. Eine Prüfung eines anderen Kontos erscheint hier, sobald dieses Konto für sie verantwortlich ist.
  en: Your account is {}. An exam of another account appears here once this account is made an owner of it.
tab.courses: {de: Kurs, en: Course}
lti.none:
  de: Diese Prüfung steht in keinem Kurs. Fügen Sie sie in Moodle mit der Aktivität „grader“ hinzu.
  en: This exam is in no course. Add it in Moodle with the activity “grader”.
lti.members: {de: Im Kurs erkannt, en: Known in the course}
lti.arrived: {de: Punkte angekommen, en: Points arrived}
lti.missing: {de: Nicht angekommen, en: Not arrived}
lti.points: {de: Punkte, en: Points}
lti.there: {de: Im Kurs, en: In the course}
lti.roster_at: {de: "Teilnehmerliste geholt: {}.", en: "Roster fetched: {}."}
lti.roster_soon: {de: Die Teilnehmerliste wird geholt., en: The roster is being fetched.}
lti.no_roster:
  de: Die Plattform bietet keine Teilnehmerliste an; wer die Aktivität öffnet, wird aufgenommen.
  en: The platform offers no roster, so students join as they open the activity.
lti.unreleased: {de: Die Punkte gehen mit der Freigabe an den Kurs., en: The points go to the course on release.}
lti.next: {de: "Nächster Versuch: {}.", en: "Next try: {}."}
lti.state.unsent: {de: Noch nicht gesendet., en: Not sent yet.}
lti.state.waiting: {de: Schritte warten auf die Durchsicht., en: Steps await review.}
lti.state.stranger: {de: In diesem Kurs nicht erkannt., en: Not known in this course.}
lti.sync: {de: Jetzt abgleichen, en: Synchronise now}
lti.again: {de: Alle Punkte erneut senden, en: Send all points again}
lti.asked: {de: Der Abgleich beginnt in wenigen Sekunden., en: It starts within a few seconds.}
refused.lti_expired:
  de: Diese Seite ist abgelaufen. Öffnen Sie die Aktivität erneut aus Ihrem Kurs.
  en: This page has expired. Open the activity again from your course.
refused.lti_paste:
  de: Diese Adresse gehört in die Tool-Verwaltung der Plattform, in Moodle unter „LTI Advantage hinzufügen“.
  en: Paste this address into the platform's tool settings, in Moodle beside “Add LTI Advantage”.
