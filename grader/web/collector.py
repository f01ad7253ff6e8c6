"""Hands in drafts whose time is up, and keeps courses up to date. Every worker looks for such
work, so none need know of another."""

import asyncio
import logging
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from grader.course.lti.syncing import sync_due
from grader.course.online.collecting import collect_due, exams_to_collect
from grader.course.store.database import Store

EVERY = 10
"""Seconds. The work of a student counts as it was at the deadline, however late it is found."""
_log = logging.getLogger("uvicorn.error")


@asynccontextmanager
async def collecting(store: Store) -> AsyncIterator[None]:
    """Looks once more at the end, as a server may be stopped right after a deadline."""
    stopping = asyncio.Event()

    async def watch() -> None:
        while not stopping.is_set():
            with suppress(TimeoutError):
                await asyncio.wait_for(stopping.wait(), EVERY)
            await asyncio.to_thread(_look, store)

    watching = asyncio.create_task(watch())
    try:
        yield
    finally:
        stopping.set()
        await watching


@asynccontextmanager
async def delivering(store: Store) -> AsyncIterator[None]:
    """Apart from the drafts, which a slow platform must not hold up. Nor does it hold up a stop:
    what was not acknowledged is sent again."""
    stopping = threading.Event()

    def watch() -> None:
        while not stopping.wait(EVERY):
            try:
                sync_due(store)
            except Exception as error:
                _log.error("Cannot bring the courses up to date. %s", error)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        stopping.set()


def _look(store: Store) -> None:
    """What fails now is tried again the next time, and holds up no other exam."""
    try:
        names = exams_to_collect(store)
    except Exception as error:
        _log.error("Cannot look for drafts to hand in. %s", error)
        return
    for name in names:
        try:
            collect_due(store, name)
        except Exception as error:
            _log.error("Cannot hand in the drafts of %s. %s", name, error)
