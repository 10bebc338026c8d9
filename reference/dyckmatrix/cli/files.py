"""The file that -o names: what may be done to it, and how it is written without loss."""

import errno
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from dyckmatrix.cli.errors import CannotRun

_DESCRIPTOR = re.compile(r"(?:/dev|/proc/(\d+)(?:/task/\d+)?)/fd/(\d+)")


def require_writable(path: str) -> None:
    """Try all but the writing itself, so that a long run does not end in vain."""
    with _failing_as(path):
        target = _followed(path)
        if os.path.exists(target) and stat.S_ISFIFO(os.stat(target).st_mode):
            _require_permission(target)  # To open a pipe is to wait for its reader.
        elif stream := _in_place(target):
            with stream:
                os.write(stream.fileno(), b"")
        else:
            with _draft(target):
                pass


@contextmanager
def replacing(path: str) -> Iterator[BinaryIO]:
    """Write beside a regular file, and move the result into its place only if all goes well.

    Whatever else the path names, such as a pipe or /dev/stdout, is written to as it stands.
    """
    with _failing_as(path):
        if stream := _in_place(target := _followed(path)):
            with stream:
                yield stream
            return
        with _draft(target) as stream:
            yield stream
            stream.close()
            os.replace(stream.name, target)


@contextmanager
def _failing_as(path: str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        reasons = {errno.ENOENT: "there is no such directory", errno.EBADF: "it is closed"}
        reason = reasons.get(error.errno or 0, error.strerror)
        raise CannotRun(f"cannot write {path!r}: {reason}") from None


def _followed(path: str) -> str:
    """Where links lead, short of the last step from a descriptor to the file that it has open."""
    for _ in range(40):
        directory, name = os.path.split(path)
        if not name or not os.path.isdir(directory or "."):
            raise OSError(errno.ENOENT, "")
        path = os.path.join(os.path.realpath(directory), name)
        if _DESCRIPTOR.fullmatch(path) or not os.path.islink(path):
            return path
        path = os.path.join(os.path.dirname(path), os.readlink(path))
    raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))


def _in_place(target: str) -> BinaryIO | None:
    """The target, opened, unless it is a regular file or is yet to be made."""
    descriptor = _DESCRIPTOR.fullmatch(target)
    if descriptor and descriptor[1] in (None, str(os.getpid())):
        return open(os.dup(int(descriptor[2])), "wb")  # A copy shares its place in the file.
    if descriptor or (os.path.exists(target) and not os.path.isfile(target)):
        return open(target, "ab")
    return None


def _require_permission(target: str) -> None:
    """The mode counts even for root, who could write regardless."""
    if not (os.stat(target).st_mode & 0o222 and os.access(target, os.W_OK)):
        raise OSError(errno.EACCES, "it is read-only")


@contextmanager
def _draft(target: str) -> Iterator[BinaryIO]:
    """A new file beside the target, with its mode and owner. It is removed unless it is moved."""
    old = None
    with suppress(FileNotFoundError):
        old = os.stat(target)
        _require_permission(target)
    name = os.path.join(os.path.dirname(target), f".dyckmatrix-{os.urandom(6).hex()}.part")
    mode = stat.S_IMODE(old.st_mode) if old else 0o666
    try:
        with open(name, "xb", opener=lambda path, flags: os.open(path, flags, mode)) as stream:
            if old:
                with suppress(OSError, AttributeError):  # Not for every user, nor every system.
                    os.chown(name, -1, old.st_gid)
                    os.chown(name, old.st_uid, -1)
                os.chmod(name, mode)
            yield stream
    finally:
        with suppress(FileNotFoundError):
            os.unlink(name)
