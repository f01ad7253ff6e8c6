from datetime import UTC, datetime, timedelta

import pytest

from grader.course.online.assignments import NotAccepted, hand_in, load_assignment
from grader.course.online.closing import close_task
from grader.course.online.links import holder_of
from grader.course.online.terms import extend, set_released, set_terms
from grader.course.store.backup import restore_backup, write_backup
from grader.course.store.database import Store
from grader.course.store.privacy import erase_student, export_student
from tests.web.harness import text_of

PAST = datetime(2020, 1, 1, tzinfo=UTC)


def receipts(site, student="s001"):
    return load_assignment(site.store, "exam", student).receipts


def test_a_draft_comes_back_and_is_not_marked(any_site):
    link, visitor = any_site.issue().links["s001"], any_site.visitor()
    fields = {"beam.V": "12,5 <kN>", "beam.diagram": "one\r\n</textarea>"}
    assert "Draft saved" in visitor.post(f"{link}/draft", fields).json()["told"]
    page = any_site.visitor().get(link).text
    assert 'value="12,5 &lt;kN&gt;"' in page and "one\n&lt;/textarea&gt;" in page
    assert "12,5" not in visitor.get(any_site.links["s002"]).text
    assert not any_site.student("s001").results


def test_handing_in_gives_a_receipt_and_marks_the_answers(any_site):
    site = any_site.issue()
    reply = site.hand_in("s001", site.answers("s001", slip=1.15))
    (receipt,) = receipts(site)
    assert f"receipt {receipt.code}" in text_of(site.visitor().get(reply.headers["location"]))
    assert (site.student("s001").points, site.student("s001").pending_points) == (6, 2)


def test_the_same_answers_cost_one_attempt_and_the_limit_holds(any_site):
    site = any_site.issue("attempts: 2\n")
    replies = [site.hand_in("s001", {"beam.V": text}) for text in ("1", "1", "2", "2", "3")]
    assert [x.status_code for x in replies] == [303, 303, 303, 303, 409]
    assert replies[0].headers["location"] == replies[1].headers["location"]
    assert [x.answers["beam"] for x in receipts(site)] == [{"V": "1"}, {"V": "2"}]
    assert "used all your attempts" in replies[4].text and 'value="3"' in replies[4].text


@pytest.mark.parametrize(("counts", "points"), [("last", 6), ("best", 8)])
def test_the_exam_says_which_attempt_counts(site, counts, points):
    site.issue(f"attempts: 2\ncounts: {counts}\n")
    for slip in (1, 1.15):
        site.hand_in("s001", site.answers("s001", slip))
    assert site.student("s001").points == points


@pytest.mark.parametrize("fields", [{"beam.V": " "}, {"beam.diagram": "x" * 5001}])
def test_an_empty_or_overlong_form_costs_no_attempt(site, fields):
    assert site.issue().hand_in("s001", fields).status_code == 409
    assert not receipts(site)


def test_the_deadline_holds_except_for_a_student_with_an_extension(any_site):
    site = any_site.issue("deadline: 2020-01-01 01:00+01:00\n")
    late = site.hand_in("s001", {"beam.V": "1"})
    assert late.status_code == 409 and "The deadline has passed." in late.text
    assert site.visitor().post(f"{site.links['s001']}/draft", {"beam.V": "1"}).status_code == 409
    extend(site.store, "exam", "s002", datetime.now(UTC) + timedelta(hours=1))
    assert [site.hand_in(x, {"beam.V": "1"}).status_code for x in ("s001", "s002")] == [409, 303]


def test_the_deadline_itself_is_in_time(site):
    site.issue()
    set_terms(site.store, "exam", deadline=PAST)
    answers = {"beam": {"V": "1"}, "tie": {}}
    with pytest.raises(NotAccepted):
        hand_in(site.store, "exam", "s001", answers, PAST + timedelta(microseconds=1))
    assert hand_in(site.store, "exam", "s001", answers, PAST).at == PAST


def test_nothing_before_the_release_depends_on_being_right(site):
    site.issue("attempts: 3\n", students=20)
    moments = {x: f"{float(site.answers(x)['beam.M']):.4g}" for x in site.links}
    # A whole number could stand on the page by chance, as in a date or a receipt.
    student = next(x for x, moment in moments.items() if "." in moment)
    link, visitor = site.links[student], site.visitor()
    site.hand_in(student, {"beam.V": "1"})
    page = visitor.get(link).text
    assert moments[student] not in page and "A parabola." not in page
    assert 'class="mark' not in page
    told = visitor.post(f"{link}/readings", {"beam.V": "1.234"}).json()
    assert told["beam.V"].startswith("Ambiguous: 1.234 kN or 1234 kN")


def test_the_release_shows_marks_and_solutions_and_ends_handing_in(site):
    link = site.issue("attempts: 2\n").links["s001"]
    site.hand_in("s001", site.answers("s001", slip=1.15))
    set_released(site.store, "exam", True, who="owner")
    page = text_of(site.visitor().get(link))
    assert "6 of 10" in page and "follow-through" in page and "A parabola." in page
    assert "not handed in" in text_of(site.visitor().get(site.links["s002"]))
    assert site.hand_in("s001", site.answers("s001")).status_code == 409
    set_released(site.store, "exam", False, who="owner")
    assert "A parabola." not in site.visitor().get(link).text


def test_a_closed_task_goes_on_in_its_exam(site):
    close_task(site.issue().store, "beam", who="owner")
    assert site.hand_in("s001", site.answers("s001")).status_code == 303


def test_export_and_erasure_cover_the_assignment(any_site):
    site = any_site.issue()
    site.hand_in("s001", {"beam.V": "1"})
    tables = export_student(site.store, "s001")["exams"]["exam"]
    assert tables["receipts"][0]["code"] == receipts(site)[0].code
    assert tables["drafts"][0]["answers"]["beam"] == {"V": "1"}
    assert "token" not in tables["links"][0]
    erase_student(site.store, "s001")
    assert site.visitor().get(site.links["s001"]).status_code == 404


def test_a_backup_keeps_links_and_receipts(any_site, tmp_path):
    site = any_site.issue()
    site.hand_in("s001", {"beam.V": "1"})
    write_backup(site.store, tmp_path / "backup")
    with Store(tmp_path / "restored.db", site.store.catalogue) as store:
        restore_backup(store, tmp_path / "backup")
        holder = holder_of(store, site.links["s001"].rpartition("/")[2])
        assert load_assignment(store, *holder).receipts == receipts(site) != []
