"""A digest of the project's source as it was loaded, to tell two installations apart."""

import hashlib
from pathlib import Path

import reference


def _digest() -> str:
    digest = hashlib.sha256()
    for package in (Path(__file__).parents[1], Path(reference.__file__).parent):
        for source in sorted(package.rglob("[!.]*.py"), key=Path.as_posix):
            digest.update(source.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


FINGERPRINT = _digest()
