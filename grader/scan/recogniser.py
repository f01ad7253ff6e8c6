"""Reads a handwritten number with PP-OCRv6 (PaddleOCR, Apache 2.0), as rapidocr ships it.

It is never told what the number should be.
"""

import re
from collections import defaultdict
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.scan.pictures import Grey

_MODEL = "models/PP-OCRv6_rec_small.onnx"
_HEIGHT = 48
# The model knows 18,000 signs. These count as ours; what it gives to any other is lost to doubt.
_LOOKS = {
    "0": "0OoDQ〇ØøφΦϕθ∅", "1": "1lI|/ΛΙ^", "2": "2Zz", "3": "3", "4": "4", "5": "5Ss", "6": "6bG",
    "7": "7", "8": "8", "9": "9gq", ",": ",，、", ".": ".。", "-": "-−–—一",
}  # fmt: skip
_SIGNS = ("", *_LOOKS)
_BEGUN = re.compile(r"-?(\d+([.,]\d*)?)?")
_BEAM = 12


def likelihoods(line: Grey) -> dict[str, float]:
    """The numbers that a line of dark ink on white may be, each with its probability."""
    session, classes = _model()
    width = min(max(round(line.shape[1] * _HEIGHT / line.shape[0]), 16), 800)
    pixels = (
        cv2.resize(line, (width, _HEIGHT), interpolation=cv2.INTER_AREA) / np.float32(127.5) - 1
    )
    (output,) = session.run(None, {"x": np.repeat(pixels[None, None], 3, axis=1)})
    return _decoded(np.stack([output[0][:, x].sum(axis=1) for x in classes], axis=1))


@cache
def _model() -> tuple[Any, list[list[int]]]:
    import onnxruntime

    spec = find_spec("rapidocr")  # importing it would load much that we do not use
    assert spec and spec.origin
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.log_severity_level = 1, 3
    options.enable_cpu_mem_arena = False  # it would grow with each new width
    options.enable_mem_pattern = False
    path = Path(spec.origin).parent / _MODEL
    session = onnxruntime.InferenceSession(str(path), options, ["CPUExecutionProvider"])
    signs = ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    index = {sign: number for number, sign in enumerate(signs)}
    classes = [[index[x] for x in looks if x in index] for looks in _LOOKS.values()]
    return session, [[index[""], index[" "]], *classes]


def _decoded(columns: NDArray[np.float32]) -> dict[str, float]:
    """CTC's prefix search, among well-formed numbers. For each text it sums the paths that end in
    a gap, and those that end in its last sign."""
    beams = {"": (1.0, 0.0)}
    for column in columns.tolist():
        grown: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        likely = [(x, p) for x, p in zip(_SIGNS[1:], column[1:], strict=True) if p > 1e-5]
        for text, (gap, held) in beams.items():
            grown[text][0] += (gap + held) * column[0]
            for sign, p in likely:
                is_repeated = text.endswith(sign)
                if is_repeated:
                    grown[text][1] += held * p
                if _BEGUN.fullmatch(text + sign):
                    grown[text + sign][1] += (gap if is_repeated else gap + held) * p
        best = sorted(grown, key=lambda text: -sum(grown[text]))[:_BEAM]
        beams = {text: (grown[text][0], grown[text][1]) for text in best}
    return {text: sum(ends) for text, ends in beams.items() if text[-1:].isdigit()}
