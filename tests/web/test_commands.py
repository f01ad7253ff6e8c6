import csv

import pytest
from typer.testing import CliRunner

from grader.cli import app
from grader.course.online.closing import closed_by
from grader.course.online.terms import set_terms
from grader.errors import InputError
from tests.web.harness import PASSWORD


@pytest.fixture
def run(site, monkeypatch):
    site.issue()
    monkeypatch.setattr("grader.cli.storage.catalogue_of", lambda course: site.store.catalogue)

    def run(*words, typed=None):
        words = [*map(str, words), "--db", site.database]
        return CliRunner().invoke(app, words, typed, catch_exceptions=False).output

    return run


def test_an_account_is_made_and_given_an_exam(site, run):
    run("account", "add", "Tutor", typed=f"{PASSWORD}\r\n")
    tutor = site.visitor("tutor")
    assert tutor.get(site.home).status_code == 404
    run("share", "tutor")
    assert tutor.get(site.home).status_code == 200
    assert ["tutor", "exam"] in [line.split() for line in run("account", "list").splitlines()]
    run("account", "password", "tutor", typed="another long password\n")
    assert tutor.sign_in("tutor").status_code == 403
    run("account", "remove", "tutor")
    assert "tutor" not in run("account", "list")


@pytest.mark.parametrize(
    ("words", "typed", "told"),
    [
        (("account", "add", "tutor"), "short", "from 12 to 1000 characters"),
        (("account", "add", "OWNER"), PASSWORD, "already an account owner"),
        (("account", "add", "a b"), PASSWORD, "letters, digits"),
        (("share", "nobody"), "", "no account 'nobody'"),
        (("close", "bean"), "", "Did you mean beam"),
        (("serve", "--url", "grader.example.edu"), "", "is no address"),
    ],
)
def test_bad_input_is_named(run, words, typed, told):
    with pytest.raises(InputError, match=told):
        run(*words, typed=typed)


def test_one_link_is_renewed_and_no_file_of_links_is_overwritten(site, run, tmp_path):
    words = ("links", "--url", "http://127.0.0.1/", "--out", tmp_path / "links.csv")
    with pytest.raises(InputError, match="All students have a link"):
        run(*words)
    run(*words, "--student", "s002")
    with pytest.raises(InputError, match="only copy"):
        run(*words, "--renew")
    (row,) = csv.DictReader((tmp_path / "links.csv").read_text("utf-8-sig").splitlines())
    links = (site.links["s001"], site.links["s002"], row["link"])
    assert [site.visitor().get(x).status_code for x in links] == [200, 404, 200]


def test_release_and_close(site, run):
    run("release", "--who", "owner")
    assert "A parabola." in site.visitor().get(site.links["s001"]).text
    run("close", "beam", "tie", "--who", "owner")
    run("close", "tie", "--undo")
    assert closed_by(site.store) == {"beam": ["owner"]}


def test_a_release_before_the_deadline_warns(site, run):
    assert "Warning" not in run("release") + run("release", "--undo")
    set_terms(site.store, "exam", deadline="2090-01-01 12:00+00:00")
    assert "may still hand in: s001, s002, s003" in run("release")
