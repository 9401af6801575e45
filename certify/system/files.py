"""Writing a file without putting an earlier one at risk."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from certify.model.errors import InputError


@contextmanager
def writing(path: Path | str) -> Iterator[None]:
    """Report a failure of the file system as one line that names the file."""
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None


def is_special(path: Path) -> bool:
    """Whether this is a device or a pipe, which is written to and never replaced."""
    return path.exists() and not path.is_file()


def require_writable(path: Path) -> None:
    """Fail now, and not after a long run, if the file plainly cannot be written."""
    with writing(path):
        if path.is_dir():
            raise InputError(f"cannot write {path}: it is a directory")
        if not path.parent.is_dir():
            raise InputError(f"cannot write {path}: there is no directory {path.parent}")


def write_whole(path: Path, content: bytes) -> None:
    """Replace the file in one step, or not at all."""
    with writing(path):
        if is_special(path):
            path.write_bytes(content)
            return
        target = path.resolve()
        scratch = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            with scratch.open("wb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
