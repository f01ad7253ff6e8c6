"""Decoding the files that people save, and writing files whole or not at all."""

import codecs
import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from grader.errors import InputError, Message

NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
# UTF-32 comes first, as its mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes of a file give away, if they do."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 4 and head[0] and head[2] and not head[1] and not head[3]:
        return "utf-16-le"
    if len(head) >= 4 and head[1] and head[3] and not head[0] and not head[2]:
        return "utf-16-be"
    return None


def decode(data: bytes, place: str) -> str:
    """Decode by byte-order mark, else as strict UTF-8, else as Windows does in the West.

    Guessing by statistics misreads short German files.
    """
    marked = marked_encoding(data[:4])
    with suppress(UnicodeDecodeError):
        return data.decode(marked or "utf-8")
    if marked in (None, "utf-8-sig"):
        # Line by line, so that one row pasted from elsewhere does not garble the others.
        lines = data.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)
        with suppress(UnicodeDecodeError):
            return "".join(map(_decode_line, lines))
    raise InputError(
        Message(
            "{place}: this is not text in UTF-8, UTF-16 or Windows-1252.",
            "{place}: Das ist kein Text in UTF-8, UTF-16 oder Windows-1252.",
            place=place,
        )
    )


def _decode_line(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252")


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a user's file, refused if longer than `limit` bytes."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    if len(data) > limit:
        raise InputError(f"{path}: the file is larger than the limit of {limit / 1e6:g} MB.")
    return data


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path, which takes the place of `path` once the block has succeeded."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{os.urandom(6).hex()}{path.suffix}")
    try:
        yield scratch
        scratch.replace(path)
    except OSError as error:
        is_nameless = error.filename is None and error.errno in NO_ROOM
        if is_nameless or (error.filename == str(scratch) and not error.filename2):
            error.filename = str(path)
        raise
    finally:
        scratch.unlink(missing_ok=True)


def write_whole(path: Path, content: bytes | str) -> None:
    """Write a file whole or not at all; text is UTF-8."""
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


@contextmanager
def alone_in(folder: Path) -> Iterator[None]:
    """Wait until no other command is writing into a folder. A crash leaves no lock behind."""
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    if sys.platform == "win32":
        while True:
            try:
                lock = os.open(folder / ".lock", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
                break
            except FileExistsError:
                time.sleep(0.1)
    else:
        import fcntl

        lock = os.open(folder, os.O_RDONLY)
        with suppress(OSError):  # some network drives have no locks
            fcntl.flock(lock, fcntl.LOCK_EX)
    try:
        yield
    finally:
        os.close(lock)
        if is_new and not any(folder.iterdir()):
            folder.rmdir()
