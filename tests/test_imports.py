"""The rules on what may import what."""

import ast
import subprocess
import sys

import pytest

import certify
import reference
from tests.support import ROOT


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "." * node.level + (node.module or "")


def foreign(folder):
    names = {name for path in (ROOT / folder).glob("*.py") for name in imports(path)}
    return {name for name in names if name.split(".")[0] not in sys.stdlib_module_names}


def test_reference_uses_only_itself_and_the_standard_library():
    assert {name.split(".")[0] for name in foreign("reference")} == {"reference"}


def test_kernel_uses_only_itself_and_the_standard_library():
    assert foreign("certify/kernel") == {
        ".conditions",
        ".data",
        ".derivation",
        ".verdict",
        ".wedge",
    }


def test_importing_the_kernel_loads_nothing_else_of_the_project():
    code = "import sys, certify.kernel; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    ours = {name for name in loaded if name.startswith(("certify.", "reference"))}
    assert all(name.startswith("certify.kernel") for name in ours)


def test_soergel_shares_no_operator_tableau_or_reduction_with_the_others():
    seen, waiting = set(), ["reference.soergel"]
    while waiting:
        if (name := waiting.pop()).startswith("reference.") and name not in seen:
            seen.add(name)
            waiting += imports(ROOT / (name.replace(".", "/") + ".py"))
    assert {name.split(".")[1] for name in seen} == {
        "soergel", "alcoves", "diagrams", "laurent", "recursion",
    }  # fmt: skip


@pytest.mark.parametrize("package", ["reference", "certify"])
def test_no_assert_decides_anything(package):
    for path in (ROOT / package).rglob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        assert not any(isinstance(node, ast.Assert) for node in ast.walk(tree)), path


def test_the_sweep_loads_no_heavy_library():
    code = (
        "import sys; from certify.cli import run;"
        "run('--k 3 --l 3 --max-size 4 --jobs 1'.split()); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    assert not {"hypothesis", "crosshair", "z3", "lark", "rich", "matplotlib", "dask"} & set(loaded)


def test_what_is_promised_is_still_there():
    promised = {"InputError", "NotCertified", "Vector", "Verdict", "compute", "verify"}
    assert promised <= {name for name in certify.__all__ if getattr(certify, name)}
    assert {"LLT", "Modified", "Soergel"} <= set(reference.__all__)
