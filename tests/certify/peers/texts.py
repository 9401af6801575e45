"""Small files of each kind, written for these tests. All are right, at l = 3 with no row limit."""

import json

from tests.support import true_vector

SAGE = "|6, 2> + q*|4, 4> + q^2*|4, 2, 2>"
JSON = json.dumps(
    {
        "k": None,
        "l": 3,
        "mu": [6, 2],
        "terms": [
            {"lambda": lam, "d": list(d.items())} for lam, d in true_vector(None, 3, (6, 2)).items()
        ],
    }
)
MATRIX = """\
4    |   1
3,1  |   .     1
2^2  |   v     .     1
2,1^2|   .     .     .  \\
   1
1^4  |   .     .     v     .
"""
SAVED = """\
## the crystallized decomposition matrix of Sym(4)
## in characteristic 0 with e=3.

Matrix:=rec(
d:=[[[0,1],2],[[1,1],[0,1],1,3],[[0,1],4],[[1,1],[0,1],3,5]],rows:=[[1,1,1,1],[2,1,
1],[2,2],[3,1],[4]],cols:=[[2,1,1],[2,2],[3,\\
1],[4]],crystal:=true);
"""

# name: (text, vectors, terms, vectors whose mu is only inferred)
RIGHT = {
    "json": (JSON, 1, 3, 0),
    "indented json": (json.dumps([json.loads(JSON)] * 2, indent=2), 2, 6, 0),
    "sage": (f"{SAGE}\n|>\n|4, 2>", 3, 5, 3),
    "sage lists": ("F[6, 2] + q*F[4, 4] + q^2*F[4, 2, 2]\nF[]", 2, 4, 2),
    "sage fractions": ("|6, 2> + ((q^3+q^2)/q^2 - 1)*|4, 4> + q^3/q*|4, 2, 2>", 1, 3, 1),
    "labels": (f"[6, 2]: {SAGE}\n[] |>\nmu = [4,2] |4, 2>\nG[1] = |1>\n(1, 1) |1, 1>", 5, 7, 0),
    "label above": (f"[6, 2]:\n{SAGE}\n[ 1 ]\nS(1)\n4,2: |4,2>", 3, 5, 0),
    "gap 4": ("Sq(6,2) + vSq(4^2) + v^2S\\\nq(4,2^2)\nWq(0)", 2, 4, 2),
    "gap 3": ("S(6,2) + \nv*S(4,4) + v^\n2*S(\n4,2,2)\nS(4,2)", 2, 4, 2),
    "gap 3, broken early": ("S(\n4,2)\n[ 1, \n  1 ]: S(1,1)\n[ 1 ]: S(\n1)", 3, 3, 1),
    "sage containers": ("[|1>, |2>,\n |1, 1>]\n([1], |1>)\n{[]: |>, [2]: |2>}", 6, 6, 3),
    "ours": ("l = 3, no limit on rows\nG(6,2) = (6,2) + v (4,4)\n    + v^2 (4,2,2)", 1, 3, 0),
    "sage session": (
        "sage: n = 3; Fock = FockSpace(n)\nsage: F, C = 1, 2\nsage: F = Fock.natural()\n"
        "sage: B = Fock.lower_global_crystal()\nsage: B[6,2]\nG[6, 2]\nsage: x = B[6,2]\n"
        f"sage: F(x)\n{SAGE}\nsage: for mu in [[1]]:\n....:     print(mu, F(B[mu]))\n"
        "....:\n[1] |1>\nsage:",
        2, 4, 0,
    ),
    "other output": ("sage: L\n[0, 1, 2]\nsage: print(G[1], '=', F(G[1]))\nG[1] = |1>", 1, 1, 0),
    "gap 4 session": (
        "gap> H:=Specht(3);\n<Hecke algebra with e = 3>\ngap> x:=MakeFockPIM(H,[6,2]);;\n"
        "gap> Print(x);\nSq(6,2) + v*Sq(4,4) + v^2*Sq(4,2,2)gap> quit;",
        1, 3, 0,
    ),
    "gap 3 session": (
        "gap> H:=Specht(3);\nSpecht(e=3, S(), P(), D(), Pq())\n"
        "gap> H.Pq(4,2); y:=H.Pq([1]);\nS(4,2)\nS(1)",
        2, 2, 0,
    ),
    "matrix": (MATRIX, 4, 6, 0),
    "two matrices": (MATRIX + "2  | 1 .\n1^2| . 1", 6, 8, 0),
    "saved": (SAVED, 4, 6, 0),
    "saved twice": (SAVED + SAVED, 8, 12, 0),
}  # fmt: skip
