"""Fuzz the reading and marking of working by hand: `pip install atheris`, then

    python -m tests.units.fuzz_working -max_total_time=600

An input that raises, or gives a step more than its points, stops the run and is saved.
"""

import json
import re
import sys
import time
import zlib
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader.units"]):
    from grader import Catalogue
    from grader.cases import read_case
    from grader.marking.open.entries import MAX_LINE_LENGTH
    from grader.units.lines import read_lines

FILES = sorted((Path(__file__).parents[1] / "data/working").glob("*.jsonl"))
SCRIPTS = [json.loads(line) for file in FILES for line in file.read_text("utf-8").splitlines()]
CATALOGUE = Catalogue()
CASES = [read_case(script, CATALOGUE) for script in SCRIPTS]
SIGNS = (
    r"( ) [ ] { } = ≈ ≤ : ; , . - − + / ^ x e308 e-320 10^ 10⁻³ ∞ oo 0 1 000 \frac{ \text{ $ % °"
)
WORDS = "kN kNm cm⁴ N/mm² Mio m Jahre erfüllt nicht IPE Linie Kerbfall σ Δ M_cr _ '"
PIECES = [*SIGNS.split(), *WORDS.split(), " ", "\t", "\n", *"23456789"]
slowest = 0.0


def spoiled(text, data):
    """Real working with pieces put into it, which may repeat to provoke backtracking."""
    if data[0] % 8 == 0:
        return data[1:].decode(errors="ignore")
    if data[0] % 8 == 1:
        return "".join(PIECES[byte % len(PIECES)] for byte in data[1:6]) * 200
    tokens = re.findall(r"[\d.,]+|\w+|.", text, re.DOTALL) or [""]
    for place, piece in zip(data[1::2], data[2::2], strict=False):
        at = place * len(tokens) // 256
        tokens[at] = tokens[at] * (piece % 2) + PIECES[piece // 2 % len(PIECES)]
    return "".join(tokens)


def check(data):
    global slowest
    if len(data) < 4:
        return
    examiner, variant, answers, _ = CASES[data[0] % len(CASES)]
    keys = [key for key in answers if key.startswith("working.")]
    key = keys[data[1] % len(keys)]
    lines = spoiled(answers[key], data[2:]).splitlines()[:90]
    text = "\n".join(line[:MAX_LINE_LENGTH] for line in lines)
    start = time.process_time()
    assert len(read_lines(text.splitlines())) == len(text.splitlines())
    if zlib.crc32(data) % 8 == 0:  # marking takes far longer than reading
        marks = examiner.mark(variant, (answers if data[1] > 200 else {}) | {key: text})
        assert all(0 <= mark.points <= mark.max_points for mark in marks.steps.values())
        json.dumps(examiner.report(marks, "de"), allow_nan=False)
    if (took := time.process_time() - start) > slowest:
        slowest = took
        print(f"slowest so far: {1000 * took:.0f} ms for {text[:60]!r}", file=sys.stderr)


if __name__ == "__main__":
    atheris.Setup(sys.argv, check)
    atheris.Fuzz()
