"""Follows docs/writing-tasks.md as it is written, in a course folder outside the checkout."""

import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import grader
from grader.cases import read_case
from grader.course.setting.asked import Asked, Strictness
from grader.course.setting.exam_file import Definition, read_definition
from grader.yaml_files import Document

DOCS = Path(__file__).parents[1] / "docs"
GUIDE = (DOCS / "writing-tasks.md").read_text("utf-8")
BLOCKS = re.findall(r"(?:`(\S+)`:\n\n)?```(\w+)\n(.*?)```", GUIDE, re.DOTALL)


@pytest.mark.slow
def test_the_guide_runs(tmp_path):
    def python(*args):
        return subprocess.check_output([sys.executable, *args], cwd=tmp_path).decode()

    printed = ""
    for file, language, code in BLOCKS:
        if file:
            (tmp_path / file).write_text(code, "utf-8")
        elif language == "sh":
            printed += "".join(python("-m", *shlex.split(line)) for line in code.splitlines())
        elif language == "python":
            printed += python("-c", code)
    assert printed.count("class: one slip, a blank") == 3
    assert "The diameter was taken for the radius." in printed
    assert (tmp_path / "my-joist-1.pdf").read_bytes().startswith(b"%PDF")
    assert len((tmp_path / "exams/pump.py").read_text("utf-8").splitlines()) <= 40


def test_the_guide_names_the_whole_public_api():
    assert [name for name in grader.__all__ if not re.search(rf"`@?{name}\b", GUIDE)] == []


def test_the_example_on_the_steel_rules_runs():
    names = {}
    exec(_blocks("steel-rules.md", "python")[0], names)
    # Curve c at a slenderness of 1.05 gives χ = 0.511, of 1835 kN.
    case = names["task"].case({"strut": "HEB 200", "steel": "S235", "L": "5 m"})
    assert case.solution["N_b_Rd"]["value"] == pytest.approx(937, abs=1)


@pytest.mark.parametrize("form", ["open", "Offen ", None])
def test_the_open_script_in_the_file_formats_is_marked(form):
    data = json.loads(_blocks("file-formats.md", "json")[1]) | {"form": form}
    examiner, variant, answers, _ = read_case(data, grader.Catalogue())
    lines = examiner.report(examiner.mark(variant, answers))["working"]["a"]
    assert [(x["steps"], x["status"]) for x in lines] == [
        (["M_beam_I"], "correct"),
        (["N_post"], "correct"),
    ]


def test_the_exam_files_are_valid():
    catalogue, examples = grader.Catalogue(), (DOCS.parent / "exams").glob("example*.yaml")
    texts = [_blocks("exam-file.md", "yaml")[0], *(x.read_text("utf-8") for x in examples)]
    read = [read_definition(Document(x.encode(), "exam.yaml"), catalogue) for x in texts]
    assert sorted(x.form for x in read) == ["guided", "open", "open"]


def test_the_page_on_the_exam_file_names_every_key():
    page = (DOCS / "exam-file.md").read_text("utf-8")
    keys = [key for model in (Definition, Asked, Strictness) for key in model.model_fields]
    assert [key for key in keys if not re.search(rf"`{key}`|\b{key}:", page)] == []


def _blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)
