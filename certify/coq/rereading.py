"""Letting standard input and pipes be read twice."""

import os
from pathlib import Path

from certify.formats.lines import open_input
from certify.model.errors import InputError

MOST_BYTES = 200_000_000


class Rereader:
    """Keeps a copy of each stream, in a folder, from the first time that it is asked for."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._copies: dict[str, Path] = {}

    def path_of(self, name: str) -> str:
        """The name itself or, if it is that of a stream, the path of its copy."""
        if name not in self._copies and _is_stream(name):
            self._copies[name] = self._folder / f"input{len(self._copies)}"
            _copy(name, self._copies[name])
        return str(self._copies.get(name, name))


def _is_stream(name: str) -> bool:
    return name == "-" or (os.path.exists(name) and not os.path.isfile(name))


def _copy(name: str, spare: Path) -> None:
    with open_input(name) as stream, spare.open("wb") as copy:
        while block := stream.read(2**20):
            copy.write(block)
            if copy.tell() > MOST_BYTES:
                raise InputError(f"a stream may hold {MOST_BYTES:,} bytes: give a file")
