import shutil
from pathlib import Path

import pytest

from grader.catalogue import Catalogue
from grader.course.online import accounts
from tests.web.browsing import browser, page, served, size  # noqa: F401
from tests.web.harness import Server, Site


@pytest.fixture(scope="session")
def catalogue(tmp_path_factory):
    """The built-in tasks, and the small course's `beam` and `tie`."""
    course = tmp_path_factory.mktemp("web") / "course"
    return Catalogue(shutil.copytree(Path(__file__).parents[1] / "data/small-course", course))


@pytest.fixture(scope="module")
def open_site(catalogue):
    """Makes a site on a database. Its passwords are cheap to hash."""
    sites = []

    def make(database):
        sites.append(Site(catalogue, str(database)))
        return sites[-1]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(accounts, "_COST", "1024:8:1")
        yield make
    for site in sites:
        site.store.close()


@pytest.fixture(scope="module")
def shared(open_site, tmp_path_factory):
    """One site for all tests of a module."""
    return open_site(tmp_path_factory.mktemp("shared") / "grader.db")


@pytest.fixture
def site(open_site, tmp_path):
    return open_site(tmp_path / "grader.db")


@pytest.fixture
def any_site(open_site, database):
    """A site on each kind of database in turn."""
    site = open_site(database)
    with site.store:
        yield site


@pytest.fixture
def start_server(tmp_path):
    servers = []

    def start(site, *options):
        log = tmp_path / f"server-{len(servers)}.log"
        servers.append(Server(site.course, site.database, log, *options))
        return servers[-1]

    yield start
    for server in servers:
        server.kill()
