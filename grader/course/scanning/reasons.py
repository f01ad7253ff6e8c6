"""Why a page or a reading waits for a person."""

from grader.errors import Message

PAGES = {
    "no_code": Message(
        "No page code can be read on it.", "Auf der Seite ist kein Seitencode lesbar."
    ),
    "empty": Message("The page is empty, and has no code.", "Die Seite ist leer und ohne Code."),
    "damaged": Message(
        "The file is damaged here. Scan the page again.",
        "Die Datei ist hier beschädigt. Scannen Sie die Seite neu.",
    ),
    "foreign": Message(
        "A foreign page: its code is of no sheet of this exam.",
        "Eine fremde Seite: Ihr Code gehört zu keinem Bogen dieser Klausur.",
    ),
    "doubled": Message(
        "This page is doubled. The earlier scan counts.",
        "Diese Seite ist doppelt. Der frühere Scan gilt.",
    ),
    "other_sheet": Message(
        "The student has pages of another sheet. Those count.",
        "Zu dieser Person gibt es Seiten eines anderen Bogens. Jene gelten.",
    ),
    "outdated": Message(
        "The sheet has other tasks or variants than the student has now.",
        "Der Bogen hat andere Aufgaben oder Varianten, als die Person jetzt hat.",
    ),
    "whose": Message(
        "Its code names no student. Say whose it is.",
        "Der Code nennt keine Person. Geben Sie an, wem die Seite gehört.",
    ),
    "taken_off": Message(
        "A marker has taken it from a student.", "Die Zuordnung wurde von Hand aufgehoben."
    ),
    "replaced": Message("Another scan has replaced it.", "Ein anderer Scan hat sie ersetzt."),
}

READINGS = {
    "faint": Message("The writing is faint.", "Die Schrift ist blass."),
    "struck": Message(
        "Something is crossed out or corrected.", "Etwas ist durchgestrichen oder verbessert."
    ),
    "beside": Message("Something stands beside the box.", "Neben dem Kästchen steht etwas."),
    "several": Message("More than one box is marked.", "Mehr als ein Feld ist markiert."),
    "unclear": Message("The reading is unsure.", "Die Lesung ist unsicher."),
    "unaligned": Message(
        "The box was not found on the page.", "Das Kästchen wurde auf der Seite nicht gefunden."
    ),
    "missing": Message("The page is missing.", "Die Seite fehlt."),
    "changed": Message(
        "A person had confirmed something else on an earlier scan.",
        "Auf einem früheren Scan war etwas anderes bestätigt.",
    ),
    "costs": Message("Read so, it would cost points.", "So gelesen würde es Punkte kosten."),
}
