"""Several people at one desk: what they may do, what they are warned of, and in which language."""

import errno
from datetime import timedelta
from pathlib import Path
from tempfile import gettempdir
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from grader.catalogue import Catalogue
from grader.course.grading.regrading import regrade
from grader.course.online.sharing import LastOwner, share, shared_with, unshare
from grader.course.online.terms import extend, is_released, release_warning
from grader.course.setting.exams import list_exams, load_exam
from grader.course.store.columns import now
from tests.web.harness import Site, hidden, text_of


@pytest.fixture
def site(site):
    return site.issue()


@pytest.fixture
def owner(site):
    return site.visitor("owner")


def exam_of(site):
    return load_exam(site.store, "exam")


def upload(visitor, path, field, text):
    return visitor.post(path, files={field: ("a.csv", text.encode())})


def test_a_tutor_cannot_remove_the_owner(site, owner):
    owner.post(f"{site.home}/share", {"account": "other"})
    tutor = site.visitor("other")
    assert "Remove" not in (page := tutor.get(site.home).text) and "/release" not in page
    assert tutor.post(f"{site.home}/unshare", {"account": "owner"}).status_code == 403
    assert (
        owner.post(f"{site.home}/share", {"account": "owner", "role": "marker"}).status_code == 422
    )
    assert shared_with(site.store, exam_of(site)) == {"other": "marker", "owner": "owner"}
    with pytest.raises(LastOwner):
        unshare(site.store, "exam", "owner")
    share(site.store, "exam", "other", "owner")
    unshare(site.store, "exam", "owner")
    assert owner.get(site.home).status_code == 404


def test_the_owner_deletes_an_exam_by_typing_its_name(site, owner):
    assert owner.post(f"{site.home}/delete", {"name": "Steel"}).status_code == 422
    assert len(list_exams(site.store)) == 1
    assert owner.post(f"{site.home}/delete", {"name": "exam"}).headers["location"] == "/desk"
    assert list_exams(site.store) == []


def test_a_roster_is_shown_before_anyone_is_enrolled(site, owner):
    reply = upload(owner, "/desk/roster", "roster", "student,name\nn1,<b>Zoë\nn2,Ben\n")
    assert "Students found: 2" in text_of(reply) and "<td>&lt;b&gt;Zoë</td>" in reply.text
    assert list_exams(site.store)[0].students == 3


def test_a_release_waits_while_somebody_still_has_time(site, owner):
    owner.post(f"{site.home}/terms", {"attempts": "1", "deadline": "2001-01-01T12:00"})
    assert release_warning(site.store, exam_of(site)) is None
    for student in ("s002", "s003"):
        extend(site.store, "exam", student, now() + timedelta(days=1))
    site.hand_in("s003", {"beam.V": "1"})
    warned = owner.post(f"{site.home}/release", {"released": "yes"})
    assert "may still hand in: s002." in warned.text and not is_released(site.store, exam_of(site))
    owner.post(f"{site.home}/release", {"released": "yes", "anyway": "yes"})
    assert is_released(site.store, exam_of(site))


def test_an_old_page_does_not_undo_a_deadline_or_an_extension(site, owner):
    for page, action in ((site.home, "terms"), (site.pages["s001"], "extension")):
        form = owner.get(page).text.partition(f'/{action}"')[2]
        seen = {"seen": hidden(SimpleNamespace(text=form), "seen"), "attempts": "1"}
        replies = [
            owner.post(f"{page}/{action}", seen | {"deadline": x}) for x in ("2090-01-01T12:00", "")
        ]
        assert [x.status_code for x in replies] == [303, 409]
    assert exam_of(site).definition.deadline.year == 2090


def test_the_second_marker_is_told_of_the_first(site, owner):
    share(site.store, "exam", "other")
    site.hand_in("s001", site.answers("s001"))
    form = {
        "task": "beam",
        "step": "diagram",
        "seen": hidden(owner.get(f"{site.home}/review"), "seen"),
    }
    assert "1.0 – 2.0" in owner.get(f"{site.home}/students").text
    owner.post(path := f"{site.pages['s001']}/decision", form | {"points": "1,5"})
    second = site.visitor("other").post(f"{path}?lang=de", form | {"points": "1"})
    assert second.status_code == 409 and "owner hat dafür 1,5 gegeben" in second.text
    assert site.student("s001").points == 9.5


def test_a_rubric_that_is_added_while_the_server_runs_is_found(tmp_path):
    site = Site(Catalogue(awaited=tmp_path), tmp_path / "grader.db")
    site.issue(exam="title: Frames\ntasks: [frame-overhang]\n", students=1)
    owner, path = site.visitor("owner"), f"{site.home}/regrade"
    assert "No rubric has changed" in owner.get(path).text
    built_in = site.store.catalogue.rubric_file_of("frame-overhang")
    (own := tmp_path / "rubrics" / built_in.name).parent.mkdir()
    own.write_bytes(built_in.read_bytes() + b"tolerance: 0.05\n")
    preview = owner.get(path)
    assert "Changed rubrics" in preview.text
    own.write_bytes(built_in.read_bytes() + b"tolerance: 0.09\n")
    assert owner.post(path, {"seen": hidden(preview, "seen")}).status_code == 409
    assert regrade(site.store, "exam", who="owner").rubrics == ["frame-overhang"]
    site.store.close()


def test_the_german_desk_has_no_english_and_no_ids(site, owner):
    owner.client.headers["accept-language"] = "de"
    table = "student,task,V,M,eta,diagram_points\ns001,beam,1,2,3,9\ns9,beam,1,2,3,\n"
    pages = [upload(owner, f"{site.home}/import", "answers", table)]
    owner.post(
        f"{site.home}/import",
        files={"answers": ("b.csv", b"student,task,V,M,eta\ns001,beam,5,2,3\n")},
    )
    pages += map(owner.get, (f"{site.home}/import", site.pages["s001"], f"{site.home}/review"))
    text = " ".join(map(text_of, pages))
    for german in ("Unbekannte Person", "höchstens 2 Punkte", "Erstmals bewertet", "Zwei Quellen"):
        assert german in text
    assert not {"the", "has", "row", "beam", "diagram", "eta"} & set(text.split())


def test_a_full_disk_on_the_server_is_named(site, owner, monkeypatch):
    monkeypatch.setattr(Path, "write_bytes", Mock(side_effect=OSError(errno.ENOSPC, "full")))
    reply = owner.get(f"{site.home}/results/marks.csv")
    assert reply.status_code == 507 and f"no room left in {gettempdir()}" in reply.text
