# The order of work, from the first account to the results.
first: {de: Erstes Konto anlegen, en: Make the first account}
first.lead:
  de: Wählen Sie einen Namen und ein Passwort mit mindestens 12 Zeichen. Damit melden Sie sich künftig an.
  en: Choose a name, and a password of at least 12 characters. You sign in with them from now on.
first.again: {de: Passwort wiederholen, en: The password again}
first.differ: {de: Die beiden Passwörter sind verschieden., en: The two passwords differ.}
first.hint:
  de: Es gibt noch kein Konto. Öffnen Sie den Link, den der Server beim Start in seinem Fenster ausgegeben hat.
  en: There is no account yet. Open the link that the server printed in its window when it started.

order: {de: Reihenfolge der Arbeit, en: The order of work}
order.done: {de: erledigt, en: done}
order.begun: {de: so weit erledigt, en: done so far}
order.next: {de: als Nächstes, en: next}
order.later: {de: später, en: later}
order.issue: {de: Ausgeben, en: Issue}
order.issue.so_far: {de: "Teilnehmende: {}", en: "Students: {}"}
order.file: {de: Prüfungsdatei, en: Exam file}
order.again: {de: Ändern oder kopieren, en: Change or copy}
order.hand_out: {de: Verteilen, en: Hand out}
order.hand_out.so_far: {de: Auf Papier oder online, en: On paper or online}
order.print: {de: Blätter drucken, en: Print the sheets}
order.links: {de: Links, en: Links}
order.collect: {de: Antworten erfassen, en: Enter the answers}
order.collect.so_far:
  de: "{} von {} erfasst; Probleme: {}"
  en: "{} of {} entered; problems: {}"
order.review: {de: Durchsehen, en: Review}
order.review.so_far: {de: "Offene Schritte: {}", en: "Open steps: {}"}
order.results: {de: Noten bekannt geben, en: Give out the grades}
order.results.so_far: {de: "Prüfen, exportieren, freigeben", en: "Check, export, release"}
order.fixed_is_open:
  de: Eine Aufgabe mit festen Zahlen ist zum Üben offen. Wer sie übt, sieht die Zahlen der Prüfung samt Lösung.
  en: A task with fixed numbers is open for practice. Whoever practises it sees the exam's numbers, and their solution.
