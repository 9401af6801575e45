"""`certify paper`: Theorem 5.3 over a grid, and the table of timings at the end of §4."""

import gc
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from certify.compute.certifier import Certifier, Effort
from certify.compute.engine import ALGORITHMS, Algorithm
from certify.model.notation import fill, write_partition
from certify.model.ranges import Range
from certify.model.terms import Partition, Terms, to_terms
from certify.system.deadline import within
from reference import LLT, Modified, Soergel
from reference.alcoves import dimension, same_orbit
from reference.diagrams import diagram, diagrams, plus_rho

GRID = [  # k, l and the largest size
    (2, 2, 40), (2, 5, 40), (3, 2, 24), (3, 3, 30), (3, 4, 30), (3, 7, 40), (4, 2, 20), (4, 3, 24),
    (4, 4, 26), (4, 5, 30), (5, 2, 14), (5, 3, 20), (5, 5, 22), (5, 6, 24), (6, 3, 12), (6, 4, 14),
]  # fmt: skip

Printed = tuple[float, int] | None  # the paper's seconds and N, or None for "> 24 hrs"
TABLE: list[tuple[int, int, Partition, tuple[Printed, Printed, Printed]]] = [
    (4, 5, (20, 10), ((13.5, 16), (1.43, 5), (5.22, 18))),
    (4, 5, (40, 20), ((2013, 619), (5.95, 17), (179, 81))),
    (5, 6, (36, 24, 12), ((56924, 2245), (8.52, 8), (6771, 391))),
    (5, 6, (72, 48, 24), (None, (50, 48), None)),
]

MEANING_OF_N = (
    "Our N includes μ. It counts the diagrams that LLT reduces; the non-critical diagrams with"
    " μ_k = 0 that the modified algorithm computes; and the alcoves that Soergel's recursion"
    " computes. The paper's seconds are for Mathematica at 266 MHz."
)


def compare(k: int, l: int, max_size: int) -> dict[str, Any]:
    """LLT's d against Soergel's n, wherever either is not zero."""
    llt, soergel = LLT(l), Soergel(l)
    span = Range(k, l, 0, max_size)
    compared: Counter[bool] = Counter()
    differences = []
    for mu in span:
        padded = diagram(mu, k)
        d, n = to_terms(llt.G(padded)), to_terms(soergel.G(padded))
        compared[dimension(plus_rho(padded), l) == k - 1] += len(d | n)
        differences += [{"mu": mu, "lambda": lam} for lam in d | n if d.get(lam) != n.get(lam)]
    return {
        "k": k,
        "l": l,
        "max_size": max_size,
        "vectors": span.count,
        "on_alcoves": compared[True],
        "on_walls": compared[False],
        "differences": differences,
    }


def _count(algorithm: Algorithm) -> int:
    if isinstance(algorithm, Modified):
        return len(algorithm.routes)
    return len((algorithm.reduction if isinstance(algorithm, LLT) else algorithm.crossing).known)


def _timed(name: str, k: int, l: int, mu: Partition) -> tuple[Terms, dict[str, Any]]:
    algorithm, start = ALGORITHMS[name].at_level(l), time.perf_counter()
    terms = to_terms(algorithm.G(diagram(mu, k)))
    return terms, {"N": _count(algorithm), "seconds": round(time.perf_counter() - start, 4)}


def table_row(
    k: int, l: int, mu: Partition, printed: tuple[Printed, ...], seconds: float
) -> dict[str, Any]:
    """Each algorithm starts with nothing remembered, and must give the certified vector."""
    terms, verdict = Certifier(l, Effort()).compute(k, mu)
    x = plus_rho(diagram(mu, k))
    block = sum(same_orbit(x, plus_rho(lam), l) for lam in diagrams(sum(mu), k))
    row: dict[str, Any] = {"k": k, "l": l, "mu": mu, "terms": len(terms), "block": block}
    row |= {"verdict": verdict.status, "method": verdict.reason, "printed": {}}
    for name, figures in zip(ALGORITHMS, printed, strict=True):
        gc.collect()
        result = within(seconds, partial(_timed, name, k, l, mu))
        row[name] = result and result[1]
        row["printed"][name] = figures and {"N": figures[1], "seconds": figures[0]}
        if result and result[0] != terms:
            row["verdict"] = "refuted"
    return row


def reproduce(seconds: float, quick: bool, advance: Callable[[int], None]) -> dict[str, Any]:
    grid, table = [], []
    for k, l, size in GRID:
        grid.append(compare(k, l, size // 2 if quick else size))
        advance(1)
    for k, l, mu, printed in TABLE:
        table.append(table_row(k, l, mu, printed, seconds))
        advance(1)
    verdicts = {row["verdict"] for row in table} | {
        "refuted" for cell in grid if cell["differences"]
    }
    verdict = next(name for name in ("refuted", "undecided", "certified") if name in verdicts)
    return {"verdict": verdict, "theorem_5_3": grid, "table": table, "timeout": seconds}


def _remarks(table: list[dict[str, Any]]) -> Iterator[str]:
    """What matches the paper and what does not, worked out from this run's figures."""
    yield MEANING_OF_N
    for name in ALGORITHMS:
        both = [row for row in table if row[name] and row["printed"][name]]
        equal = sum(row[name]["N"] == row["printed"][name]["N"] for row in both)
        title = ALGORITHMS[name].title
        text = f"N for {title} matches the paper in {equal} of the {len(both)} rows compared."
        for row in table if name == "llt" else ():
            if (printed := row["printed"][name]) and printed["N"] > row["block"]:
                text += (
                    f" The printed {printed['N']} is more than the {row['block']} diagrams in the"
                    f" whole block of {write_partition(row['mu'])}, so it must count repeats or"
                    " other sizes."
                )
        if name == "soergel" and equal < len(both):
            text += " It depends on which wall is crossed at each step, and the paper does not say."
        yield text


def lines(result: dict[str, Any]) -> Iterator[str]:
    grid = result["theorem_5_3"]
    yield "Theorem 5.3: nonzero polynomials compared between LLT and Soergel's recursion"
    yield "    k   l  |μ| ≤  vectors  on alcoves  on walls  different"
    for c in grid:
        yield (
            f"  {c['k']:3} {c['l']:3} {c['max_size']:6} {c['vectors']:8,} {c['on_alcoves']:11,}"
            f" {c['on_walls']:9,} {len(c['differences']):10,}"
        )
        for place in c["differences"][:1]:
            mu, lam = write_partition(place["mu"]), write_partition(place["lambda"])
            yield f"      first at μ = {mu}, λ = {lam}"
    total = sum(c["on_alcoves"] + c["on_walls"] for c in grid)
    yield f"  {total:,} compared, {sum(len(c['differences']) for c in grid):,} different"
    yield ""
    columns = "{:26}{:>14}{:>7}{:>18}{:>11}".format
    yield columns("The table of timings", "our seconds", "our N", "printed seconds", "printed N")
    for row in result["table"]:
        name = f"k = {row['k']}, l = {row['l']}, μ = {write_partition(row['mu'])}"
        yield f"{name}: {row['terms']} terms, {row['verdict']} ({row['method']})"
        for algorithm, (title, _) in ALGORITHMS.items():
            ours = row[algorithm] or {"seconds": f"past {result['timeout']:g} s", "N": "-"}
            theirs = row["printed"][algorithm] or {"seconds": "past 24 hours", "N": "-"}
            yield columns(f"  {title}", ours["seconds"], ours["N"], theirs["seconds"], theirs["N"])
    yield ""
    for remark in _remarks(result["table"]):
        yield from fill(remark.split(), indent="  ")
