"""What the writer of a file had seen. A file cannot say, so it is judged by those before it.

A file is the next version of the last one of its name, unless it was saved before that was
imported, or comes from someone else and repeats none of its answers. Any other file has seen
nothing. It wins a clash with a file that is not newer, and loses one with whatever a person, a scan
or the student has entered.
"""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from grader.course.grading.attempts import Submission
from grader.course.grading.door import Write, standing
from grader.course.grading.labels import CODE, label, quoted, scored_step
from grader.course.grading.ledger import Account, Ledger
from grader.course.grading.merging import alike
from grader.errors import Message

_Verdict = Literal["says nothing", "is outdated", "counts", "wins the clash", "loses the clash"]
_BLANK = "-"
_CLOCK = timedelta(seconds=2)
"""Memory sticks and zip files keep a time no finer than this."""


class File(NamedTuple):
    name: str
    saved: datetime | None = None
    replaces: bool = False
    """The lecturer has said that this file counts, whatever stands."""

    def is_source(self, source: str) -> bool:
        return source == self.name or source.startswith(f"{self.name}, ")

    def is_older(self, than: datetime | None) -> bool:
        return bool(self.saved and than and self.saved < than - _CLOCK)


class Basis:
    """Turns one row into a write, and says what becomes of the entries that stood."""

    def __init__(self, ledger: Ledger, account: Account, file: File, row: Write) -> None:
        assert row.given is not None
        self._account, self._file, self._row, self._given = account, file, row, row.given
        self._examiner = ledger.exam.examiners[row.task]
        self._standing = standing(ledger, account, row.task, row.occasion)
        self._files = [
            x
            for x in account.submissions
            if (x.task, x.channel) == (row.task, "file") and row.occasion in ("", x.sitting)
            if row.task in account.counting
        ]
        self._answers = {key: x for key, x in row.entries.items() if self._is_answer(key)}
        self._work = {(key, text) for key, text in self._answers.items() if text != _BLANK}
        named = [x for x in self._files if file.is_source(x.source) and not file.is_older(x.at)]
        # Tutors' copies of one spreadsheet have one name: a row shows its descent by an answer.
        parents = [x for x in named if x.said.entries.items() & self._work]
        self._parents = [x.said for x in parents]
        self.descends_from = {x.who for x in parents}
        """Those whose file of this name had an answer that the row repeats."""
        self._versions = [x.said for x in named if x.who == ledger.who or x.said in self._parents]
        self._seen = {key: text for x in self._versions for key, text in x.entries.items()}
        self._entries, self._overrules = dict(row.entries), set[str]()
        self._left: list[str] = []
        if self._standing:
            self._clear_emptied()
            for key, text in row.entries.items():
                self._weigh(key, text)

    @property
    def write(self) -> Write:
        changes = (x for x in self._entries if self._is_changed(x) and self._differs(x))
        is_known = any(x.said == self._given for x in self._files) and not any(changes)
        return self._row._replace(
            entries=self._entries,
            seen=self._seen,
            overrules=self._overrules,
            doubts={} if is_known else self._doubts(),
            given=None if is_known else self._given,
        )

    def corrections(self) -> Iterator[Message]:
        """What the row changes as its writer meant to, and what an empty cell does not."""
        for key, text in self._entries.items():
            now = self._standing.get(key, "")
            if now and self._differs(key) and alike(now, self._seen.get(key, "")):
                en, de = "{entry}: {old} became {new}.", "{entry}: Aus {old} wurde {new}."
                yield self._told(en, de, key, new=quoted(text))
        for key in self._left:
            en = "{entry} is empty here, and {old} stays. To clear it, type a dash."
            de = "{entry} ist hier leer, und {old} bleibt. Zum Leeren tippen Sie einen Strich."
            yield self._told(en, de, key)

    def warnings(self) -> Iterator[Message]:
        """Where the row repeats what has since been replaced or discarded."""
        task, account = self._row.task, self._account
        discarded = account.submissions if task not in account.counting else ()
        if any(x.task == task and x.said == self._given for x in discarded):
            en = "These answers had been discarded, and count again."
            yield Message(en, "Diese Antworten waren verworfen und zählen nun wieder.")
        for key, text in self._entries.items():
            if key == CODE and key not in self._standing:
                continue
            if text and self._differs(key) and not self._is_changed(key):
                en = "{entry}: {new} was imported before. {old}, entered since then, counts."
                de = "{entry}: {new} wurde schon importiert. Es gilt die spätere Eingabe {old}."
                yield self._told(en, de, key, new=quoted(text))

    def _clear_emptied(self) -> None:
        clears = bool(self._parents or self._file.replaces)
        earlier = self._parents[-1].entries if self._parents else self._seen
        for key, text in dict(self._standing if self._file.replaces else earlier).items():
            is_emptied = self._work and self._is_answer(key) and key not in self._answers
            if is_emptied and text == self._standing.get(key):
                if clears:
                    self._entries[key], self._seen[key] = "", text
                else:
                    self._left.append(key)

    def _weigh(self, key: str, text: str) -> None:
        now = self._standing.get(key, "")
        if self._file.replaces:
            self._seen[key] = now
        elif self._differs(key) and self._is_changed(key):
            match self._verdict(key, text, now):
                case "says nothing":
                    del self._entries[key]
                case "is outdated":
                    self._seen[key] = text
                case "counts":
                    self._seen[key] = now
                case "wins the clash":
                    self._seen.pop(key, None)
                    self._overrules.add(key)
                case "loses the clash":
                    pass

    def _verdict(self, key: str, text: str, now: str) -> _Verdict:
        """On a cell that is new to its file, and differs from what stands."""
        task, occasion = self._row.task, self._row.occasion
        is_correction = key in self._seen and alike(now, self._seen[key])
        if text == _BLANK and now and not (is_correction and self._work):
            return "says nothing"  # it only marks the row as handed in
        if any(alike(text, x.said.entries.get(key, "")) for x in self._files):
            # A correction taken back looks just like an old copy under the same name.
            return "wins the clash" if is_correction else "is outdated"
        attempt = self._account.attempt(task, occasion)
        is_in_doubt = attempt is not None and attempt.doubts.get(key, "clash") != "clash"
        if is_correction or is_in_doubt or now in ("", _BLANK):
            return "counts"
        origin = self._account.origin(task, key, occasion)
        if origin and origin.channel == "file" and not self._file.is_older(self._saved(key)):
            return "wins the clash"
        return "loses the clash"

    def _saved(self, key: str) -> datetime | None:
        """When the newest file was saved that says what stands."""
        agreeing = (x for x in self._files if x.said.entries.get(key) == self._standing[key])
        return max((x.saved for x in agreeing if x.saved), default=None)

    def _doubts(self) -> dict[str, str]:
        """A row lifts the doubts of its earlier versions, and those about what it repeats."""
        attempt = self._account.attempt(self._row.task, self._row.occasion)
        earlier = {key for x in self._parents for key in x.doubts} | self._answers.keys()
        lifted = {
            key: ""
            for key, doubt in (attempt.doubts if attempt else {}).items()
            if key in earlier and (doubt != "clash" or self._file.replaces)
        }
        return lifted | dict(self._given.doubts)

    def _is_answer(self, key: str) -> bool:
        return key != CODE and not scored_step(self._examiner, key)

    def _is_changed(self, key: str) -> bool:
        return not alike(self._entries[key], self._seen.get(key, ""))

    def _differs(self, key: str) -> bool:
        return not alike(self._entries[key], self._standing.get(key, ""))

    def _told(self, en: str, de: str, key: str, **values: str) -> Message:
        old = quoted(self._standing.get(key, ""))
        return Message(en, de, entry=label(self._examiner, key), old=old, **values)


def is_stored(account: Account, rows: list[Write]) -> bool:
    """Whether these attempts were all imported by a release that kept no time with them."""
    undated = [x for x in account.submissions if x.task == rows[0].task and not x.occasion]
    return rows[0].task in account.counting and all(
        any(_is_row(x, row, len(rows)) for x in undated) for row in rows
    )


def _is_row(stored: Submission, row: Write, rivals: int) -> bool:
    answers = {key: x for key, x in row.entries.items() if key in stored.marks.steps}
    return stored.answers == answers and (rivals == 1 or stored.rule == row.rule)
