# What students and markers read about a mark. {} is a route, a mistake, or the labels of steps.
quoted: {de: "„{}“", en: "“{}”"}
"yes": {de: erfüllt, en: satisfied}
"no": {de: nicht erfüllt, en: not satisfied}

status.correct: {de: richtig, en: correct}
status.follow_through: {de: Folgefehler, en: follow-through}
status.partial: {de: teilweise richtig, en: partly correct}
status.wrong: {de: falsch, en: wrong}
status.blank: {de: leer, en: blank}
status.unreadable: {de: nicht lesbar, en: unreadable}
status.pending: {de: Handkorrektur, en: marked by hand}

rule.tolerance:
  de: Richtig, innerhalb der Toleranz.
  en: Correct, within the tolerance.
rule.rounded:
  de: Richtig, auf die angegebenen Stellen gerundet.
  en: Correct, rounded to the digits given.
rule.own_rounding:
  de: Richtig. Die Abweichung folgt aus Ihren zulässig gerundeten oder anders ermittelten Zwischenwerten.
  en: Correct. The difference follows from your earlier values, which were rounded or found in another valid way.
rule.route:
  de: "Richtig, auf einem anderen zulässigen Weg: {}"
  en: "Correct, by another valid route: {}"
rule.verdict:
  de: Richtig. Die Aussage folgt aus Ihren Zahlen.
  en: Correct. The verdict follows from your numbers.
rule.choice:
  de: Richtig gewählt.
  en: The right choice.
rule.carried:
  de: "Folgefehler: mit Ihren eigenen Werten richtig weitergerechnet. Der Fehler begann bei {}."
  en: "Follow-through: right, given your own earlier values. The error began at {}."
rule.substitute:
  de: Mit dem Ersatzwert für {} richtig weitergerechnet.
  en: Right, given the substitute value for {}.
rule.repeated:
  de: "Folgefehler: derselbe Fehler wie bei {}. Er wird nur dort abgezogen."
  en: "Follow-through: the same mistake as at {}. It costs points only there."
rule.mistake:
  de: "Vermutlicher Fehler: {}"
  en: "Likely mistake: {}"
rule.power_of_ten:
  de: Die Ziffern stimmen, die Zehnerpotenz nicht. Prüfen Sie die Umrechnung der Einheiten.
  en: The digits are right, but the power of ten is not. Check how you converted the units.
rule.sign:
  de: Der Betrag stimmt, das Vorzeichen nicht.
  en: The magnitude is right, but the sign is not.
rule.swapped_digits:
  de: "Vermutlich ein Zahlendreher: Zwei Ziffern sind vertauscht."
  en: Two digits seem to be swapped.
rule.wrong_unit:
  de: Die Zahl stimmt, aber die Einheit passt nicht zu dieser Größe.
  en: The number is right, but the unit does not fit this quantity.
rule.missing_unit:
  de: Die Zahl stimmt, aber die verlangte Einheit fehlt.
  en: The number is right, but the unit that was asked for is missing.
rule.wrong:
  de: Falsch. Die Antwort folgt weder aus den Angaben noch aus Ihren Zwischenwerten.
  en: Wrong. The answer follows neither from the givens nor from your earlier values.
rule.implausible:
  de: Falsch. Der Wert folgt nur aus einem unplausiblen Zwischenwert; das zählt nicht als Folgefehler.
  en: Wrong. It follows only from an implausible earlier value, which earns no follow-through.
rule.impossible:
  de: Falsch. Mit Ihren Zwischenwerten lässt sich dieser Schritt nicht berechnen.
  en: Wrong. This step cannot be worked out from your earlier values.
rule.contradiction:
  de: Falsch. Die Aussage folgt nicht aus Ihren Zahlen.
  en: Wrong. The verdict does not follow from your numbers.
rule.no_number:
  de: Die Aussage zählt nur mit einem plausiblen Wert für {}.
  en: The verdict counts only with a plausible value for {}.
rule.no_work:
  de: "Die Wahl zählt nur mit der Rechnung dazu, mindestens einem von: {}."
  en: "The choice counts only with the work behind it, at least one of: {}."
rule.diagram: {de: "{}", en: "{}"}
rule.blank:
  de: Keine Antwort.
  en: No answer.
rule.pending:
  de: Dieser Teil wird von Hand bewertet.
  en: A person marks this part.
rule.implied:
  de: Durch Ihr Ergebnis für {} belegt.
  en: Shown by your result for {}.
rule.before_error:
  de: Richtig. Der erste falsche Wert ist erst {}.
  en: Correct. The first wrong value comes only at {}.
rule.unseen:
  de: Das Ergebnis weicht ab. Der Rechenweg auf dem Papier wird von Hand bewertet.
  en: The result is off. A person marks the working on paper.
rule.no_working:
  de: Weder ein richtiges Ergebnis noch eine Zeile des Rechenwegs belegt diesen Schritt.
  en: Neither a right result nor a line of the working shows this step.
rule.listed:
  de: Für diesen Schritt stehen zu viele Werte zur Auswahl; das zählt nicht als Rechenweg.
  en: Too many values are on offer for this step, which does not count as working.
rule.too_long:
  de: "Nicht lesbar: Die Antwort ist länger als 200 Zeichen."
  en: "Unreadable: the answer is longer than 200 characters."
rule.two_values:
  de: "Nicht lesbar: Die Antwort enthält zwei Werte."
  en: "Unreadable: the answer holds two values."
rule.unknown_word:
  de: "Nicht lesbar: unbekannte Einheit oder unbekanntes Wort."
  en: "Unreadable: unknown unit or word."
rule.not_a_number:
  de: "Nicht lesbar: Das ist keine Zahl."
  en: "Unreadable: this is not a number."
rule.date:
  de: "Nicht lesbar: Eine Tabellenkalkulation hat daraus ein Datum gemacht."
  en: "Unreadable: a spreadsheet turned it into a date."
rule.no_verdict:
  de: "Nicht lesbar: Erwartet wird „erfüllt“ oder „nicht erfüllt“."
  en: "Unreadable: expected “satisfied” or “not satisfied”."
rule.no_option:
  de: "Nicht lesbar: Das ist keine der Möglichkeiten."
  en: "Unreadable: this is none of the options."

doubt.unreadable:
  de: Zur Durchsicht vorgemerkt.
  en: Flagged for review.
doubt.ambiguous:
  de: "Zur Durchsicht vorgemerkt: Das Trennzeichen lässt zwei Lesarten zu."
  en: "Flagged for review: the separator can be read two ways."
doubt.other_reading:
  de: "Zur Durchsicht vorgemerkt: Das Trennzeichen wurde wie in Ihren übrigen Antworten gelesen, ist hier aber wohl anders gemeint."
  en: "Flagged for review: the separator was read as in your other answers, but seems to be meant the other way."
doubt.near_miss:
  de: "Zur Durchsicht vorgemerkt: Der Wert liegt knapp außerhalb der Toleranz."
  en: "Flagged for review: the value is just outside the tolerance."
doubt.padded:
  de: "Zur Durchsicht vorgemerkt: Die Nullen am Ende geben mehr Stellen vor, als stimmen."
  en: "Flagged for review: the zeros at the end claim more digits than are right."
doubt.zero:
  de: "Zur Durchsicht vorgemerkt: Die Null könnte ein gerundeter kleiner Wert sein."
  en: "Flagged for review: the zero may be a small value, rounded."
doubt.implausible:
  de: Zur Durchsicht vorgemerkt.
  en: Flagged for review.
doubt.contradiction:
  de: "Zur Durchsicht vorgemerkt: Die Zahl könnte falsch übertragen sein."
  en: "Flagged for review: the number may have been copied wrongly."
doubt.some_work:
  de: "Zur Durchsicht vorgemerkt: Ein Teil der Zahlen liegt vor."
  en: "Flagged for review: some of the numbers are there."
doubt.needless:
  de: "Zur Durchsicht vorgemerkt: Der eigene Wert war richtig, der Ersatzwert also unnötig."
  en: "Flagged for review: your own value was right, so the substitute was not needed."
doubt.mixed:
  de: "Zur Durchsicht vorgemerkt: Der Wert passt zu einem anderen Verfahren als die übrige Rechnung."
  en: "Flagged for review: the value fits another method than the rest of the working."
doubt.unseen:
  de: "Zur Durchsicht vorgemerkt: Der Rechenweg steht auf dem Papier."
  en: "Flagged for review: the working is on paper."
doubt.chance:
  de: "Zur Durchsicht vorgemerkt: Unter so vielen unerklärten Werten kann ein Treffer Zufall sein."
  en: "Flagged for review: among so many unexplained values, a hit may be chance."
doubt.rival:
  de: "Zur Durchsicht vorgemerkt: Der Rechenweg lässt zwei Lesarten zu."
  en: "Flagged for review: the working can be read two ways."
doubt.unexplained:
  de: "Zur Durchsicht vorgemerkt: Mehrere Zeilen des Rechenwegs lassen sich keinem Schritt zuordnen."
  en: "Flagged for review: several lines of the working fit no step."
doubt.partly_drawn:
  de: "Zur Durchsicht vorgemerkt: Der fehlende Verlauf könnte auf Papier vorliegen."
  en: "Flagged for review: the missing diagram may be on paper."
