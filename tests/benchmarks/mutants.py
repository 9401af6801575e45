"""Mutation testing of the kernel: make one small change at a time, and run the kernel's tests.

    python tests/benchmarks/mutants.py

Prints the mutants that survive. `proofs_notes/trust.md` accounts for each. Needs POSIX.
"""

import ast
import copy
import os
import resource
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import hypothesis  # noqa: F401  (loaded once here, and not again for each mutant)
import pytest

ROOT = Path(__file__).parents[2]
TESTS = [f"tests/certify/kernel/test_{name}.py" for name in ("ledger", "check", "bar")]
SWAPS: dict[type, list[type]] = {
    ast.Add: [ast.Sub], ast.Sub: [ast.Add], ast.Mult: [ast.Add], ast.Mod: [ast.FloorDiv],
    ast.FloorDiv: [ast.Mult], ast.BitOr: [ast.BitAnd], ast.And: [ast.Or], ast.Or: [ast.And],
    ast.Eq: [ast.NotEq], ast.NotEq: [ast.Eq], ast.Is: [ast.IsNot], ast.IsNot: [ast.Is],
    ast.In: [ast.NotIn], ast.NotIn: [ast.In], ast.Lt: [ast.LtE, ast.Gt], ast.LtE: [ast.Lt, ast.GtE],
    ast.Gt: [ast.GtE, ast.Lt], ast.GtE: [ast.Gt, ast.LtE],
}  # fmt: skip


def replacements(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign):
        for other in SWAPS.get(type(node.op), []):
            changed = copy.copy(node)
            changed.op = other()
            yield changed
    if isinstance(node, ast.Compare):
        for i, op in enumerate(node.ops):
            for other in SWAPS[type(op)]:
                yield ast.Compare(
                    node.left, [*node.ops[:i], other(), *node.ops[i + 1 :]], node.comparators
                )
    if isinstance(node, ast.BoolOp):
        yield from node.values
    if isinstance(node, ast.UnaryOp):
        yield node.operand
    if isinstance(node, ast.IfExp):
        yield from (node.body, node.orelse)
    if isinstance(node, ast.Constant) and isinstance(value := node.value, int):
        yield from map(ast.Constant, [not value] if type(value) is bool else [value + 1, value - 1])
    if isinstance(node, ast.Name) and node.id in ("min", "max"):
        yield ast.Name({"min": "max", "max": "min"}[node.id], ast.Load())
    call = isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)
    if call or isinstance(node, ast.Raise | ast.Delete | ast.AugAssign):
        yield ast.Pass()


def mutants(path: Path) -> Iterator[tuple[str, str, str]]:
    """The file's name, the change in words and the changed source. Annotations are left alone."""
    tree = ast.parse(path.read_text(encoding="utf-8"))

    def visit(parent: ast.AST) -> Iterator[tuple[str, str, str]]:
        for field, value in ast.iter_fields(parent):
            children = value if isinstance(value, list) else [value]
            for i, node in enumerate(children):
                if not isinstance(node, ast.AST) or field in ("annotation", "returns"):
                    continue
                for new in [*replacements(node), node]:
                    children[i] = new
                    setattr(parent, field, children if isinstance(value, list) else new)
                    if new is not node:
                        change = f"{ast.unparse(node)} => {ast.unparse(new)}"
                        yield (
                            path.name,
                            f"{getattr(node, 'lineno', 0)}: {change}",
                            ast.unparse(tree),
                        )
                yield from visit(node)

    yield from visit(tree)


def survives(mutant: tuple[str, str, str]) -> bool:
    name, _, source = mutant
    with tempfile.TemporaryDirectory() as folder:
        for part in ("certify", "reference", "tests", "docs"):
            shutil.copytree(ROOT / part, Path(folder, part))
        shutil.copy(ROOT / "pyproject.toml", folder)
        Path(folder, "certify", "kernel", name).write_text(source, encoding="utf-8")
        if not (pid := os.fork()):
            os.chdir(folder)
            sys.path.insert(0, folder)
            for stream in (1, 2):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
            signal.alarm(30)
            os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
            os._exit(pytest.main(["-x", "--assert=plain", "--tb=no", *TESTS]))
        return os.waitpid(pid, 0)[1] == 0


if __name__ == "__main__":
    files = sorted((ROOT / "certify" / "kernel").glob("*.py"))
    if not survives((files[0].name, "", files[0].read_text(encoding="utf-8"))):
        raise SystemExit("the tests fail with no mutation")
    every = [mutant for path in files for mutant in mutants(path)]
    with ProcessPoolExecutor() as pool:
        for mutant, alive in zip(every, pool.map(survives, every), strict=True):
            if alive:
                print(f"{mutant[0]}:{mutant[1]}", flush=True)
    print(f"{len(every)} mutants in all")
