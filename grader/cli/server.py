"""The commands for the web app: serve, accounts, sharing, links, release and closed tasks."""

import os
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Literal
from urllib.parse import urlsplit

import typer

from grader.cli.options import Course, course_folder
from grader.cli.progress import counted, notify, tell
from grader.cli.storage import Db, ExamName, Who, exam_name, open_store, signer
from grader.errors import InputError
from grader.files import replacing
from grader.processes import supervising

app = typer.Typer()
account = typer.Typer(help="The lecturers' accounts for the web app.", no_args_is_help=True)
app.add_typer(account, name="account")

Undo = Annotated[bool, typer.Option("--undo", help="Take it back.")]
URL_OPTION = typer.Option(
    "--url", envvar="GRADER_URL", help="The address that people use: https://grader.example.edu"
)


@app.command()
def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    workers: Annotated[int, typer.Option(min=1, max=256, help="One for each core.")] = 1,
    url: Annotated[str | None, URL_OPTION] = None,
    course: Course = None,
    db: Db = None,
) -> None:
    """Serve practice, assignments and the lecturer's desk."""
    import uvicorn

    from grader.course.online.accounts import list_accounts
    from grader.course.online.tokens import hashed, new_token

    site = site_of(url) if url else ""
    with open_store(db, course, create=True) as store:  # so that a fault is told once, and plainly
        location = db or store.name
        first = "" if list_accounts(store) else new_token()
    os.environ["GRADER_FIRST"] = first and hashed(first)
    reachable = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(
        host, f"[{host}]" if ":" in host else host
    )
    address = site or f"http://{reachable}:{port or 'PORT'}"
    if first:
        tell(f"To make your account, open {address}/desk/sign-in?first={first}")
    else:
        tell(f"Your desk is at {address}/desk")
    sys.stdout.flush()
    folder = str(course_folder(course) or "")
    os.environ.update(GRADER_COURSE=folder, GRADER_DB=location, GRADER_URL=site)
    os.environ["GRADER_AWAITED"] = str((course or Path()).resolve())
    with supervising() if workers > 1 else nullcontext():
        uvicorn.run(
            "grader.web.app:from_environment",
            factory=True,
            host=host,
            port=port,
            workers=workers,
            access_log=False,  # it would hold the personal links
            ws="none",
            server_header=False,
            timeout_keep_alive=75,
            timeout_graceful_shutdown=30,
            timeout_worker_healthcheck=60,
        )


@account.command("add")
def add_account(name: str, course: Course = None, db: Db = None) -> None:
    """Make an account. Its password is asked for, or read from a pipe."""
    from grader.course.online import accounts

    with open_store(db, course, create=True) as store:
        tell(f"Made the account {accounts.add_account(store, name, _password()).name}.")


@account.command("password")
def set_password(name: str, course: Course = None, db: Db = None) -> None:
    """Set a new password, which signs the account out everywhere."""
    from grader.course.online import accounts

    with open_store(db, course) as store:
        accounts.set_password(store, accounts.find_account(store, name).name, _password())
    tell(f"{name} has a new password.")


@account.command("remove")
def remove_account(name: str, course: Course = None, db: Db = None) -> None:
    """Remove an account. Its exams stay."""
    from grader.course.online import accounts

    with open_store(db, course) as store:
        accounts.remove_account(store, name)
    tell(f"Removed the account {name}.")


@account.command("list")
def list_accounts(course: Course = None, db: Db = None) -> None:
    """List the accounts and the exams that each sees."""
    from grader.cli.display import show_table
    from grader.course.online import accounts, sharing

    with open_store(db, course) as store:
        lecturers = accounts.list_accounts(store)
        rows = [(x.name, ", ".join(sharing.exams_of(store, x).values())) for x in lecturers]
    show_table(("Account", "Exams"), rows)


@app.command()
def share(
    account: str,
    exam: ExamName = None,
    role: Annotated[
        Literal["marker", "lecturer", "owner"] | None,
        typer.Option(help="By default the first account is the owner, and others are markers."),
    ] = None,
    undo: Undo = False,
    course: Course = None,
    db: Db = None,
) -> None:
    """Put an exam on an account's desk."""
    from grader.course.online import sharing

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        if undo:
            sharing.unshare(store, name, account)
            tell(f"{account} no longer sees the exam {name}.")
        else:
            given = sharing.share(store, name, account, role)
            tell(f"{account} now sees the exam {name}, as {given}.")


@app.command()
def links(
    out: Annotated[Path, typer.Option(help="The new CSV file to write.", dir_okay=False)],
    url: Annotated[str, URL_OPTION],
    exam: ExamName = None,
    student: Annotated[list[str] | None, typer.Option(help="A new link for this one only.")] = None,
    renew: Annotated[bool, typer.Option("--renew", help="New links for all.")] = False,
    course: Course = None,
    db: Db = None,
) -> None:
    """Write personal links for the students who have none. They cannot be shown again."""
    from grader.course.online.links import links_table, make_links

    site = site_of(url)
    if out.exists():
        raise InputError(f"{out} exists, and may hold the only copy of links. Name another file.")
    with open_store(db, course) as store, store.writing(), replacing(out) as scratch:
        if not (made := make_links(store, exam_name(store, exam), student or (), renew=renew)):
            raise InputError("All students have a link. To replace some, use --student or --renew.")
        scratch.touch(mode=0o600)
        scratch.write_bytes(links_table(made, site))
    tell(f"Written to {out}: {counted(len(made), 'link')}.")


@app.command()
def release(
    exam: ExamName = None,
    undo: Undo = False,
    yes: Annotated[
        bool, typer.Option("--yes", help="Do not ask if a deadline still runs.")
    ] = False,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Show students their marks and solutions, and end handing in."""
    from grader.course.online.collecting import collect_due
    from grader.course.online.terms import release_warning, set_released
    from grader.course.setting.exams import load_exam

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        if not undo and (warning := release_warning(store, load_exam(store, name))):
            notify([f"Warning! {warning} --undo takes it back."])
            if not yes and sys.stdin.isatty():  # a script has nobody to ask
                typer.confirm("Release all the same?", abort=True)
        set_released(store, name, not undo, who=signer(who))
        collect_due(store, name)
    tell(f"The exam {name} is {'no longer ' if undo else ''}released.")


@app.command()
def collect(exam: ExamName = None, course: Course = None, db: Db = None, who: Who = None) -> None:
    """Take over and mark the drafts that students have not handed in."""
    from grader.course.online.collecting import collect_drafts

    with open_store(db, course) as store:
        taken, writing, handed_in = collect_drafts(store, exam_name(store, exam), who=signer(who))
    left = {"their time still runs": writing, "they have handed in other answers": handed_in}
    notify([f"Left alone, as {why}: {', '.join(ids)}." for why, ids in left.items() if ids])
    tell(f"Took over {counted(len(taken), 'draft')}.")


@app.command()
def close(
    tasks: Annotated[list[str] | None, typer.Argument(help="Without any, it only lists.")] = None,
    undo: Undo = False,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Close tasks to practice on the server."""
    from grader.course.online import closing

    with open_store(db, course) as store, store.writing():
        for task in tasks or ():
            if undo:
                closing.open_task(store, task, who=None)
            else:
                closing.close_task(store, task, who=signer(who))
        closed = [f"{task} ({', '.join(by)})" for task, by in closing.closed_by(store).items()]
    tell(f"Closed to practice in {store.name}: {', '.join(closed) or 'no task'}.")


def _password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.buffer.readline(10_000).decode(errors="replace").rstrip("\r\n")
    return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True))


def site_of(url: str) -> str:
    try:
        scheme, host, path, *rest = urlsplit(url)
    except ValueError:
        scheme = ""
    if scheme not in ("http", "https") or not host or path.strip("/") or any(rest):
        raise InputError(f"{url!r:.80} is no address like https://grader.example.edu (no path).")
    return f"{scheme}://{host}"
