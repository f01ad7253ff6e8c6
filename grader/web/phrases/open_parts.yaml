part.how:
  de: Tippen Sie den ersten falschen Wert vom Papier ab, oder den letzten, wenn die Rechnung abbricht. Der Rest wird als Folgefehler bewertet. Oder vergeben Sie die Punkte selbst.
  en: Type the first wrong value from the paper, or the last one if the working breaks off. The rest follows through. Or give the points yourself.
part.first: {de: Schritt, en: Step}
part.right: {de: "richtig: {}", en: "right: {}"}
part.value: {de: Wert auf dem Papier, en: Value on the paper}
part.follow: {de: Weiterrechnen, en: Follow through}
part.points: {de: Punkte für den Teil vergeben, en: Give points for the part}
part.working: {de: "Rechenweg zu {})", en: "Working for {})"}
line.assign: {de: "Eine Zeile anders zuordnen: {}", en: "Reassign a line: {}"}
line.which: {de: Zeile, en: Line}
line.step: {de: gilt als, en: counts as}
line.none: {de: kein Schritt, en: no step}
line.automatic: {de: wie automatisch erkannt, en: whatever the marking finds}
