"""Write the file that -o names atomically, so that a failed run leaves the old one intact."""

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
    """Check that the path can be written, so that a long run does not fail at its very end."""
    with _reporting_errors_for(path):
        target = _resolve_links(path)
        if os.path.exists(target) and stat.S_ISFIFO(os.stat(target).st_mode):
            _require_permission(target)  # Opening a pipe would wait for its reader.
        elif stream := _open_special(target):
            with stream:
                os.write(stream.fileno(), b"")
        else:
            with _temporary_beside(target):
                pass


@contextmanager
def replacing(path: str) -> Iterator[BinaryIO]:
    """Write beside a regular file, and move the result into its place only if all goes well.

    Whatever else the path names, such as a pipe or /dev/stdout, is written to as it stands.
    """
    with _reporting_errors_for(path):
        if stream := _open_special(target := _resolve_links(path)):
            with stream:
                yield stream
            return
        with _temporary_beside(target) as stream:
            yield stream
            stream.close()
            os.replace(stream.name, target)


@contextmanager
def _reporting_errors_for(path: str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        reasons = {errno.ENOENT: "there is no such directory", errno.EBADF: "it is closed"}
        reason = reasons.get(error.errno or 0, error.strerror)
        raise CannotRun(f"cannot write {path!r}: {reason}") from None


def _resolve_links(path: str) -> str:
    """Follow symbolic links, but stop at a file descriptor such as /dev/fd/1."""
    for _ in range(40):
        directory, name = os.path.split(path)
        if not name or not os.path.isdir(directory or "."):
            raise OSError(errno.ENOENT, "")
        path = os.path.join(os.path.realpath(directory), name)
        if _DESCRIPTOR.fullmatch(path) or not os.path.islink(path):
            return path
        path = os.path.join(os.path.dirname(path), os.readlink(path))
    raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))


def _open_special(target: str) -> BinaryIO | None:
    """Open a descriptor, a pipe or a device. Return None for a regular or a new file."""
    descriptor = _DESCRIPTOR.fullmatch(target)
    if descriptor and descriptor[1] in (None, str(os.getpid())):
        return open(os.dup(int(descriptor[2])), "wb")  # A duplicate shares the file offset.
    if descriptor or (os.path.exists(target) and not os.path.isfile(target)):
        return open(target, "ab")
    return None


def _require_permission(target: str) -> None:
    """Refuse a read-only file, even for root, who could write to it regardless."""
    if not (os.stat(target).st_mode & 0o222 and os.access(target, os.W_OK)):
        raise OSError(errno.EACCES, "it is read-only")


@contextmanager
def _temporary_beside(target: str) -> Iterator[BinaryIO]:
    """Make a file with the target's mode and owner, and remove it unless it has been moved."""
    old = None
    with suppress(FileNotFoundError):
        old = os.stat(target)
        _require_permission(target)
    name = os.path.join(os.path.dirname(target), f".dyckmatrix-{os.urandom(6).hex()}.part")
    mode = stat.S_IMODE(old.st_mode) if old else 0o666
    try:
        with open(name, "xb", opener=lambda path, flags: os.open(path, flags, mode)) as stream:
            if old:
                with suppress(OSError, AttributeError):  # Not every user or system can chown.
                    os.chown(name, -1, old.st_gid)
                    os.chown(name, old.st_uid, -1)
                os.chmod(name, mode)
            yield stream
    finally:
        with suppress(FileNotFoundError):
            os.unlink(name)
