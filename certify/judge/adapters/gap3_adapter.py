"""Answers `certify test` with GAP 3's Specht package.

Run it with the Python that has passagemath-gap3, or give the command that starts GAP 3 as its
arguments. All requests of a run share k and l, so one algebra serves them, as Specht requires.
"""

import json
import subprocess
import sys
import sysconfig
from itertools import takewhile
from pathlib import Path

HOME = Path(sysconfig.get_path("platlib"), "sage_wheels", "gap3")
DEFAULT = [str(HOME / "bin" / "gap3"), "-m", "128m", "-l", f"{HOME}/lib/"]
ANSWER = r"""
Answer := function(x) local i;
  for i in [1..Length(x.parts)] do
    Print([x.parts[i], x.coeffs[i].valuation, x.coeffs[i].coefficients], ",\n");
  od;
end;;
"""


def main() -> None:
    command = [*(sys.argv[1:] or DEFAULT), "-b", "-q"]
    gap = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    if gap.stdin is None or gap.stdout is None:
        raise SystemExit("cannot talk to GAP 3")
    for number, line in enumerate(sys.stdin):
        request = json.loads(line)
        if "basis" in request or "charge" in request:
            print(json.dumps({"unsupported": "Specht has the first basis at level 1"}), flush=True)
            continue
        k, l, mu = request["k"], int(request["l"]), [int(part) for part in request["mu"]]
        if number == 0:
            limit = "" if k is None else f"LimitPartitionLength(H, {int(k)});;"
            gap.stdin.write(f'RequirePackage("specht");; H := Specht({l});; {limit}{ANSWER}')
        if any(mu.count(part) >= l for part in mu):
            print(json.dumps({"unsupported": "Specht needs an l-regular partition"}), flush=True)
            continue
        gap.stdin.write(f'Answer(H.Pq({mu}));\nPrint("done\\n");\n')
        gap.stdin.flush()
        printed = "".join(takewhile(lambda text: text != "done\n", gap.stdout)).replace("\\\n", "")
        if not printed.startswith("["):
            raise SystemExit(f"GAP 3 failed: {' '.join(printed.split())}")
        terms = [
            {"lambda": lam, "d": [[low + i, c] for i, c in enumerate(coefficients)]}
            for lam, low, coefficients in json.loads(f"[{printed.strip().rstrip(',')}]")
        ]
        print(json.dumps(request | {"terms": terms}), flush=True)


if __name__ == "__main__":
    main()
