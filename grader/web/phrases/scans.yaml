tab.scans: {de: Scans, en: Scans}
scans.stack: {de: Stapel, en: Stack}
scans.pages: {de: Seiten zuordnen, en: Place pages}
scans.confirm: {de: Lesungen bestätigen, en: Confirm readings}
scans.accepted: {de: Kontaktbogen, en: Contact sheet}
scans.marking: {de: Von Hand bewerten, en: Mark by hand}

scans.upload: {de: Scans hochladen, en: Upload scans}
scans.files: {de: Dateien, en: Files}
scans.files.hint:
  de: PDF, TIFF oder Fotos, in beliebiger Reihenfolge und Lage. Am besten in Graustufen mit 200 dpi. Höchstens 500 Dateien und 2 GB auf einmal.
  en: PDFs, TIFFs or photos, in any order and turned any way. Grey at 200 dpi is best. At most 500 files and 2 GB at a time.
scans.replace: {de: Frühere Scans derselben Seiten ersetzen, en: Replace earlier scans of the same pages}
scans.read: {de: Einlesen, en: Read}
scans.sending: {de: Wird hochgeladen, en: Uploading}
scans.taken:
  de: "Seiten zugeordnet: {}. Zum Zuordnen von Hand: {}. Schon bekannt: {}."
  en: "Pages placed: {}. Listed for a person: {}. Known from before: {}."
scans.cut_short:
  de: Das Einlesen wurde unterbrochen. Laden Sie die Dateien erneut hoch; es geht dort weiter, wo es aufgehört hat.
  en: The reading was cut short. Upload the files again, and it goes on where it stopped.
scans.not_installed: {de: "Zum Scannen fehlen auf diesem Server Pakete. Führen Sie im Klon von grader aus:", en: "This server lacks the packages for scanning. In the clone of grader, run:"}
scans.left: {de: Noch zu tun, en: Left to do}
scans.open: {de: Offen, en: Open}
scans.at_work: {de: Gerade dabei, en: At work}
scans.missing: {de: Fehlende Seiten, en: Missing pages}
scans.page: {de: "Seite {}", en: "Page {}"}
scans.of_student: {de: Gescannte Seiten, en: Scanned pages}
scans.inspection: {de: Rückmeldung für die Einsicht (PDF), en: Feedback for the inspection (PDF)}

scans.none.listed: {de: Keine Seite wartet auf ihre Zuordnung., en: No page waits to be placed.}
scans.none.dismissed: {de: Keine Seite ist beiseitegelegt., en: No page has been set aside.}
scans.none.placed: {de: Zu dieser Person gibt es keine Scans., en: This student has no scans.}
scans.whose: {de: Matrikelnummer, en: Student ID}
scans.as_page: {de: "Seite (leer: Zusatzblatt)", en: "Page (empty: extra sheet)"}
scans.new_name: {de: "Name, falls nicht auf der Liste", en: "Name, if not on the roster"}
scans.replace_page: {de: Ersetzen, en: Replace}
scans.place: {de: Zuordnen, en: Place}
scans.turn: {de: Drehen, en: Turn}
scans.dismiss: {de: Beiseitelegen, en: Set aside}
scans.dismiss_all: {de: "Alle {} doppelten und leeren Seiten beiseitelegen", en: "Set aside all {} doubled and empty pages"}
scans.dismissed: {de: Beiseitegelegte Seiten, en: Pages set aside}
scans.take_off: {de: Zuordnung der gewählten Seiten aufheben, en: Take the chosen pages off}
scans.further: {de: Weitere, en: More}

scans.script: {de: "Arbeit {}", en: "Script {}"}
scans.hide_names: {de: Namen verbergen, en: Hide names}
scans.show_names: {de: Namen zeigen, en: Show names}
scans.to_go: {de: "noch {}", en: "{} to go"}
scans.with_others: {de: "Was noch offen ist ({}), bearbeiten gerade andere.", en: "Others are at what is left ({})."}
scans.all_confirmed: {de: Alle Lesungen sind bestätigt., en: All readings are confirmed.}
scans.crop: {de: Das gescannte Kästchen, en: The scanned box}
scans.stands: {de: "Was steht im Kästchen?", en: "What stands in the box?"}
scans.others: {de: "Oder:", en: "Or:"}
scans.ticked: {de: "Was ist angekreuzt?", en: "What is ticked?"}
scans.no_tick: {de: nichts oder mehreres, en: nothing or several}
scans.keys.number:
  de: Enter bestätigt, Tippen ersetzt die Lesung. Tippen Sie - für ein Kästchen ohne gültigen Wert.
  en: Enter accepts, and typing replaces the reading. Type - for a box with no value that counts.
scans.keys.tick: {de: "Die Taste wählt, Enter bestätigt.", en: "A key chooses, and Enter accepts."}
scans.page_up: {de: Bild ↑, en: PgUp}
scans.page_down: {de: Bild ↓, en: PgDn}
scans.back: {de: Zurück, en: Back}
scans.skip: {de: Arbeit überspringen, en: Skip this script}
scans.skim:
  de: Das hat die Maschine allein entschieden. Ein Klick öffnet eine Lesung zum Ändern.
  en: The machine has settled these by itself. A click opens a reading to change it.
scans.blank: {de: (leer), en: (blank)}

scans.own: {de: Die gescannte Arbeit, en: The scanned work}
scans.more: {de: "Zusatzblätter und Nebenrechnungen ({})", en: "Extra sheets and other working ({})"}
scans.page_missing: {de: Eine Seite dazu fehlt im Scan., en: A page of this is missing from the scans.}
scans.comment: {de: Kommentar, en: Comment}
scans.next: {de: Speichern, en: Save}
scans.keys.criteria:
  de: Ziffern haken Kriterien ab, 0 heißt keines, Enter speichert. Punkte brauchen Sie nur, wenn sie von den Kriterien abweichen.
  en: Digits tick criteria, 0 is none, and Enter saves. Give points only where they differ from the criteria.
scans.step_done: {de: Dieser Schritt ist bei allen bewertet., en: This step is marked for all.}
scans.all_marked: {de: Nichts wartet auf eine Bewertung von Hand., en: Nothing waits to be marked by hand.}
