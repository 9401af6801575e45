"""A file that is written as a long run goes, and that a later run can take up."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import count, islice
from pathlib import Path
from typing import BinaryIO

from certify.model.errors import InputError
from certify.system import files


class GrowingFile:
    """A new file is written in place. An earlier one stays until its replacement is complete.

    That replacement grows beside it, with ".partial" added to the name.
    """

    def __init__(self, path: Path, header: bytes, resume: bool) -> None:
        self._header = header
        self.complete = False  # for the run to set
        self._stream: BinaryIO | None = None
        self._is_stream, self._resuming = files.is_stream(path), False
        self._final = self.partial = self.path = path
        if self._is_stream:
            if resume:
                raise InputError(f"cannot resume {path}: it is not an ordinary file")
            return
        self._final = path.resolve() if path.is_symlink() else path
        self.partial = self._final.with_name(self._final.name + ".partial")
        earlier = [p for p in (self.partial, self._final) if resume and p.is_file()]
        if ours := [p for p in earlier if self._begins_with_header(p)]:
            self.path, self._resuming = ours[0], True
        elif earlier:
            raise InputError(
                f"cannot resume {earlier[-1]}: it is not a file of this range;"
                " its first line says what it holds"
            )
        else:
            self.path = self.partial if self._final.exists() else self._final

    def _begins_with_header(self, path: Path) -> bool:
        """Whether the file begins with our header, or was cut off inside it."""
        with path.open("rb") as stream:
            return self._header.startswith(stream.read(len(self._header)))

    def spare_partial(self, is_ours: Callable[[bytes], bool]) -> Path | None:
        """Move aside what a stopped run of something else has left, and say where it went."""
        if self.path == self._final or not self.partial.is_file():
            return None
        with files.writing(self.partial):
            with self.partial.open("rb") as stream:
                line = stream.readline(1 << 20)
            if not line or is_ours(line):
                return None
            names = (self.partial.with_name(f"{self.partial.name}.{n}") for n in count(1))
            return self.partial.rename(next(name for name in names if not name.exists()))

    def earlier_lines(self) -> Iterator[bytes]:
        """The whole lines that an earlier run left after the header."""
        if self._resuming:
            with files.writing(self.path), self.path.open("rb") as stream:
                stream.readline()
                yield from (line for line in stream if line.endswith(b"\n"))

    def open(self, keep: int) -> None:
        """Start writing, after the header and the first `keep` earlier lines."""
        with files.writing(self.path):
            if self._is_stream:
                self._stream = files.open_stream(self.path)
                files.write_all(self._stream, self._header)
                return
            lines = self.earlier_lines()
            end = len(self._header) + sum(map(len, islice(lines, keep)))
            would_lose_lines = next(lines, None) is not None and self.path == self._final
            if keep and not would_lose_lines:
                self._stream = self.path.open("r+b", buffering=0)
                self._stream.truncate(end)
                self._stream.seek(end)
                return
            path = self.partial if would_lose_lines else self.path
            self._stream = files.create_like(path, self._final)
            files.write_all(self._stream, self._header)
            for line in islice(self.earlier_lines(), keep):
                files.write_all(self._stream, line)
            self.path = path

    def append(self, lines: Iterable[str]) -> None:
        """Add all these lines or, if the run is stopped meanwhile, none."""
        if self._stream is None:
            self.open(keep=0)
        if stream := self._stream:
            with files.writing(self.path):
                end = None if self._is_stream else stream.tell()
                try:
                    for line in lines:
                        files.write_all(stream, f"{line}\n".encode())
                except BaseException:
                    with suppress(OSError):
                        stream.truncate(end)
                    raise

    def close(self) -> None:
        """Finish. Only a complete file takes the place of an earlier one."""
        if self._stream is None:
            return
        with files.writing(self.path):
            with self._stream:
                if self.complete and not self._is_stream:
                    os.fsync(self._stream.fileno())
            if self.complete and self.path != self._final:
                files.replace(self._final, self.path)
                self.path = self._final


@contextmanager
def reserved(path: Path, header: bytes = b"", resume: bool = False) -> Iterator[GrowingFile]:
    """The file, which no other run can have until this one is over."""
    with ExitStack() as stack:
        if not files.is_stream(path):
            stack.enter_context(files.locked(path))
        with files.writing(path):
            file = GrowingFile(path, header, resume)
        if not files.is_stream(path):
            stack.enter_context(files.locked(file.partial))
        try:
            yield file
        finally:
            file.close()
