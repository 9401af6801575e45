"""One vector, computed and certified, with its certificate if that is wanted."""

from pathlib import Path
from typing import NamedTuple

from certify.engine.certifier import Certifier
from certify.formats.certificates import write_certificate
from certify.kernel import Verdict
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition
from certify.system.files import write_whole


class Request(NamedTuple):
    """How one vector is to be found."""

    certifier: Certifier
    algorithm: str | None = None  # None for the faster way
    certificate: Path | None = None


class Computed(NamedTuple):
    """A vector, which must not be shown unless the verdict is true."""

    vector: Expansion
    verdict: Verdict
    tally: Tally


def certified_vector(request: Request, k: int | None, mu: Partition) -> Computed:
    certifier, tally = request.certifier, Tally()
    terms, verdict = certifier.compute(k, mu, request.algorithm)
    vector = Expansion(k, certifier.l, mu, terms)
    tally.record(vector, verdict)
    if verdict and request.certificate:
        steps = certifier.certificate_steps(vector, verdict.reason)
        write_whole(request.certificate, write_certificate(vector, steps).encode())
    return Computed(vector, verdict, tally)
