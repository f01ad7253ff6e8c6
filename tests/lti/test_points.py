"""The roster comes from the platform, and the points go back to it."""

from datetime import timedelta

import pytest

from grader.course.grading import amending
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.grading.review import override
from grader.course.lti import syncing
from grader.course.lti.syncing import sync_due
from grader.course.online.sharing import share
from grader.course.online.terms import set_released
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.privacy import erase_student, export_student
from tests.web.harness import text_of


def students(course):
    return [(x.id, x.name) for x in load_graded(course.store, "exam").students]


def release(course):
    set_released(course.store, "exam", True, who="lecturer")
    sync_due(course.store)


def desk(course):
    browser, page = course.visit("t")
    return text_of(browser.get(f"{page.url.path}/courses"))


def test_from_deep_link_to_gradebook_and_again_after_a_change(any_course):
    course, platform = any_course, any_course.platform
    course.choose()
    assert platform.column["scoreMaximum"] == 2
    sync_due(course.store)
    assert students(course) == [("1001", "Jörg Müller"), ("1002", "Li Wei")]
    course.hand_in("a")
    course.hand_in("b", {"tie.sigma": "0"})
    sync_due(course.store)
    assert platform.scores == []
    platform.column["scoreMaximum"] = 100
    release(course)
    assert platform.gradebook == {"a": (2, 2), "b": (0, 2)}
    assert platform.column["scoreMaximum"] == 2
    calls = len(platform.calls)
    sync_due(course.store)
    assert len(platform.calls) == calls
    override(course.store, "exam", "1002", "tie", "sigma", "1.5", reason="Fair", who="lecturer")
    sync_due(course.store)
    assert [(x["userId"], x["scoreGiven"]) for x in platform.scores[2:]] == [("b", 1.5)]
    assert export_student(course.store, "1001")["exams"]["exam"]["lti_members"][0]["sent"] == "2/2"
    erase_student(course.store, "1001")
    assert "Known in the course 1" in desk(course)


def test_without_a_roster_students_join_at_launch_and_are_recognised(course):
    course.platform.has_roster = False
    course.site.issue(students=1)
    share(
        course.store,
        "exam",
        text_of(course.visit("t", "choose")[1]).split("account is ")[1][:13],
        "owner",
    )
    course.choose(exam="1")
    course.platform.people["c"] = ("#Learner", "Name 1", "S001")
    for user in "cac":
        assert course.visit(user)[1].status_code == 200
    assert students(course) == [("s001", "Name 1"), ("1001", "Jörg Müller")]


@pytest.mark.parametrize(
    ("path", "fault", "told", "minutes"),
    [
        ("/token", (None, {}), "cannot be reached", 0),
        ("/column/scores", (503, {}), "status 503", 0),
        ("/column/scores", (429, {"Retry-After": "600"}), "status 429", 9),
        ("/column/scores", (400, {}), "status 400", 0),
    ],
)
def test_points_arrive_after_a_fault_and_a_restart(course, monkeypatch, path, fault, told, minutes):
    course.choose()
    course.hand_in("a")
    course.platform.faults[path] = fault
    release(course)
    assert all(x in desk(course) for x in (told, "Not arrived 1", "1001"))
    course.platform.faults.clear()
    with Store(course.site.database, course.store.catalogue) as restarted:
        for passed, gradebook in ((minutes, {}), (minutes + 2, {"a": (2, 2)})):
            monkeypatch.setattr(syncing, "now", lambda x=passed: now() + timedelta(minutes=x))
            sync_due(restarted)
            assert course.platform.gradebook == gradebook
    assert "Not arrived 0" in desk(course)


def test_points_that_await_a_marker_are_held_back(course):
    course.choose(new="yes", title="exam", tasks=["beam"])
    course.visit("a")
    course.hand_in("a", course.site.answers("1001") | {"beam.diagram": "A parabola"})
    release(course)
    assert course.platform.scores == [] and "await review" in desk(course)


def test_a_regrade_is_sent_with_its_new_maximum(course):
    course.choose()
    course.visit("a")
    course.hand_in("a")
    release(course)
    rubric = course.site.course / "rubrics/tie.yaml"
    text = rubric.read_text(encoding="utf-8")
    try:
        rubric.write_text(text.replace("points: 2", "points: 3"), encoding="utf-8")
        regrade(course.store, "exam", who="lecturer", apply=True, reason="More weight")
    finally:
        rubric.write_text(text, encoding="utf-8")
    sync_due(course.store)
    assert (course.platform.gradebook, course.platform.column["scoreMaximum"]) == ({"a": (3, 3)}, 3)


def test_a_bonus_is_sent_up_to_full_marks(course):
    course.choose()
    sync_due(course.store)
    course.hand_in("a")
    course.hand_in("b", {"tie.sigma": "0"})
    release(course)
    bonus = amending.bonus("0.5", None, if_passed=False)
    amending.amend(course.store, "exam", bonus, who="lecturer", apply=True, reason="Homework")
    sync_due(course.store)
    assert course.platform.gradebook == {"a": (2, 2), "b": (0.5, 2)}
