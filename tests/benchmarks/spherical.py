"""The second basis, computed and certified, beside the plain recursion unchecked.

    python tests/benchmarks/spherical.py [--most-terms N] [--without-plain]

Each figure is one whole process. The windows, and the polynomials that they must give, are those
of Goertzen, Lacabanne, Tubbenhauer and Vaz; they are left out without the third-party data.
"""

import argparse
import json
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from speed import measure, row

from certify.model.terms import Partition
from certify.model.weyl import diagram_of_alcove, diagram_of_weight
from certify.model.windows import alcove_of_window

DATA = Path(os.environ.get("CERTIFY_TEST_DATA", Path(__file__).resolve().parents[3] / "shared"))

START = """
import json, sys
from certify.system.workers import collect_garbage_rarely
collect_garbage_rarely()
k, mu = int(sys.argv[1]), tuple(json.loads(sys.argv[2]))
"""
PLAIN = """
from reference.diagrams import diagram
from reference.second_basis import Spherical
Spherical(k).G(diagram(mu, k))
"""
CERTIFIED = """
from certify.engine.derivations import Derivation
from certify.engine.spherical import bar_is_cheaper, spherical_way
from certify.kernel import Ledger, check
from certify.model.kazhdan_lusztig import kazhdan_lusztig
from certify.model.space import Space
way = spherical_way(k, k, mu)(k, k)
terms = way.G(mu)
if bar_is_cheaper(k, k, mu):
    verdict = check(k, k, mu, terms, 10**18, "minus")
else:
    ledger = Ledger(k, k, 10**18, "minus")
    for step in Derivation(way).extend_to(Space(k, k), mu):
        ledger.replay(step)
    verdict = ledger.check(k, k, mu, terms)
_, P, lowest = kazhdan_lusztig(terms[min(terms)])
print(json.dumps({"status": verdict.status, "terms": len(terms), "P": P, "mu": lowest}))
"""


class Case(NamedTuple):
    name: str
    k: int
    mu: Partition
    terms: int
    known: dict[str, object]  # of the lowest alcove


def cases() -> Iterator[Case]:
    for weight, terms, mu in [
        ((5, 4, 5, 5, 5, 3), 4_031, 16),
        ((5, 6, 6, 6, 6, 6, 5), 72_778, 469),
    ]:
        yield Case(
            f"weight {weight}", len(weight) + 1, diagram_of_weight(weight), terms, {"mu": mu}
        )
    if (path := DATA / "published" / "spherical.jsonl").exists():
        for record in map(json.loads, path.read_text("utf-8").splitlines()):
            w, known = tuple(record["w"]), {"P": record["P"], "mu": record["mu"]}
            label = diagram_of_alcove(alcove_of_window(w))
            yield Case(f"window {w}", len(w), label, record["terms"], known)


def compare(case: Case, with_plain: bool) -> None:
    arguments = [str(case.k), json.dumps(case.mu)]
    ours = measure([sys.executable, "-c", START + CERTIFIED, *arguments])
    found, wanted = json.loads(ours.output), {"status": "certified", "terms": case.terms}
    if found | wanted | case.known != found:
        raise SystemExit(f"{case.name}: found {found}")
    beside = []
    if with_plain:
        plain = measure([sys.executable, "-c", START + PLAIN, *arguments])
        beside = [plain.seconds, ours.seconds / plain.seconds]
    row(case.name, f"{case.terms:,}", ours.seconds, round(ours.megabytes), *beside)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time the second basis, and check its values.")
    parser.add_argument("--most-terms", type=int, default=40_000)
    parser.add_argument("--without-plain", action="store_true", help="which may need 13 GB")
    options = parser.parse_args()
    more = [] if options.without_plain else ["Plain, s", "Ratio"]
    row("Vector", "Terms", "Certified, s", "MB", *more)
    for case in cases():
        if case.terms <= options.most_terms:
            compare(case, not options.without_plain)
