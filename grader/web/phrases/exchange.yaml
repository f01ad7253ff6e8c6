# The desk's words for files that come from, or go back to, other systems.
encoding: {de: Zeichensatz einer CSV-Datei, en: Encoding of a CSV file}
encoding.guess: {de: Automatisch erkennen, en: Detect it}
target.moodle.hint:
  de: >-
    Legen Sie in Moodle zuerst einen Bewertungsaspekt mit der Höchstbewertung {} an, und ordnen Sie ihm beim Import
    Punkte und Feedback zu. Setzen Sie die „Beste Bewertung“ des Tests auf 0, damit er nicht mitzählt.
  en: >-
    In Moodle, first add a grade item with the maximum {}, and on importing map the points and the feedback to it.
    Set the quiz's “Maximum grade” to 0, so that it does not count.
office: {de: Noten für das Prüfungsamt, en: Grades for the exam office}
office.list: {de: Liste des Prüfungsamts, en: The exam office's list}
office.list.hint:
  de: Aus HIS-POS, HISinOne oder CAMPUSonline, so wie heruntergeladen. Nur die Noten werden eingetragen.
  en: From HIS-POS, HISinOne or CAMPUSonline, as downloaded. Only the grades are filled in.
office.absent: {de: "Wer nichts abgegeben hat, ist nicht erschienen", en: Those who handed in nothing were absent}
office.provisional: {de: Auch vorläufige Noten eintragen, en: Enter provisional grades too}
