"""The few words that formulas and sheets need in every medium."""

from grader.units.printing import Language

_WORDS = {
    "and": ("und", "and"),
    "or": ("oder", "or"),
    "if": ("für", "if"),
    "else": ("sonst", "else"),
    "since": ("da", "since"),
    "for": ("für", "for"),
    "overall": ("Insgesamt", "Overall"),
    "answer_below": ("Bearbeiten Sie die folgenden Punkte.", "Answer the items below."),
    "only_below": (
        "Verlangt ist davon nur, was unten aufgeführt ist.",
        "Of this, only what is listed below is asked for.",
    ),
    "not_asked": (
        "Nicht verlangt; die Angaben gelten für die anderen Teile:",
        "Not asked for; what it states holds for the other parts:",
    ),
    "substitute": ("Ersatzwert, falls nicht gelöst:", "Substitute value, if not solved:"),
    "just_one": ("Genau eine Antwort ist richtig.", "Exactly one answer is right."),
    "several": (
        "Nennen Sie alle richtigen Antworten. Zu wenige oder zu viele geben höchstens Teilpunkte.",
        "Give all the right answers. Too few or too many earn at most part of the points.",
    ),
    "not_to_scale": ("nicht maßstäblich", "not to scale"),
    "with_unit": ("Mit Einheit angeben.", "State the unit."),
}


def word(key: str, language: Language) -> str:
    return _WORDS[key][language == "en"]
