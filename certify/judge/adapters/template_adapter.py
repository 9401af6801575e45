"""A template for `certify test`: copy it, and put your own program in `canonical`."""

import json
import sys


def canonical(k: int | None, l: int, mu: list[int]) -> dict[tuple[int, ...], dict[int, int]]:
    """G(mu) with at most k rows (None: no limit), as {partition: {exponent: coefficient}}."""
    return {tuple(mu): {0: 1}}  # a first guess, which `certify test` will refute


if __name__ == "__main__":
    for line in sys.stdin:
        request = json.loads(line)
        try:
            if "basis" in request or "charge" in request:
                raise NotImplementedError("only the first basis, at level 1")
            vector = canonical(request["k"], request["l"], request["mu"])
            terms = [{"lambda": lam, "d": list(d.items())} for lam, d in vector.items()]
            answer = request | {"terms": terms}
        except NotImplementedError as why:
            answer = {"unsupported": str(why)}
        print(json.dumps(answer), flush=True)
