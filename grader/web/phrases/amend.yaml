# Changes for the whole class after the exam.
tab.amend: {de: Anpassen, en: Amend}
amend.lead:
  de: Jede Änderung zeigt zuerst, wessen Note sie bewegt. Sie kommt ins Protokoll und lässt sich zurücknehmen.
  en: Each change first shows whose grade it moves. It goes on the record, and can be taken back.
amend.show: {de: Wirkung zeigen, en: Show the effect}
amend.apply: {de: Übernehmen, en: Apply}
amend.cancel: {de: Abbrechen, en: Cancel}
amend.proposed: {de: Noch nicht übernommen, en: Not applied yet}
amend.applied: {de: Übernommen, en: Applied}
amend.moves: {de: "Geänderte Noten: {}", en: "Grades that move: {}"}
amend.no_moves: {de: Keine Note ändert sich., en: No grade moves.}
amend.passes: {de: nun bestanden, en: now passes}
amend.fails: {de: nun nicht bestanden, en: now fails}
amend.step: {de: Fehlerhafter Schritt, en: A faulty step}
amend.ruling: {de: Er soll, en: It is to}
amend.ruling.credited: {de: allen gutgeschrieben werden, en: be credited to all}
amend.ruling.dropped: {de: aus den Punkten und der Summe gestrichen werden, en: be dropped from the points and the total}
amend.ruling.restored: {de: wieder zählen wie bewertet, en: count as marked again}
amend.is.credited: {de: gutgeschrieben, en: credited}
amend.is.dropped: {de: gestrichen, en: dropped}
amend.bonus: {de: Bonuspunkte, en: Bonus points}
amend.of_them_bonus: {de: Davon Bonus, en: Of them bonus}
amend.bonuses_of: {de: "Bonuspunkte für {} Personen", en: "Bonus points for {} students"}
amend.if_passed: {de: "Nur für alle, die ohne den Bonus bestehen", en: Only for those who pass without the bonus}
amend.for_all: {de: Punkte für alle, en: Points for everybody}
amend.for_some:
  de: "Oder einzeln: je Zeile Kennung und Punkte"
  en: "Or one by one: an id and its points to a line"
amend.bonus.hint:
  de: Zwei Spalten einer Tabelle lassen sich einfügen. Ein Bonus ersetzt den früheren, 0 nimmt ihn zurück.
  en: You can paste two columns of a spreadsheet. A bonus replaces the earlier one, and 0 takes it back.
amend.pass_percent: {de: Bestanden ab (%), en: Pass from (%)}
amend.pass_percent.hint:
  de: Die übrigen Grenzen wandern anteilig mit. Oder ändern Sie sie einzeln.
  en: The other boundaries move along in proportion. Or change them one by one.
amend.from: {de: "{} ab (%)", en: "{} from (%)"}
amend.record: {de: Protokoll, en: Record}
amend.when: {de: Wann, en: When}
amend.who: {de: Wer, en: Who}
amend.what: {de: Was, en: What}
