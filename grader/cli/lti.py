"""The commands that connect a learning platform by LTI 1.3."""

from typing import Annotated

import typer

from grader.cli.options import Course
from grader.cli.progress import tell
from grader.cli.server import URL_OPTION, site_of
from grader.cli.storage import Db, open_store

app = typer.Typer(help="Connect Moodle or another platform by LTI 1.3.", no_args_is_help=True)
Number = Annotated[int, typer.Argument(max=2**31 - 1, help="As `grader lti list` shows it.")]
Addresses = Annotated[list[str] | None, typer.Option(help="A further address of the platform.")]


@app.command()
def invite(
    addresses: Annotated[list[str], typer.Argument(help="Such as https://moodle.example.edu.")],
    url: Annotated[str, URL_OPTION],
    course: Course = None,
    db: Db = None,
) -> None:
    """Print an address by which this platform can register itself, once and within a week."""
    from grader.course.lti import registering

    with open_store(db, course, create=True) as store:
        print(registering.invite(store, site_of(url), addresses))


@app.command()
def add(
    issuer: Annotated[str, typer.Option(help="In Moodle, 'Platform ID'.")],
    client_id: Annotated[str, typer.Option()],
    deployment: Annotated[list[str], typer.Option(help="A deployment's id.")],
    login_url: Annotated[str, typer.Option(help="'Authentication request URL'.")],
    token_url: Annotated[str, typer.Option(help="'Access token URL'.")],
    keys_url: Annotated[str, typer.Option(help="'Public keyset URL'.")],
    address: Addresses = None,
    course: Course = None,
    db: Db = None,
) -> None:
    """Enter a platform's details, or change them."""
    from grader.course.lti.platforms import Platform, add_platform

    urls = (login_url, token_url, keys_url)
    with open_store(db, course, create=True) as store:
        added = add_platform(
            store, Platform(0, issuer, client_id, *urls, deployment, address or [])
        )
    tell(f"Platform {added.id} is {added.issuer}, at {', '.join(added.origins)}.")


@app.command()
def allow(
    number: Number,
    deployment: Annotated[list[str] | None, typer.Option(help="A further deployment.")] = None,
    address: Addresses = None,
    course: Course = None,
    db: Db = None,
) -> None:
    """Add deployments or addresses to a platform."""
    from grader.course.lti.platforms import add_platform, load_platform

    with open_store(db, course) as store, store.writing():
        known = load_platform(store, number)
        deployments = sorted({*known.deployments, *(deployment or ())})
        origins = [*known.origins, *(address or ())]
        known = add_platform(store, known._replace(deployments=deployments, origins=origins))
    tell(f"Deployments: {', '.join(known.deployments)}. Addresses: {', '.join(known.origins)}.")


@app.command("list")
def list_platforms(course: Course = None, db: Db = None) -> None:
    """List the registered platforms."""
    from grader.cli.display import show_table
    from grader.course.lti import platforms

    with open_store(db, course) as store:
        rows = [
            (x.id, x.issuer, x.client_id, "\n".join(x.deployments), "\n".join(x.origins))
            for x in platforms.list_platforms(store)
        ]
    show_table(("Number", "Issuer", "Client id", "Deployments", "Addresses"), rows)


@app.command()
def remove(number: Number, course: Course = None, db: Db = None) -> None:
    """Disconnect a platform. Exams, students and marks stay."""
    from grader.course.lti.platforms import remove_platform

    with open_store(db, course) as store:
        remove_platform(store, number)
    tell(f"Removed platform {number}.")


@app.command()
def key(
    rotate: Annotated[bool, typer.Option("--rotate", help="Sign with a new key.")] = False,
    revoke: Annotated[bool, typer.Option("--revoke", help="Rotate, and drop the old.")] = False,
    course: Course = None,
    db: Db = None,
) -> None:
    """Print the public key that signs, for a platform that cannot fetch /lti/keys."""
    from grader.course.lti import platforms

    with open_store(db, course, create=True) as store:
        if rotate or revoke:
            platforms.rotate_keys(store, revoke=revoke)
        platforms.ensure_key(store)
        print(platforms.public_keys(store)[0], end="")
