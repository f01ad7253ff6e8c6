"""The folder that an exam's sheets are written to."""

import hashlib
import hmac
import json
import re
from itertools import count
from pathlib import Path

from grader.course.setting.exams import Exam
from grader.course.setting.issuing import PRINTED
from grader.errors import InputError
from grader.files import write_whole

_OWN = re.compile(
    r"print(-\d+)?\.pdf|answers(-\d+)?\.xlsx|(spare-sheets|extra-sheet)\.pdf|boxes\.json"
)


class Folder:
    """Keeps a note of which exam its files belong to, so that no old sheet passes for a new one."""

    def __init__(self, path: Path, exam: Exam) -> None:
        self.path, self.note = path, path / "issued.json"
        self.written: list[Path] = []
        printed = exam.definition.model_dump_json(include=set(PRINTED)).encode()
        self._print = hmac.new(bytes.fromhex(exam.secret), printed, "sha256").hexdigest()[:32]
        self._name = exam.name
        try:
            note = json.loads(self.note.read_bytes())
            self._found, self._blank = note["fingerprint"], [*note["blank_entry_sheets"]]
        except (OSError, ValueError, KeyError, TypeError):
            self._found, self._blank = None, []

    def claim(self, overwrite: bool) -> list[str]:
        """With `overwrite`, the old files go first: a run that is cut short leaves none behind."""
        own = [x for x in sorted(self.path.glob("*")) if _OWN.fullmatch(x.name)]
        own += [*self.path.glob("sheets/*.pdf"), *self.path.glob("solutions/*.pdf")]
        if own and self._found is None:
            raise InputError(
                f"{self.path} holds files that grader did not write, such as {own[0].name}. "
                "Choose another folder."
            )
        if own and self._found != self._print and not overwrite:
            raise InputError(
                f"{self.path} holds the sheets of another exam, or of an earlier state of this "
                "one. Choose another folder, or replace them with --overwrite."
            )
        notices = []
        for path in own if overwrite else ():
            if path.suffix == ".xlsx" and _checksum(path.read_bytes()) not in self._blank:
                aside = (path.with_stem(f"{path.stem}-kept-{n}") for n in count(1))
                kept = path.rename(next(x for x in aside if not x.exists()))
                notices.append(f"{path} has been typed in, so it is kept as {kept.name}.")
            else:
                path.unlink()
        self._write_note()
        return notices

    def lacking(self, name: str) -> Path | None:
        """The path of a file that is still to be written."""
        if (path := self.path / name).exists():
            return None
        self.written.append(path)
        return path

    def write_entry(self, path: Path, content: bytes) -> None:
        self._blank.append(_checksum(content))
        self._write_note()
        write_whole(path, content)

    def _write_note(self) -> None:
        note = {"fingerprint": self._print, "blank_entry_sheets": self._blank}
        write_whole(self.note, json.dumps({"version": 1, "exam": self._name, **note}, indent=2))


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
