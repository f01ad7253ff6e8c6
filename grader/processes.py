"""Spreads work over the cores, in order and in constant memory."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

Job = TypeVar("Job")
Done = TypeVar("Done")

_work: Callable[[Any], Any]


def cores() -> int:
    """The cores that this process may use."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def in_processes(
    work: Callable[[Job], Done], jobs: Iterable[Job], workers: int, *, fork: bool = False
) -> Generator[Done, None, None]:
    """Only a few jobs are under way at a time, so that none pile up.

    Forking starts faster, but would copy the locks that other threads of a server hold.
    """
    if workers < 2:
        yield from map(work, jobs)
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    context = multiprocessing.get_context("fork" if fork else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start_worker, (work,))
    try:
        under_way: deque[Future[Done]] = deque()
        for job in jobs:
            with interrupts_held_back():  # this may start a worker
                under_way.append(pool.submit(_do, job))
            if len(under_way) > 3 * workers:
                yield under_way.popleft().result()
        while under_way:
            yield under_way.popleft().result()
    except BrokenExecutor:
        raise OSError("A worker process was ended, perhaps for lack of memory.") from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def interrupts_held_back() -> Iterator[None]:
    """From this thread, and for good from the processes that it starts meanwhile.

    Ctrl+C would otherwise hit a worker in the middle of its imports. The parent winds it up.
    """
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def supervising() -> Iterator[None]:
    """For a parent that starts workers at any time, and must hear Ctrl+C all the while."""
    if sys.platform != "win32":
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # its start would let interrupts through again
    threading.Thread(target=threading.Event().wait, daemon=True).start()  # takes the signal
    with interrupts_held_back():
        yield


def end_with_parent() -> None:
    """In a worker: terminate when the process that started it is gone, however it went."""
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()


def _start_worker(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    os.environ["RAYON_NUM_THREADS"] = "1"  # the cores are taken; more threads only cost memory
    gc.set_threshold(50_000)  # marks, formulas and drawings are many small objects without cycles
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a fork has its parent's handler
    end_with_parent()


def _do(job: object) -> Any:
    return _work(job)
