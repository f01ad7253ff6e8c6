"""A theory question may take several ticks, which for any other step are a doubt."""

import shutil
from pathlib import Path

from grader.catalogue import Catalogue


def test_several_ticks_are_read_where_several_may_be_right(hall):
    course = shutil.copytree(Path(__file__).parents[1] / "data/own-course", hall.folder / "own")
    hall.store.catalogue = Catalogue(course)
    hall.issue("title: T\ntasks: [buckling-theory]", "student\ns1\n", spares=0)
    pages = hall.written("s1", {})
    for box in hall.boxes["s1"]:
        if box.get("option") in ("B", "D"):
            hall.pen().tick(pages[box["page"] - 1], box["area"])
    hall.scan(hall.stack(pages))
    assert hall.readings("s1") == {"raises": ("B, D", "accepted"), "euler": ("", "doubtful")}
    assert hall.student("s1").points == 4
