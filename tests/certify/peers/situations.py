"""Small files, each with the verdict that it must get. Unless they say otherwise, l is 2."""

# ruff: noqa: E501

import json

G2, G3, G21 = "|2> + q*|1, 1>", "|3> + q*|1, 1, 1>", "|2, 1>"
G3_AT_3 = "|3> + q*|2, 1>"  # for l = 3
WRONG = "|2> + 7*q*|1, 1>"
S2, S3 = "S(2) + v*S(1,1)", "S(3) + v*S(1,1,1)"
SAGE = "sage: Fock = FockSpace(2)\nsage: F = Fock.natural(); G = Fock.G()\n"
ASKED = f"{SAGE}sage: F(G[3])\n{G3}\n"
GAP = "gap> H := Specht(2);;\n"
SIZE_4 = "4    | 1\n3,1  | v 1\n2^2  | . v\n2,1^2| v v^2\n1^4  | v^2 .\n"
BLOCK_5 = "5    | 1\n3,2  | . 1\n3,1^2| v v\n2^2,1| . v^2\n1^5  | v^2 .\n"
BLOCK_41 = "4,1  | 1\n2,1^3| v\n"
AT_ONE_2 = "2  | 1\n1^2| 1\n"
ERROR = 'Traceback (most recent call last):\n  File "a.py", line 1\nValueError: no\n'


def record(coefficient=1, **more):
    terms = [{"lambda": [2], "d": [[0, 1]]}, {"lambda": [1, 1], "d": [[1, coefficient]]}]
    return json.dumps({"l": 2, "mu": [2], "terms": terms, **more})


def notebook(*cells, **more):
    """Each cell is its count, its source and what it printed."""
    written = [
        {
            "cell_type": "code",
            "execution_count": count,
            "source": source.splitlines(keepends=True),
            "outputs": [{"output_type": "stream", "text": out} if type(out) is str else out],
        }
        for count, source, out in cells
    ]
    return json.dumps({"cells": written, "nbformat": 4, **more}, indent=1, ensure_ascii=False)


def quoted(text):
    return "".join(f"> {line}\n" for line in text.splitlines())


def recorded(*steps):
    """Commands and their answers in turn, as a terminal gets them: each command is drawn twice."""
    prompt = "\x1b[J\x1b[0;32msage: \x1b[0m"
    return "".join(
        f"\x1b[?2004h{prompt}{command[:3]}\r\r\n\x1b[1A{prompt}{command}\r\r\n\x1b[J\x1b[?2004l"
        + (f"{answer}\r\n" if answer else "")
        for command, answer in zip(steps[::2], steps[1::2], strict=True)
    )


SPACE = "V = FockSpace(2); F = V.natural(); G = V.G()"

# The file states l. Each has its number of vectors, and of those whose mu is only inferred.
CERTIFIED = [
    (f"{SAGE}sage: {{i: F(G[mu]) for i, mu in enumerate(L)}}\n{{0: {G2}}}", 1, 1),
    *((f"{SAGE}sage: {typed}\n{error}: no\nsage: F(G[3])\n{G3}", 1, 0) for typed, error in [("F = Fock.naturl()", "AttributeError"), ("x = F(G[2]", "SyntaxError"), ("G = Fok.G()", "NameError")]),
    (f"{GAP}gap> H := Spect(3);;\nError, Variable: 'Spect' must have a value\ngap> H.Pq(3);\n{S3}", 1, 0),
    (f"{ASKED}sage: latex(F(G[2]))\n" + r"\left\lvert [2] \right\rangle + q \left\lvert [1, 1] \right\rangle", 2, 0),
    (f"{ASKED}sage: _.support()\nSupportView({{[3]: 1, [1, 1, 1]: q}})", 1, 0),
    (record(e=2, char=0), 1, 0),
    (f"{ASKED}sage: _.suport()\nAttributeError: no", 1, 0),
    ("l = 3\n       (2,2)\n(4)      .\n(2,2)    1\n(1^4)    v", 1, 0),
    (f"sage: l = 2\nsage: l += 1\nsage: V = FockSpace(l)\nsage: V.natural()(V.G()[3])\n{G3_AT_3}", 1, 0),
    ("sage: k = 3; V = FockSpace(2, truncated=k-1)\nsage: V.F()(V.G()[3])\n|3>", 1, 0),
    (f"{ASKED}sage: V = FockSpace(3)\nsage: F, G = V.natural(), V.G()\nsage: F(G[3])\n{G3_AT_3}", 2, 0),
    (f"{ASKED}sage: V = FockSpace(3)\nsage: F(G[2])\n{G2}", 2, 0),
    (f"{SAGE}sage: mu = [2]; nu = mu; nu.append(1)\nsage: F(G[mu])\n{G21}", 1, 0),
    (f"{SAGE}sage: mu = [2]; nu = mu; nu[0] = 3\nsage: F(G[mu])\n{G3}", 1, 1),
    (f"{SAGE}sage: mu = [2]; grow(mu)\nsage: F(G[mu])\n{G3}", 1, 1),
    (f"{SAGE}sage: mu = [2]\nsage: mu += [1]\nsage: F(G[mu])\n{G21}", 1, 0),
    (f"{SAGE}sage: mu = [2]\nsage: for mu in L: pass\nsage: F(G[mu])\n{G3}", 1, 1),
    (f"{SAGE}sage: mu = [2]\nsage: if c: mu = [3]\nsage: F(G[mu])\n{G3}", 1, 1),
    (f"{SAGE}sage: mu = [2]\nsage: def f():\n....:     global mu\n....:     mu = [3]\nsage: f()\nsage: F(G[mu])\n{G3}", 1, 1),
    (f"{SAGE}sage: mu = [3]\nsage: mu = Partition([1, 2])\n{ERROR}sage: F(G[mu])\n{G3}", 1, 0),
    (f"{SAGE}sage: F(G[2]).f(0)\n{G3}", 1, 1),
    (f"{SAGE}sage: F(G[2]).map_coefficients(lambda c: c(1))\n|2> + |1, 1>", 1, 1),
    (f"{SAGE}sage: R.<x> = QQ[]\nsage: x^2\nx^2\nsage: %time F(G[2^1])\nWall time: 2 ms\n{G2}", 1, 0),
    (f"{SAGE}sage: for n in [2..3]: print(n, F(G[n]))\n2 {G2}\n3 {G3}", 2, 0),
    (f"{SAGE}sage: for mu in Partitions(3, regular=2):\n....:     print(F(G[mu]))\n....:\n{G3}\n{G21}", 2, 0),
    (f"{SAGE}sage: for mu in Partitions(3):\n....:     if not mu.is_regular(2): continue\n....:     print(F(G[mu]))\n{G3}\n{G21}", 2, 0),
    (f"{SAGE}sage: for mu in Partitions(3):\n....:     if good(mu): print(F(G[mu]))\n{G21}", 1, 1),
    (f"{SAGE}sage: for mu in Partitions(2):\n....:     try: print(F(G[mu]))\n....:     except ValueError: pass\n{G2}", 1, 1),
    (f"{SAGE}sage: for mu in L: print(mu); print(F(G[mu]))\n[3]\n{G3}\n[2]\n{G2}", 2, 0),
    (f"{SAGE}sage: for mu in [[3]]: print(f'G({{mu}}) = {{F(G[mu])}}')\nG([3]) = {G3}", 1, 0),
    (f"{SAGE}sage: mu = Partition([3]); print(mu.core(2), F(G[mu]))\n[1] {G3}", 1, 0),
    (f"{SAGE}sage: {{mu: F(G[mu]) for mu in Partitions(3, regular=2)}}\n{{[2, 1]: {G21},\n [3]: {G3}}}", 2, 0),
    (f"{SAGE}sage: [(mu, F(G[mu])) for mu in L]\n[([3],\n  {G3}),\n ([2], {G2})]", 2, 0),
    (f"{SAGE}sage: xs = []\nsage: for n in (2, 3): xs.append(F(G[n]))\nsage: xs\n[{G2}, {G3}]", 2, 0),
    (f"{SAGE}sage: G[3]\nG[3]\nsage: F(_)\n{G3}", 1, 0),
    (f"{ASKED}sage: Partitions(3).list()\n[[3], [2, 1], [1, 1, 1]]\nsage: _.coefficient(mu)\nq^3 + q", 1, 0),
    (f"{ASKED}sage: Fokc\n{ERROR}sage: x = = 1\nSyntaxError: invalid syntax\nsage: exit", 1, 0),
    (f"{ASKED}sage: for mu in Partitions(2): print(mu, mu.core(2))\n[2] []\n[1, 1] []", 1, 0),
    (f"sage: def g(l, mu):\n....:     V = FockSpace(l)\n....:     return V.natural()(V.G()[mu])\nsage: g(2, [3])\n{G3}\nsage: g(3, [3])\n{G3_AT_3}", 2, 0),
    (f"sage: for l in [2, 3]:\n....:     V = FockSpace(l)\n....:     print(V.natural()(V.G()[3]))\n{G3}\n{G3_AT_3}", 2, 0),
    (f"sage: for l in L:\n....:     V = FockSpace(l); print('l =', l)\n....:     print(V.natural()(V.G()[3]))\nl = 2\n{G3}\nl = 3\n{G3_AT_3}", 2, 2),
    ("sage: V = FockSpace(2, q=1)\nsage: V.natural()(V.G()[2])\n|2> + |1, 1>", 1, 0),
    (f"In [1]: {SPACE}\nIn [2]: F(G[2]); F(G[3])\nOut[2]: {G3}\nIn [3]: F(G[2])\nOut[3]:\n{G2}", 2, 0),
    (f"gap> gap> Specht(e=2, S(), P(), D(), Pq())\ngap> [ [ 2 ], [ 3 ] ]\ngap> {S2}\ngap> > > [ 3 ] {S3}\ngap>", 2, 1),
    (f"{GAP}gap> List([2..3], n -> H.Pq(n));\n[ S(2) + v*S(1,\n  1), S(3) + v^\n 1*S(1,1,1) ]", 2, 0),
    (f"{GAP}gap> List([[2]], m -> [m, H.Pq(m)]);\n[ [ [ 2 ],\n {S2} ] ]", 1, 0),
    (f"{GAP}gap> for m in ERegularPartitions(H, 3) do\n> Print(H.Pq(m), \"\\n\");\n> od;\nS(2,1)\n{S3}", 2, 0),
    (f"{GAP}gap> m := [2];; Add(m, 1);; H.Pq(m);\nS(2,1)\ngap> Specialized(H.Pq(2));\nS(2) + S(1,1)", 2, 0),
    (f"{GAP}gap> f := function(n) local x; x := H.Pq(n); return x; end;;\ngap> f(3);\n{S3}", 1, 0),
    (f"{GAP}gap> H.P(2);\nP(2)\ngap> H.S(last);\nS(2) + S(1,1)\ngap> ECore(H, [3]);\n[ 1 ]", 1, 0),
    (f"{GAP}gap> d := CrystalDecompositionMatrix(H, 4);\n<5x2 decomposition matrix>\ngap> Display(d);\n{SIZE_4}", 2, 0),
    (f"{GAP}gap> RowLimitedDecompositionMatrix(DecompositionMatrix(H, 3), 2);\n3  | 1\n2,1| . 1", 2, 0),
    (f"gap> A := Specht(2, 2);;\n{GAP}gap> DecompositionMatrix(H, 2);\n{AT_ONE_2}", 1, 0),
    (f"l = 2\n{BLOCK_5}{BLOCK_41}", 3, 0),
    ("l = 2\n" + "".join(reversed(SIZE_4.splitlines(keepends=True))), 2, 0),
    ("l = 2\n1^3| . v\n2,1| 1 .\n3  | . 1", 2, 0),
    (f"l = 2\n[3]: {G3}\nNow the results for l = 3:\n[3]: {G3_AT_3}\n## e = 2\n[3]: {G3}", 3, 0),
    ("l = 2, at q = 1\n[2]: |2> + |1, 1>", 1, 0),
    (f"l = 2, mu = [3]\n{G3}\nmu = [3], l = 3:\n{G3_AT_3}", 2, 0),
    (f"G(3,1) and G(5) for l = 2 [1]\n{G3}\nComputing G(2)...\n{G2}\nDone with [2] in 0.3 s", 2, 2),
    (f"l = 2\nG(3): the first vector\n{G3}", 1, 1),
    (f"l = 2\n1. {G3}\n2) {G2}\n[INFO] 12:00:01 {G2} (took 3 s)\n`{G21}`\n**{G2}**", 5, 5),
    (f"l = 2\n{G3}\n+-----+\n- a remark\n# l = 7 was too slow\n# {WRONG}\n2026-12-21\n{G2}  # fine", 2, 2),
    ("l = 2\nG(2) = (2)  # one\n# two\n  + v (1,1); G(2,1) = (2,1)", 2, 0),
    (f"A title\n{record()}  # fine\nchecked (G̃1) and (G̃2): 1 by derivation\ncertified: 1 vector, 2 terms", 1, 0),
    (f"{ASKED}sage: V = FockSpace(3); V.inject_shorthands()\nsage: F(G[3])\n{G3_AT_3}", 2, 0),
    (f"{GAP}gap> List([2, 3], n -> MakeFockPIM(H, [n]));\n[ <direct sum of 2 Sq-modules>,\n <direct sum of 2 Sq-modules> ]\ngap> Display(last[2]);\n{S3}", 1, 0),
    (f"{SAGE}sage: print('\\n'.join(str(F(G[n])) for n in (2, 3)))\n{G2}\n{G3}", 2, 2),
    (f"l = 2\n{AT_ONE_2}The matrix of Sym(4), block with core (0)\n" + SIZE_4.replace("2^2", "# a remark\n2^2"), 3, 0),
    (f"G(3), G(2)\nVectors up to mu = (5)\nl = 2\n[{G3},\n # a remark\n {G2}]", 2, 2),
    (f"l = 2\nmu=[3] conjugate=[1,1,1]: {G3}\n# unlike characteristic 2\n3:\n{G21}", 2, 1),
    (f"sage: sage: sage: l = 2\nsage: {G3}\nsage: l = 3\nsage: {G3_AT_3}\nsage:", 2, 2),
    (f"sage: sage: l = 2\nsage: {G3}\n{SAGE}sage: x = F(G[2])\nsage: x\n{G2}", 2, 1),
    (f"{SAGE}sage: print('{{1}}, {{0}}'.format(F(G[3]), F(G[2])))\n{G2}, {G3}", 2, 0),
    (f"{SAGE}sage: print('{{x}}, {{x}}'.format(y=F(G[3]), x=F(G[2])))\n{G2}, {G2}", 2, 0),
    (f"{SAGE}sage: {{n: F(G[n]) for n in [3, 2]}}\n{{2: {G2}, 3: {G3}}}", 2, 0),
    (f"{SAGE}sage: F(x)\n{G3}", 1, 1),
    (f"{SAGE}sage: print('{{g}}, {{G}}'.format(g=F(G[2]), G=F(G[3])))\n{G2}, {G3}", 2, 0),
    (f"{SAGE}sage: sage: F(G[3])\n{G3}", 1, 0),
    (f"{ASKED}sage: G(F[2] + q*F[1, 1])\nG[2]", 1, 0),
    (f"{SAGE}sage: for n in [2, 3]:\n....:     for mu in some(n): print(F(G[mu]))\n{G2}\n{G3}", 2, 2),
    (f"sage: V = FockSpace(3); F = V.natural(); G = V.G(); mu = [3]; print(F(G[m\n....: u]))\n{G3_AT_3}", 1, 0),
    (f"Jo wrote:\n{quoted(ASKED)}Thanks.", 1, 0),
    (quoted(quoted(f'{GAP}gap> for n in [2, 3] do\n> Print(H.Pq(n), "\\n");\n> od;\n{S2}\n{S3}')), 2, 0),
    (f"Schur(3) for l = 2\n[[3], [2, 1]]\n{G3}\n{G21}\nH := Specht(3);;\n{G3_AT_3}", 3, 3),
    (f"e: 2\n[3]: {G3}\nl: 3\n[3]: {G3_AT_3}", 2, 0),
    ("I ran V = FockSpace(2, truncated=2) and got\n[3]: |3>", 1, 0),
    (recorded(SPACE, "", "V = FockSpace(3)", "", "V.F()(V.G()[3])", G3_AT_3), 1, 0),
    (notebook((2, "F(G[2])  # “quoted”, gap> too", G2), (1, SPACE, "")), 1, 0),
]  # fmt: skip

REFUTED = [
    r"\left\lvert [2] \right\rangle",
    f"{SAGE}sage: for mu in L: print(mu, mu.conjugate(), F(G[mu]))\n[2] [1, 1] {WRONG}",
    f"{SAGE}sage: F(G[2]) if 1 < 2 else F(G[3])\n{G3}",
    f"{SAGE}sage: import sys\nsage: n = sys.stdout.write(f'{{F(G[2])}}')\n{G3}",
    f"sage: sage: ....: [2] {WRONG}\n[3] {G3}",
    f"sage: sage: [3]\n{G2}",
    f"{G3}\nsage: sage: F[2] + 7*q*F[1, 1]",
    f"gap> gap> S(2) + 7*v*S(1,1)\ngap> {S3}",
    f">>> {record(7)}\n{record()}",
    "sage: " + json.dumps({"terms": json.loads(record(7))["terms"]}),
    f"sage: G[3]\n{G2}",
    f"sage: load('setup.sage')\nsage: F(G[3])\n{G2}",
    f"{ERROR}[3]:\n{G2}",
    f"```[2]: {WRONG}\n[3]: {G3}\n```",
    f"Run #3: {WRONG}\n{G3}",
    f"{G3}, {WRONG}",
    f"{G3}\n[{G3}, {WRONG}]",
    f"{G3}\nthe result is {WRONG}, as expected",
    "G(2) = (2)  # check this\nG(3) = (3) + v (1,1,1)",
    "G(2) = (2); G(3) = (3) + v (1,1,1)",
    *(f"{label}\n{G2}" for label in ("G([3]) =", "F(G[3]):", "mu = 3", "Result for mu = [3]:")),
    f"{SAGE}sage: for mu in L: print(mu); print(F(G[mu]))\n[3]\n{G2}",
    f"{SAGE}sage: for mu in L: print(i, list(mu), F(G(Partition(mu))))\n0 [3] {G2}",
    f"{SAGE}sage: {{mu: F(G[mu]) for mu in L}}\n{{[3]: {G2}}}",
    f"{SAGE}sage: {{n: F(G[n]) for n in [2, 3]}}\n{{2: {G3}, 3: {G2}}}",
    f"{SAGE}sage: {{'a': F(G[2]), 'b': F(G[3])}}\n{{'a': {WRONG}, 'b': {G3}}}",
    f"{SAGE}sage: print('{{1}}, {{0}}'.format(F(G[3]), F(G[2])))\n{G3}, {G2}",
    f"{SAGE}sage: print('{{g}}, {{G}}'.format(g=F(G[2]), G=F(G[3])))\n{G3}, {G3}",
    f"{SAGE}sage: {{F(G[3]), F(G[2])}}\n{{{G3}, {WRONG}}}",
    f"{SAGE}sage: def g(n, N): return F(G[n])\nsage: g(n=3, N=2)\n{G2}",
    f"{SAGE}sage: for i in range(len(L)): print(L[i], F(G[L[i]]))\n[3] {G2}",
    f"{SAGE}sage: for mu in L:\n....:     if good(mu): print(mu, F(G[mu]))\n[3] {G2}",
    f"{GAP}gap> for i in [1..Length(L)] do Print(L[i], ' ', H.Pq(L[i])); od;\n[ 3 ] {S2}",
    f"{GAP}gap> for m in L do Print(m, ' ', H.Pq(m)); od;\n[ 3 ] {S2}",
    f"{SAGE}sage: mu = [2]\nsage: mu, nu = [3], [2]\nsage: len(mu)\n1\nsage: F(G[mu])\n{G2}",
    f"{SAGE}sage: for mu in [[2], [3]]: print(F(G[mu]))\n{G2}\n{G2}",
    f"{SAGE}sage: mine([2])\n{WRONG}",
    f"{SAGE}sage: def g(mu): return F(G[mu])\nsage: g([3])\n{G2}",
    f">>> V = FockSpace(Integer(2))\n>>> V.natural()(V.G()[Integer(3)])\n{G2}",
    f"{GAP}gap> CrystalizedDecompositionMatrix(H, 2);\n{AT_ONE_2}",
    f"{SIZE_4}\nsage: {WRONG}",
    notebook((1, SPACE + "\nF(G[3])", G2)),
    notebook((4, SPACE, ""), (7, "F(G[3])", G3_AT_3)),
    f"{SAGE}sage: print('f0:', F(G[2]))\nf0: {WRONG}",
    quoted(f"{GAP}gap> H.Pq(3);\n{S2}"),
    recorded(SPACE, "", "mu = [3]", "", "F(G[mu])", G2),
]  # fmt: skip

# Each with the reason. Some vector of the file is certified, and nothing is refuted.
UNDECIDED = [
    *((f"{ASKED}sage: F(G[2])\n{end}", "missing") for end in ("", "Killed", ERROR, "a warning", "0")),
    (f"{ASKED}sage: F(G[mu])", "missing"),
    (f"{ASKED}sage: x = G[2]\n{ERROR}", "missing"),
    (f"{SAGE}sage: for mu in L: print(F(G[mu]))\n{G3}\n^C\nKeyboardInterrupt", "missing"),
    (f"{SAGE}sage: for mu in Partitions(3, regular=2): print(F(G[mu]))\n{G3}", "missing"),
    (f"{SAGE}sage: for n in [2, 3]:\n....:     try: print(F(G[n]))\n....:     except: pass\n{G3}", "missing"),
    (f"{SAGE}sage: for mu in L: print(mu, mine(mu))\n[3] {G3}\n[2] 0", "missing"),
    (f"{SAGE}sage: for mu in L: print(mu); print(mine(mu))\n[2]\nfailed\n[3]\n{G3}", "missing"),
    (f"{GAP}gap> H.Pq(3);\n{S3}\ngap> DecompositionMatrix(H, 4);\nError, no room", "missing"),
    (f"{GAP}gap> DecompositionMatrix(H, 4);\n{AT_ONE_2}", "missing"),
    *((f"[3]: {G3}\n{line}", "missing") for line in ("mu = [2] 0", "[2]", "G[2] = 0", "[2]: failed", "3 1: 0")),
    (f"{{[2]: 0, [3]: {G3}}}", "missing"),
    (f"2,1: {G21}\n3: ", "missing"),
    (f"{{'[3]': {G3}, '[2]': }}", "missing"),
    (f"{SAGE}sage: for mu in [[2], [3]]: print('{{!s:{{}}}} {{}}'.format(mu, 4, F(G[mu])))\n[2]  {G2}", "missing"),
    (f"[([3], {G3}),\n ([2], None)]", "missing"),
    ("## of the q-Schur algebra of Sym(2), e=2\nd:=rec(d:=[[1,1,1,2]],rows:=[[1,1],[2]],cols:=[[2]]);", "missing"),
    (notebook((1, SPACE + "\nF(G[3])", G3), (2, "F(G[2])", {"ename": "KeyboardInterrupt"})), "missing"),
    (f"{GAP}gap> d := DecompositionMatrix(H, 4);\n{AT_ONE_2}", "missing"),
    (f"{SAGE}sage: for n in [2, 3]:\n....:     for mu in some(n): print(F(G[mu]))\n{G2}", "missing"),
    (quoted(f"{ASKED}sage: F(G[mu])\nKeyError: 3"), "missing"),
    (recorded(SPACE, "", "F(G[2])", "", "F(G[3])", G3), "missing"),
    *((f"{ASKED}sage: {cut}", "unread") for cut in ("F(G[2", "for mu in L:")),
    *((f"sage: sage: {G3}\nsage: {answer}", "unread") for answer in ("None", "NaN")),
    (f"gap> gap> {S3}\ngap> false", "unread"),
    (f"{GAP}gap> H.Pq(3);\n{S3}\ngap> MakeFockSpecht(H, [2]);\nSq(2)", "unread"),
    (f"{GAP}gap> H.Pq(3);\n{S3}\ngap> Mine(DecompositionMatrix(H, 3));\n[ [ 1, 0 ], [ 0, 1 ], [ 2, 0 ] ]", "unread"),
    (f"[{G3}, ..., {G2}]", "unread"),
    (f"{record()[-6:]}\n{record()}", "unread"),
    (f"[{G3}, 0]", "unread"),
    *(
        (f"{G3}\n{line}", "unread")
        for line in (
            "s[2] + 7*q*s[1, 1]", "P(3) + 2P(2,1)", "|**> + 7*q*|*\\", "{(2,): {0: 1}}", "0", "1 0 v",
            "[([2], 1), ([1, 1], 7*q)]", "2 + 7q 11", ERROR, "Killed",
            "no vector for G(2)", f"2*({G2})", f"x{G2}", f"{G2} = G[3]", f"{G2} (l = 3)",
            f"q({G2})", "2,1\n11,7", "mu 2 failed", f"2 {G2}", f"A(mu) = {WRONG}",
            "[[1], [1, 1]]", "**KeyError: 3**", "2026-12-21 10:00:01,250 ERROR: no room",
        )
    ),
    *(
        (f"{ASKED}sage: {command}\n{answer}", "unread")
        for command, answer in [
            ("2*F(G[2])", "2*|2> + 2*q*|1, 1>"),
            ("F(G[3]) + F(G[2, 1])", f"{G3} + {G21}"),
            ("F(G[2]).e(1)", "(q+1/q)*|1>"),
            ("F[2]", "|2>"),
            ("F(la).f(1)", "|2> + 1/q*|1, 1>"),
            ("{'b': F(G[3]), 'a': F(G[2])}", f"{{'a': {G2}, 'b': {G3}}}"),
            ("print(('{1}, ' + '{0}').format(F(G[3]), F(G[2])))", f"{G2}, {G3}"),
            ("M", "[  1   0]\n[  0   1]\n[q^2   0]"),
            ("Fock.highest_weight_vector().f(0, 1).e(1)", "(q+1/q)*|1>"),
            ("F(Fock.A()[2, 1]) * q", "q*|2, 1>"),
            ("D = {}; D[1] = 2*F(G[1]); D[1]", "2*|1>"),
            ("print(F(G[1]) * 2); print(F(G[2]))", f"2*|1>\n{G2}"),
            ("load('other.sage'); F(G[3])", G3_AT_3),
        ]
    ),
    (record(other=json.loads(record(7))), "unread"),
    (record(note=WRONG), "unread"),
]  # fmt: skip

# The last vector of each is offered as G(mu) and fails, but the file may be right.
IN_DOUBT = [
    f"{ASKED}sage: load('other.sage')\nsage: F(G[3])\n{G3_AT_3}",
    f"l = 2\n[3]: {G3}\n# we tried l = 3 too\n[3]: {G3_AT_3}",
    f"l = 2\n[3]: {G3}\nJo prefers l = 3\n[3]: {G3}",
    f"{ASKED}sage: V = FockSpace(3); F = V.natural();\nG = V.G()\nsage: F(G[3])\n{G3_AT_3}",
    f"l = 2\n{G3}\n2 {WRONG}",
    f"{SAGE}sage: print(q*F(G[2])); print(F(G[2]))\nq*|2> + q^2*|1, 1>\n{G2}",
    f"{SAGE}sage: print(F(G[2]).bar()); print(F(G[2]))\n{G2}\n{WRONG}",
    f"{ASKED}sage: F(la)\n|3>",
    f"{ASKED}sage: F(G.basis()[mu])\n{WRONG}",
    f"{ASKED}sage: for v in [F(x) for x in L]: print(v)\n{WRONG}",
    f"{ASKED}sage: for n, v in {{n: F(G[n]) for n in [2]}}.items(): print(v)\n{WRONG}",
    f"{ASKED}sage: sorted([F(G[2])])[0]\n{WRONG}",
    f"{ASKED}sage: for mu in L: print('f0:', F(G[mu]))\nf0: {WRONG}",
    f"{ASKED}sage: for la in L: mu = list(la); mu.append(1); print(la, F(G[mu]))\n[2] {G21}",
    f"{ASKED}sage: for i in I: print(L[i], F(G[L[i + 1]]))\n[3] {G2}",
    f"{GAP}gap> for m in L do n := Copy(m); n[1] := 3; Print(m, ' ', H.Pq(n)); od;\n[ 2 ] {S3}",
    f"{ASKED}sage: for la, mu in L: print(la, F(G[mu]))\n[3] {G2}",
    f"{ASKED}sage: for mu in L: print(mine(mu), F(G[mu]))\n[3] {G2}",
    f"{ASKED}sage: for mu in L: print(mu); mu = mine(mu); print(F(G[mu]))\n[3]\n{G2}",
    f"{GAP}gap> for m in L do Print(Mine(m), ' ', H.Pq(m)); od;\n[ 3 ] {S2}",
    f"{ASKED}sage: for mu in L: print(mu.conjugate(), F(G[mu]))\n[1, 1] {G2}",
    notebook((1, SPACE + "\nF(G[3])", G3), (4, "V = FockSpace(5); V.inject_shorthands()", ""), (3, "F(G[3])", G3_AT_3)),
]  # fmt: skip

# Each with a part of the message. No --l is given.
REFUSED = [
    (f"l = 2\n{G3}\n|[2], [1]>", "give --charge"),
    *((record(**key), "characteristic") for key in ({"char": 2}, {"field": "GF(3)"}, {"about": {"char": 5}})),
    (record(e=4), "does not agree"),
    ('{"k": null, "l": 2, "lambda": [2], "terms": [{"mu": [2], "d": [[0, 1]]}]}', "a row"),
    (f"{ASKED}sage: Fock = FockSpace(level())\nsage: Fock.F()(Fock.G()[3])\n{G3}", "give --l"),
    (f"{ASKED}sage: Fock = mine(3); F = Fock.natural(); G = Fock.G()\nsage: F(G[3])\n{G3}", "give --l"),
    (f"{ASKED}sage: F, G = mine(3)\nsage: F(G[3])\n{G3}", "give --l"),
    (f"{GAP}gap> H := Mine(3);;\ngap> MakeFockPIM(H, [3]);\n{S3}", "give --l"),
    (f"l = 2\n{G3}\nl = 2, 3\n{G3}", "give --l"),
    ("sage: V = FockSpace(2, truncated=rows())\nsage: V.F()(V.G()[3])\n|3>", "give --k"),
    (f"gap> H := Specht(2, 2);;\ngap> DecompositionMatrix(H, 2);\n{AT_ONE_2}", "characteristic"),
    (f"gap> gap> Specht(e=2, p=2, S(), P(), D())\ngap> {AT_ONE_2}", "characteristic"),
    *((f"l = 2\n{line}\n{AT_ONE_2}", "characteristic") for line in ("In characteristic 2", "# p = 2")),
    (record(characteristic=2), "characteristic"),
    ("sage: V = FockSpace(2, q=-1)\nsage: V.F()(V.G()[2])\n|2> - |1, 1>", "q has a value"),
    (f"{GAP}gap> InvertDecompositionMatrix(d);\n2| 1", "inverse"),
    ("l = 3\n3  | 1\n2,1| -v 1", "inverse"),
    (f"{GAP}gap> CrystalizedDecompositionMatrix(H, 5);\n{BLOCK_5}", "no row"),
    (f"{GAP}gap> BlockCrystalizedDecompositionMatrix(H, [5]);\n{BLOCK_41}", "not the block"),
    ("l = 2\n" + BLOCK_5.rpartition("1^5")[0], "no row"),
    (f"l = 2\n[{G2},\n {G3},", "never closes"),
    (f"l = 2\n{G2} (mu = 1,1", "never closes"),
    (f"{GAP}gap> L;\n[ {S2},\ngap> quit;", "never closes"),
    (f"l = 2\n{G2},\n {G3}]", "not opened"),
    (f"l = 2\n({G2})*2", "cannot read"),
    (f"l = 2\n{G3}\n".encode("utf-16") + f"{WRONG}\n".encode(), "not UTF-16"),
    (notebook((1, SPACE + "\nF(G[3])", G3), metadata={"note": WRONG}), "outside its cells"),
]  # fmt: skip
