# What a student reads behind a personal link.
deadline: {de: Abgabe bis, en: Deadline}
no_deadline: {de: keine Frist, en: none}
server_time: {de: Serverzeit beim Laden, en: Server time at loading}
attempts_used: {de: Verbrauchte Versuche, en: Attempts used}
count_of: {de: "{} von {}", en: "{} of {}"}
counts: {de: Es zählt, en: What counts}
counts.last: {de: der letzte Versuch, en: the last attempt}
counts.best: {de: der beste Versuch, en: the best attempt}
private_link:
  de: Dieser Link ist Ihr persönlicher Zugang. Geben Sie ihn nicht weiter.
  en: This link is your personal key, so do not pass it on.
draft_unmarked:
  de: Ein Entwurf wird nicht bewertet; es zählt nur, was Sie abgeben.
  en: A draft is not marked; only what you hand in counts.
draft_collected:
  de: Bei Fristende wird Ihr zuletzt gespeicherter Entwurf für Sie abgegeben.
  en: At the deadline, the draft that you saved last is handed in for you.
was_collected: {de: Ihr Entwurf wurde für Sie abgegeben., en: Your draft has been handed in for you.}
receipt.collected: {de: übernommener Entwurf, en: draft taken over}
time_left: {de: "Noch {}", en: "{} left"}
time_left.days: {de: "Noch {} Tage, {} Std.", en: "{} days, {} h left"}
time_over: {de: Die Zeit ist um, en: Time is up}
task_number: {de: "Aufgabe {}", en: "Task {}"}
by_hand_online: {de: Wird von Hand bewertet., en: A person marks this.}
sketch.text: {de: "Erläuterung: {}", en: "Explanation: {}"}
sketch.placeholder: {de: Erläuterung, en: Explanation}
sketch.upload:
  de: "Foto (JPEG, PNG, WebP) oder PDF Ihrer Skizze: bis zu {} Bilder oder Seiten, {} MB je Datei"
  en: "A photo (JPEG, PNG, WebP) or PDF of your sketch: up to {} pictures or pages, {} MB a file"
sketch.on_paper: {de: "Auf Papier gezeichnet? Foto hochladen", en: "Drawn on paper? Upload a photo"}
sketch.picture: {de: Hochgeladene Skizze, en: Uploaded sketch}
sketch.remove: {de: Entfernen, en: Remove}
save_draft: {de: Speichern, en: Save draft}
draft_saved: {de: "Entwurf gespeichert: {}", en: "Draft saved: {}"}
hand_in: {de: Abgeben, en: Hand in}
hand_in.confirm:
  de: Jetzt abgeben? Das ist Versuch {} von {}.
  en: Hand in now? This is attempt {} of {}.
handed_in:
  de: Ihre Abgabe ist gespeichert. Notieren Sie sich die Quittung {}.
  en: Your answers have been handed in. Keep a note of the receipt {}.
unsent:
  de: Ihr Entwurf enthält Antworten, die Sie nicht abgegeben haben.
  en: Your draft holds answers that you have not handed in.
receipts: {de: Quittungen, en: Receipts}
receipt: {de: Quittung, en: Receipt}
attempt: {de: Versuch, en: Attempt}
received: {de: Eingegangen, en: Received}
await_release:
  de: Bewertung und Lösung erscheinen hier, sobald sie freigegeben sind.
  en: Marks and solutions will appear here once they are released.
not_accepted: {de: Nicht gespeichert und nicht abgegeben., en: Neither saved nor handed in.}
total: {de: Punkte, en: Points}
grade: {de: Note, en: Grade}
provisional: {de: vorläufig, en: provisional}
pending_points: {de: Noch zu bewerten, en: Still to be marked}
nothing_handed_in: {de: nicht abgegeben, en: not handed in}

state.unsaved: {de: Noch nicht gespeichert …, en: Not saved yet …}
state.uploading: {de: Wird hochgeladen …, en: Uploading …}
state.merged: {de: mit Änderungen aus einem anderen Tab, en: with changes from another tab}
state.offline:
  de: Nicht auf dem Server! Ihre Antworten bleiben in diesem Browser und werden gesendet, sobald er antwortet.
  en: Not on the server! Your answers are kept in this browser, and are sent as soon as it answers.
state.offline_unkept:
  de: Nicht auf dem Server, und dieser Browser speichert nichts! Lassen Sie den Tab offen, bis der Server antwortet.
  en: Not on the server, and this browser keeps nothing! Leave the tab open until the server answers.
state.not_handed_in:
  de: Die Abgabe ist nicht bestätigt; drücken Sie noch einmal auf „Abgeben“.
  en: Handing in was not confirmed; press “Hand in” again.
state.clashing:
  de: Nicht alles ist gespeichert. Wählen Sie, welche Antwort gilt.
  en: Not everything is saved. Choose which answer is to stand.
clash.other: {de: "In einem anderen Tab wurde gespeichert:", en: "Another tab has saved:"}
clash.keep: {de: Die Antwort von hier behalten, en: Keep this tab's answer}
clash.take: {de: Die andere übernehmen, en: Take the other one}
clash.unscripted:
  de: Ein anderer Tab hat inzwischen die folgenden Antworten gespeichert. In den Feldern stehen noch Ihre von hier; erneutes Speichern ersetzt die anderen.
  en: Another tab has saved the following answers meanwhile. The fields still hold those from here; saving again replaces the others.
stranded:
  de: Diese Eingaben hat der Server nie bestätigt, und jetzt nimmt er nichts mehr an. Sie liegen nur in diesem Browser. Wenden Sie sich an Ihre Lehrperson, falls sie unten fehlen.
  en: The server never confirmed these entries, and it takes no more now. They are in this browser alone. Ask your lecturer if they are missing below.
stranded.forget: {de: Aus diesem Browser löschen, en: Delete them from this browser}

download_feedback: {de: Bewertung als PDF, en: Download the feedback (PDF)}
grade_scale: {de: Notenschlüssel, en: Grade scale}
scale.points: {de: ab Punkten, en: From points}
scale.percent: {de: ab Anteil, en: From share}
scale.failed: {de: nicht bestanden, en: not passed}
dispute: {de: Einspruch, en: Dispute}
dispute.until:
  de: "Bis {} können Sie gegen jeden Schritt einmal Einspruch einlegen."
  en: "Until {}, you can dispute each step once."
dispute.over: {de: "Die Frist für Einsprüche endete am {}.", en: "The time for disputes ended on {}."}
dispute.open: {de: Einspruch einlegen, en: Dispute this mark}
dispute.why: {de: "Warum stimmt die Bewertung nicht?", en: "Why is the mark wrong?"}
dispute.send: {de: Einspruch senden, en: Send the dispute}
dispute.yours: {de: "Ihr Einspruch vom {}", en: "Your dispute of {}"}
dispute.answered: {de: "Antwort vom {}", en: "Answer of {}"}
dispute.waiting: {de: Die Antwort steht noch aus., en: It has not been answered yet.}

refused.as_told: {de: "{}", en: "{}"}
refused.draft_changed:
  de: Noch nicht abgegeben. Ein anderer Tab hat Ihren Entwurf geändert; sehen Sie ihn durch und geben Sie dann ab.
  en: Not handed in yet. Another tab has changed your draft; look it over, then hand in.
refused.too_large: {de: Die Datei ist größer als 15 MB., en: The file is larger than 15 MB.}
refused.too_many_pixels:
  de: Das Bild hat mehr als 64 Megapixel.
  en: The picture has more than 64 megapixels.
refused.too_many_pictures:
  de: Zu einem Schritt passen höchstens 4 Bilder oder Seiten.
  en: A step takes 4 pictures or pages at most.
refused.no_picture:
  de: Die Datei lässt sich nicht lesen. Erlaubt sind JPEG, PNG, WebP und PDF ohne Passwort.
  en: The file cannot be read. Use JPEG, PNG, WebP, or a PDF without a password.
refused.no_room:
  de: Sie haben zu viele Bilder hochgeladen. Entfernte Bilder geben ihren Platz nach einer Stunde frei.
  en: You have uploaded too many pictures. Those that you remove free their room after an hour.
refused.no_feedback: {de: Es liegt keine freigegebene Bewertung vor., en: There is no released feedback.}
refused.dispute.closed:
  de: Nicht gesendet. Einsprüche werden zurzeit nicht angenommen.
  en: Not sent. Disputes are not taken at this time.
refused.dispute.no_mark:
  de: Nicht gesendet. Zu diesem Schritt gibt es keine Bewertung.
  en: Not sent. There is no mark for this step.
refused.dispute.twice:
  de: Nicht gesendet. Gegen diesen Schritt haben Sie schon Einspruch eingelegt.
  en: Not sent. You have already disputed this step.
refused.dispute.no_text: {de: Nicht gesendet. Bitte begründen Sie den Einspruch., en: Not sent. Please give your reasons.}
refused.dispute.too_long:
  de: Nicht gesendet. Der Text ist länger als 2000 Zeichen.
  en: Not sent. The text is longer than 2,000 characters.
refused.link:
  de: Dieser Link gilt nicht. Prüfen Sie, ob er vollständig ist, oder bitten Sie Ihre Lehrperson um einen neuen.
  en: This link is not valid. Check that it is complete, or ask your lecturer for a new one.
refused.exam_broken:
  de: Eine Aufgabe dieser Prüfung ist zurzeit fehlerhaft. Bitte sagen Sie Ihrer Lehrperson Bescheid.
  en: A task of this exam has a fault at the moment. Please tell your lecturer.
refused.deadline: {de: Die Abgabefrist ist abgelaufen., en: The deadline has passed.}
refused.attempts: {de: Sie haben alle Versuche verbraucht., en: You have used all your attempts.}
refused.released:
  de: Die Lösungen sind freigegeben; eine Abgabe ist nicht mehr möglich.
  en: The solutions have been released, so nothing more can be handed in.
refused.empty: {de: Alle Felder sind leer., en: All fields are empty.}
refused.too_long:
  de: Eine Antwort ist länger als 5000 Zeichen.
  en: An answer is longer than 5,000 characters.
