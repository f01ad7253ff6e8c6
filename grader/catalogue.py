"""Finds and loads tasks and rubrics: the built-in ones, and those of a course folder."""

from __future__ import annotations

import importlib
import importlib.machinery
import importlib.util
import sys
import threading
import traceback
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from grader.annexes import Annex, annex_files, read_annex
from grader.calc.task import Task, refuse_unknown
from grader.errors import InputError, TaskError
from grader.marking.agreement import read_rubric
from grader.marking.examiner import Examiner
from grader.yaml_files import Document

_PACKAGE = Path(__file__).resolve().parent
BUILT_IN = _PACKAGE / "_course" if (_PACKAGE / "_course").is_dir() else _PACKAGE.parent
_TASK_MODULES = "_grader_exams_"


class Catalogue(Mapping[str, Examiner]):
    """The examiner for each task id, loaded when first asked for.

    A task is a Python file under `exams/` that is named after its id and defines `task`. Files
    and folders that begin with `_` are not tasks. A course's file replaces a built-in one.
    """

    def __init__(self, course: Path | str | None = None, *, awaited: Path | None = None) -> None:
        """`awaited` is a folder that is no course yet, but may get rubrics while a server runs."""
        self.folders = [BUILT_IN]
        if course is not None and (folder := Path(course).resolve()) != BUILT_IN:
            if not ((folder / "exams").is_dir() or (folder / "rubrics").is_dir()):
                raise InputError(f"{course} is no course folder: it has no exams/ or rubrics/.")
            self.folders.append(folder)
        self._files = {id: found for x in self.folders for id, found in _task_files(x).items()}
        self._watched = [*self.folders, *([awaited] if awaited else [])]
        self._rubrics = _rubric_files(self.folders)
        self._loaded: dict[str, bytes] = {}
        for id, path in self._rubrics.items():
            try:  # a misspelt name would leave the built-in rubric in force, unnoticed
                refuse_unknown("task", [id], self._files, "The course")
            except InputError as error:
                raise TaskError(f"{path}: this rubric belongs to no task. {error}") from None
        self._examiners: dict[str, Examiner] = {}
        self._loading = threading.Lock()

    def __getitem__(self, id: str) -> Examiner:
        """Raises InputError for an unknown id, and for a fault in the task or its rubric."""
        if id not in self._examiners:
            refuse_unknown("task", [id], self._files, "The catalogue")
            with self._loading:
                if id not in self._examiners:
                    self._examiners[id] = self._load(id)
        return self._examiners[id]

    def __contains__(self, id: object) -> bool:
        return id in self._files

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)

    @property
    def annexes(self) -> list[str]:
        return list(annex_files(self.folders))

    def annex(self, name: str) -> Annex:
        """A national annex. `task.under(annex.values)` draws its variants on that basis."""
        return read_annex(name, self.folders)

    def file_of(self, id: str) -> Path:
        return self._files[id][1]

    def rubric_file_of(self, id: str) -> Path:
        """As it is now: a course may have got a rubric of its own since the task was loaded."""
        return _rubric_files(self._watched).get(id) or self._rubrics[id]

    def is_outdated(self, id: str) -> bool:
        """Whether a task's file has changed since it was loaded."""
        path = self.file_of(id)
        return id in self._loaded and (not path.is_file() or path.read_bytes() != self._loaded[id])

    def is_own(self, id: str) -> bool:
        """Whether the course folder holds the task or its rubric."""
        built_in = self._files[id][0] == BUILT_IN
        return not built_in or self._rubrics.get(id, BUILT_IN).parent != BUILT_IN / "rubrics"

    def _load(self, id: str) -> Examiner:
        folder, path = self._files[id]
        try:
            self._loaded[id] = path.read_bytes()
            task = getattr(_import(folder, path), "task", None)
            if not isinstance(task, Task) or task.id != id:
                raise TaskError(f'This file must define `task = Task("{id}")`.')
            task.programs  # noqa: B018 - compiled here, so that a fault is put down to this file
        except Exception as error:
            raise authors_error(error, path) from None
        if id not in self._rubrics:
            raise TaskError(f"{path}: the rubric {folder / 'rubrics' / id}.yaml is missing.")
        beside = (x for x in (folder / "rubrics").glob("*.y*ml") if _id_of(x) == id)
        task.rubric_file = next(beside, self._rubrics[id])
        return Examiner(task, read_rubric(Document.at(self._rubrics[id]), task))


def authors_error(error: Exception, task_file: Path) -> TaskError:
    """An error from a task's code, placed at the last line of the author's own that it passed."""
    exams = next((x for x in task_file.parents if x.name == "exams"), task_file.parent)
    frames = [(x.filename, x.lineno) for x in traceback.extract_tb(error.__traceback__)]
    message = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
    if isinstance(error, SyntaxError):
        frames.append((error.filename or "", error.lineno))
        message = error.msg
    own = [f"{file}, line {line}" for file, line in frames if Path(file).is_relative_to(exams)]
    return TaskError(f"{own[-1] if own else task_file}: {message}")


@contextmanager
def placing_authors_errors() -> Iterator[None]:
    """Turn what a task's look-up or sketch raises into an `authors_error`; let all else pass."""
    try:
        yield
    except Exception as error:
        for frame, _ in traceback.walk_tb(error.__traceback__):
            if frame.f_globals.get("__name__", "").startswith(_TASK_MODULES):
                raise authors_error(error, Path(frame.f_code.co_filename)) from None
        raise


def _id_of(path: Path) -> str:
    return path.stem.replace("_", "-")


def _rubric_files(folders: list[Path]) -> dict[str, Path]:
    return {
        _id_of(path): path
        for folder in folders
        for path in sorted((folder / "rubrics").glob("*"))
        if path.suffix.lower() in (".yaml", ".yml") and path.name[0] not in "_."
    }


def _task_files(folder: Path) -> dict[str, tuple[Path, Path]]:
    found: dict[str, tuple[Path, Path]] = {}
    for path in sorted((folder / "exams").rglob("*.py")):
        if not any(part[0] in "_." for part in path.relative_to(folder).parts):
            if (id := _id_of(path)) in found:
                raise TaskError(f"{path} and {found[id][1]} both define the task {id}.")
            found[id] = (folder, path)
    return found


def _import(folder: Path, path: Path) -> object:
    """Import under a package of the folder's own, so that tasks can import their neighbours."""
    package = f"{_TASK_MODULES}{zlib.crc32(bytes(folder)):x}"
    if package not in sys.modules:
        spec = importlib.machinery.ModuleSpec(package, None, is_package=True)
        spec.submodule_search_locations = [str(folder / "exams")]
        sys.modules[package] = importlib.util.module_from_spec(spec)
    name = ".".join([package, *path.relative_to(folder / "exams").with_suffix("").parts])
    sys.modules.pop(name, None)  # a new catalogue sees the file as it is now
    return importlib.import_module(name)
