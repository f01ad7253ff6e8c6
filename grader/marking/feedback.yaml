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
unsupported: {de: nicht belegt, en: not supported}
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
rule.ticks:
  de: Eine richtige Antwort fehlt, oder eine falsche ist dabei.
  en: A right answer is missing, or a wrong one is among yours.
rule.wrong_tick:
  de: Das ist nicht die richtige Antwort.
  en: This is not the right answer.
rule.dropped:
  de: Dieser Schritt ist für alle gestrichen.
  en: This step is dropped for everybody.
rule.credited:
  de: Dieser Schritt ist allen gutgeschrieben.
  en: This step is credited to everybody.
rule.carried:
  de: "Folgefehler: mit Ihren eigenen Werten richtig weitergerechnet. Der Fehler begann bei {}."
  en: "Follow-through: right, given your own earlier values. The error began at {}."
runs_on:
  de: Ebenso mit Ihrem Wert für {} richtig.
  en: Also right, given your value for {}.
rule.shared:
  de: "Folgefehler: Der Fehler bei {} steckt auch in diesem Wert. Er wird nur dort abgezogen."
  en: "Follow-through: the error at {} is in this value too. It costs points only there."
rule.least_cost:
  de: "Richtig gerechnet, aber der Fehler bei {} kostet einen Mindestanteil dieser Teilaufgabe."
  en: "Worked out rightly, but the mistake at {} costs a least share of this part."
rule.substitute:
  de: Mit dem Ersatzwert für {} richtig weitergerechnet.
  en: Right, given the substitute value for {}.
rule.repeated:
  de: "Folgefehler: derselbe Fehler wie bei {}. Er wird nur dort abgezogen."
  en: "Follow-through: the same mistake as at {}. It costs points only there."
rule.mistake:
  de: "Das sieht nach einem typischen Fehler aus. {}"
  en: "This looks like a typical mistake. {}"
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
rule.other_option:
  de: Falsch. Der Wert gehört nicht zu der Wahl, die Sie getroffen haben.
  en: Wrong. The value does not belong to the choice that you made.
rule.contradiction:
  de: Falsch. Die Aussage folgt nicht aus Ihren Zahlen.
  en: Wrong. The verdict does not follow from your numbers.
rule.no_number:
  de: "Nicht belegt: Die Aussage zählt nur mit einem plausiblen Wert für {}."
  en: "Not supported: the verdict counts only with a plausible value for {}."
rule.no_work:
  de: "Nicht belegt: Die Wahl zählt nur mit der Rechnung dazu, mindestens einem von: {}."
  en: "Not supported: the choice counts only with the work behind it, at least one of: {}."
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

# An error that is derived from the formula: in general words, and with the parts that it concerns.
rule.term_left_out: {de: Ein Summand fehlt wohl., en: A term seems to be left out.}
derived.term_left_out:
  de: Sie haben wohl {0} weggelassen. Richtig ist {1}.
  en: You seem to have left out {0}. It should be {1}.
rule.factor_left_out: {de: Ein Faktor fehlt wohl., en: A factor seems to be left out.}
derived.factor_left_out:
  de: Sie haben wohl den Faktor {0} weggelassen. Er gehört in die Formel.
  en: You seem to have left out the factor {0}. It belongs in the formula.
rule.factors_left_out: {de: Zwei Faktoren fehlen wohl., en: Two factors seem to be left out.}
derived.factors_left_out:
  de: Sie haben wohl die Faktoren {0} und {1} weggelassen. Beide gehören in die Formel.
  en: You seem to have left out the factors {0} and {1}. Both belong in the formula.
rule.put_in_for: {de: Zwei Größen sind wohl verwechselt., en: One quantity seems to stand for another.}
derived.put_in_for:
  de: Sie haben wohl „{0}“ eingesetzt, wo „{1}“ hingehört.
  en: You seem to have put in “{0}” where “{1}” belongs.
rule.other_function: {de: Die Winkelfunktion ist wohl verwechselt., en: The trigonometric function seems to be the wrong one.}
derived.other_function:
  de: Sie haben wohl die Winkelfunktion verwechselt, etwa Sinus und Kosinus. Richtig ist {0}.
  en: You seem to have taken the wrong function of the angle, such as sine for cosine. It should be {0}.
rule.radians: {de: Grad und Bogenmaß sind wohl verwechselt., en: Degrees seem to be taken for radians.}
derived.radians:
  de: Ihr Rechner stand bei {0} wohl auf Bogenmaß. Der Winkel ist in Grad gegeben.
  en: Your calculator seems to have been set to radians for {0}. The angle is in degrees.
rule.root_forgotten: {de: Eine Wurzel fehlt wohl., en: A root seems to be forgotten.}
derived.root_forgotten:
  de: Sie haben wohl die Wurzel vergessen. Richtig ist {0}.
  en: You seem to have forgotten the root. It should be {0}.
rule.power_forgotten: {de: Ein Exponent fehlt wohl., en: A power seems to be forgotten.}
derived.power_forgotten:
  de: Sie haben wohl den Exponenten vergessen oder zu klein genommen. Richtig ist {0}.
  en: You seem to have forgotten the power, or taken it too low. It should be {0}.
rule.factor_of_two:
  de: Ein Faktor 2 ist wohl zu viel oder zu wenig.
  en: There seems to be a factor of two too many, or too few.
rule.factor_of_two_in: {de: Ein Anteil ist wohl verdoppelt oder halbiert., en: One part seems to be doubled or halved.}
derived.factor_of_two_in:
  de: Sie haben {0} wohl verdoppelt oder halbiert.
  en: You seem to have doubled or halved {0}.
rule.mixed_units: {de: Die Einheiten sind wohl gemischt., en: The units seem to be mixed.}
derived.mixed_units:
  de: Sie haben {0} wohl in einer anderen Einheit eingesetzt als die übrigen Größen. Rechnen Sie zuerst alles in dieselben Einheiten um.
  en: You seem to have put in {0} in another unit than the rest. Convert everything to the same units first.
rule.term_sign: {de: Ein Summand hat wohl das falsche Vorzeichen., en: A term seems to have the wrong sign.}
derived.term_sign:
  de: Sie haben {0} wohl mit dem falschen Vorzeichen angesetzt. Richtig ist {1}.
  en: You seem to have given {0} the wrong sign. It should be {1}.
rule.limit_ignored: {de: Der maßgebende Wert ist wohl übersehen., en: The governing value seems to be overlooked.}
derived.limit_ignored:
  de: Sie haben wohl übersehen, dass {0} maßgebend ist. Richtig ist {1}.
  en: You seem to have overlooked that {0} governs. It should be {1}.
rule.inverted: {de: Mal und geteilt sind wohl vertauscht., en: Multiplying and dividing seem to be swapped.}
derived.inverted:
  de: Sie haben bei {0} wohl mal und geteilt vertauscht.
  en: You seem to have multiplied by {0} instead of dividing, or the other way round.

doubt.elsewhere:
  de: "Zur Durchsicht vorgemerkt: Der Wert ist richtig, obwohl Ihre Zwischenwerte zu einem anderen führen."
  en: "Flagged for review: the value is right, although your earlier values lead to another."
doubt.miscopied:
  de: "Zur Durchsicht vorgemerkt: Der Wert folgt nur, wenn ein Zwischenwert falsch übertragen ist."
  en: "Flagged for review: the value follows only if an earlier one was copied wrongly."
doubt.two_accounts:
  de: "Zur Durchsicht vorgemerkt: Der Wert passt zu anderen Zwischenwerten als die übrige Rechnung."
  en: "Flagged for review: the value fits other earlier values than the rest of the working does."
doubt.other_option:
  de: "Zur Durchsicht vorgemerkt: Die Wahl könnte falsch eingetragen sein."
  en: "Flagged for review: the choice may have been put down wrongly."
doubt.shared:
  de: "Zur Durchsicht vorgemerkt: Das kann auch Zufall sein."
  en: "Flagged for review: that may also be chance."
doubt.loose:
  de: "Zur Durchsicht vorgemerkt: Der Wert passt nur bei sehr ungünstiger Rundung."
  en: "Flagged for review: the value fits only with very unlucky rounding."
doubt.made_before:
  de: "Zur Durchsicht vorgemerkt: Dort ist der Fehler nur vermutet."
  en: "Flagged for review: the mistake is only presumed there."
doubt.two_mistakes:
  de: "Zur Durchsicht vorgemerkt: Auch ein anderer Fehler führt zu diesem Wert."
  en: "Flagged for review: another mistake leads to this value too."
doubt.unboxed:
  de: "Zur Durchsicht vorgemerkt: Frühere Fehler können auch in Anteilen ohne eigenes Feld stecken."
  en: "Flagged for review: earlier errors may also be in parts that have no box."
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
doubt.beside_drawing:
  de: "Zur Durchsicht vorgemerkt: Neben der Zeichnung liegt ein Text oder ein Bild vor."
  en: "Flagged for review: there is a text or a picture beside the drawing."
doubt.partly_drawn:
  de: "Zur Durchsicht vorgemerkt: Der fehlende Verlauf könnte auf Papier vorliegen."
  en: "Flagged for review: the missing diagram may be on paper."

# Only in feedback on an exam whose marks are released.
due.right: {de: "Richtig ist: {}.", en: "The right answer is: {}."}
due.own: {de: "Ihre eigenen Werte führen auf: {}.", en: "Your own values lead to: {}."}
