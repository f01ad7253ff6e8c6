"""The files with which an author starts a task as a copy of another."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from grader.catalogue import Catalogue


def copy_of(catalogue: Catalogue, original: str, id: str) -> dict[Path, bytes]:
    """By their paths in the course folder: the task, its rubric, and under `exams/_ID/` the
    modules that it imports, so that changing them changes no other task."""
    catalogue[original]  # names an unknown or broken task
    file, module = catalogue.file_of(original), id.replace("-", "_")
    root = next(x for x in file.parents if x.name == "exams")
    own = Path("exams", f"_{module}")

    def moved(found: re.Match[str]) -> str:
        folders = file.parents[len(found[1]) - 1].relative_to(root).parts
        return f"from {'.'.join(['', own.name, *folders, *filter(None, [found[2]])])} import"

    code = re.sub(r"\bfrom (\.+)([\w.]*) import", moved, file.read_text("utf-8"))
    code = re.sub(rf"""(Task\(\s*["']){re.escape(original)}""", rf"\g<1>{id}", code)
    rubric = catalogue.rubric_file_of(original).read_bytes()
    files = {
        Path("exams", f"{module}.py"): code.encode(),
        Path("rubrics", f"{id}.yaml"): re.sub(
            rb"(?m)^task:[^\r\n]*", f"task: {id}".encode(), rubric
        ),
    }
    files |= {Path("exams", name): (file.parent / name).read_bytes() for name in _images(file)}
    waiting = [*_imported(file)]
    for path in waiting:
        if (place := own / path.relative_to(root)) not in files:
            files[place] = path.read_bytes()
            waiting += [*_imported(path), *(path.parent / x for x in _images(path))]
    return files


def _nodes(file: Path) -> Iterator[ast.AST]:
    return ast.walk(ast.parse(file.read_bytes())) if file.suffix == ".py" else iter(())


def _imported(file: Path) -> Iterator[Path]:
    """The files that a module's relative imports load."""
    for node in _nodes(file):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for path in (base, *(base / x.name for x in node.names)):
                yield from filter(Path.is_file, (path.with_suffix(".py"), path / "__init__.py"))


def _images(file: Path) -> Iterator[str]:
    for node in _nodes(file):
        match node:
            case ast.Call(ast.Name("image"), [ast.Constant(str(name)), *_]) if ".." not in name:
                yield name
