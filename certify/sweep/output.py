"""The file of a sweep: written as the run goes, and able to be resumed."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from certify.formats.vectors import write_header
from certify.model.errors import InputError
from certify.model.ranges import Range
from certify.system.files import is_special, require_writable, writing


class Output:
    """A new file is written in place. An earlier one stays until its replacement is complete.

    That replacement grows beside it, with ".partial" added to the name.
    """

    def __init__(self, path: Path, span: Range, resume: bool) -> None:
        require_writable(path)
        self._header = write_header(span).encode() + b"\n"
        self._stream: BinaryIO | None = None
        with writing(path):
            if is_special(path):
                if resume:
                    raise InputError(f"cannot resume {path}: it is not an ordinary file")
                self._final = self.path = path
                self._resuming = False
                return
            self._final = path.resolve() if path.is_symlink() else path
            partial = self._final.with_name(self._final.name + ".partial")
            earlier = [p for p in (partial, self._final) if resume and p.is_file()]
            ours = [p for p in earlier if self._begins_with_header(p)]
            if earlier and not ours:
                raise InputError(
                    f"cannot resume {earlier[-1]}: it is not a file of this range"
                    f" ({span.describe()}); its first line says what it holds"
                )
            self._resuming = bool(ours)
            self.path = ours[0] if ours else partial if self._final.exists() else self._final

    def _begins_with_header(self, path: Path) -> bool:
        """Whether the file begins with our header, or was cut off inside it."""
        with path.open("rb") as stream:
            return self._header.startswith(stream.read(len(self._header)))

    def earlier_lines(self) -> Iterator[bytes]:
        """The whole lines that an earlier run left after the header."""
        if self._resuming:
            with writing(self.path), self.path.open("rb") as stream:
                stream.readline()
                yield from (line for line in stream if line.endswith(b"\n"))

    def open(self, keep: int) -> None:
        """Start writing, after the header and the first `keep` earlier lines."""
        with writing(self.path):
            self._stream = self.path.open("r+b" if keep else "wb", buffering=0)
            if keep:
                with self.path.open("rb") as earlier:
                    end = sum(len(earlier.readline()) for _ in range(1 + keep))
                self._stream.truncate(end)
                self._stream.seek(end)
            else:
                self._write(self._header)

    def append(self, lines: list[str]) -> None:
        with writing(self.path):
            self._write("".join(line + "\n" for line in lines).encode())

    def _write(self, content: bytes) -> None:
        while content and self._stream:
            content = content[self._stream.write(content) :]

    def close(self, complete: bool) -> None:
        """Finish. Only a complete file takes the place of an earlier one."""
        if self._stream is None:
            return
        with writing(self.path):
            with self._stream:
                if complete and not is_special(self.path):
                    os.fsync(self._stream.fileno())
            if complete and self.path != self._final:
                self.path = self.path.replace(self._final)
