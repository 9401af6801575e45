import json
from pathlib import Path

import jsonschema
import pytest

from certify.model.notation import write_parts
from reference import LLT, Modified, Soergel
from reference.fock import Fock
from tests.certify.peers.texts import JSON, MATRIX, SAGE, SAVED
from tests.support import DATA, SAMPLES, needs_data

VECTORS = (SAMPLES / "vectors-v1.jsonl").read_text().splitlines()
CERTIFICATE = (SAMPLES / "certificate-v1.jsonl").read_text().splitlines()
EXPECTED = DATA / "peer-output" / "expected.json"


def reasons(ran):
    return [(failure["reason"], failure["mu"]) for failure in ran.json["failures"]]


@needs_data
@pytest.mark.parametrize(
    "entry", json.loads(EXPECTED.read_text()) if EXPECTED.exists() else [], ids=lambda e: e["file"]
)
def test_real_output_of_sage_and_gap(cli, entry):
    flags = ["--l", entry["l"], *(["--k", entry["k"]] if entry["k"] else [])]
    path = EXPECTED.with_name(entry["file"])
    if entry["verdict"] == "unsupported":  # it is of level 2, and does not state its charges
        cli("check", path, *flags).refused("give --charge")
        assert cli("check --charge 0,1", path, *flags).code == 0
        return
    ran = cli("check --json", path, *flags, *(f"--mu={write_parts(mu)}" for mu in entry["mu"]))
    assert (ran.code, ran.json["terms"]) == (
        {"correct": 0, "wrong": 1}[entry["verdict"]],
        entry["terms"],
    )
    assert bool(ran.json["only_at_one"]) != entry["graded"]


@needs_data
def test_published_q_schur_tables(cli):
    report = cli("check --json", *sorted((DATA / "q-schur-tables").glob("e*"))).json
    assert (report["verdict"], report["only_at_one"]) == ("certified", 577)


@pytest.mark.parametrize(
    ("text", "flags", "hint"),
    [
        ("|6, 2> + q*|4, 4>", "--l 3", "cut-to-k-rows"),
        (SAGE, "--l 3 --k 2", "more-rows"),
        (SAGE, "--l 4", "wrong-l"),
        (SAGE.replace("q^2", "q^-2").replace("q*", "1/q*"), "--l 3", "v-inverted"),
        ("|2,2,1,1,1,1> + q*|2,2,2,2> + q^2*|3,3,1,1>", "--l 3 --mu 6,2", "conjugated"),
        ("(12,9) + v (12,4,4,1) + v (8,8,5) + (v^2+2) (8,8,4,1)", "--l 5 --k 4", "unreduced"),
        (SAGE, "--l 3 --mu 4,4", "other-mu"),
        ("|6, 2> + |4, 4> + |4, 2, 2>", "--l 3", "at-one"),
    ],
)
def test_the_usual_slips_are_named_and_never_pass(cli, text, flags, hint):
    ran = cli(f"check - --json {flags}", stdin=text)
    assert (ran.code, list(ran.json["failures"][0]["hints"])) == (1, [hint])


def test_a_refutation_gives_the_place_and_the_right_coefficient(cli):
    wrong = SAGE.replace("q^2", "2*q^3")
    ran = cli("check - --l 3", stdin=f"|9>\n{wrong}\n{SAGE}")
    assert ran.code == 1
    assert "at λ = (4,2,2) the coefficient is 2v^3; the right one is v^2" in ran.out
    assert ran.out.index("line 2") < ran.out.index("line 1")  # the smallest comes first


def test_inferred_mu_is_said(cli):
    assert "inferred" in cli("check - --l 3", stdin=SAGE).out.splitlines()[-1]
    assert "inferred" not in cli("check - --l 3 --mu 6,2", stdin=SAGE).out


@pytest.mark.parametrize(
    "asked", ["[4, 4]: ", "[4, 4]\n", "sage: F(G[4,4])\n", "gap> x := H.Pq(4,4);\n"]
)
def test_a_vector_is_held_to_the_mu_that_was_asked_for(cli, asked):
    assert reasons(cli("check - --l 3 --json", stdin=asked + SAGE)) == [
        ("leading-coefficient", [4, 4])
    ]


@pytest.mark.parametrize(
    "text",
    [
        "|1>\n[4, 4]: ValueError",
        "|1>\n[4, 4]:",
        "sage: F(G[1])\n|1>\nsage: F(G[4,4])",
        "sage: F(G[4,4])\nTraceback (most recent call last)\nValueError: no\nsage: F(G[1])\n|1>",
        "gap> H.Pq(4,4);\nError, no room\ngap> H.Pq(1);\nS(1)",
    ],
)
def test_a_request_with_no_answer_is_undecided(cli, text):
    ran = cli("check - --l 3 --json", stdin=text)
    assert (ran.code, reasons(ran)) == (3, [("missing", [4, 4])])


def test_a_transcript_gives_l_and_k_for_each_algebra(cli):
    session = (
        "sage: A = FockSpace(3, truncated=2); B = FockSpace(2)\n"
        "sage: A.natural()(A.G()[6,2])\n|6, 2> + q*|4, 4>\n"
        "sage: B.natural()(B.G()[2])\n|2> + q*|1, 1>\n"
        "gap> H := Specht(3);; LimitPartitionLength(H, 2);\ngap> H.Pq(6,2);\nS(6,2) + v*S(4,4)"
    )
    assert cli("check - --json", stdin=session).json["certified"] == 3


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        (SAGE, "", "Values that would fit: 3\n"),
        ("|6, 2> + q*|4, 4>", "", "with --k 2: 3\n"),
        ("|2, 1>", "", "2, 4, 5 and every larger l"),
        ("|2> + q^7*|1, 1>", "", "No value"),
        (MATRIX, "", "Values that would fit: 3\n"),
        (JSON, "--l 4", "l = 3"),
        (JSON, "--k 4", "no limit on rows"),
        (JSON, "--mu 4,4", "μ = (6,2)"),
        (SAVED, "--l 2", "l = 3"),
        (f"sage: Fock = FockSpace(3)\n{SAGE}", "--l 2", "l = 3"),
        (f"{SAGE}\n{SAGE}", "--l 3 --mu 6,2", "more vectors"),
        (SAGE, "--l 3 --at-one", "power of v"),
        (MATRIX, "--l 3 --k 2", "4 rows"),
        (f"{VECTORS[0]}\n{JSON}", "", "the header has k 3"),
    ],
)
def test_flags_that_are_lacking_or_contradict_the_file(cli, text, flags, cause):
    cli(f"check - {flags}", stdin=text).refused(cause)


def test_a_mu_with_no_vector_is_missing(cli):
    assert reasons(cli("check - --l 3 --mu 6,2 --mu 5 --json", stdin=SAGE)) == [("missing", [5])]


def test_a_table_at_one_says_so_and_can_fail(cli):
    table = MATRIX.replace("v", "1")
    assert cli("check - --l 3", stdin=table).out.endswith("only at v = 1\n")
    [failure] = cli(
        "check - --l 3 --json", stdin=table.replace("|   1     .     1", "|   2     .     1")
    ).json["failures"]
    assert (failure["reason"], failure["lambda"], failure["right"]) == (
        "differs-at-one",
        [2, 2],
        [[0, 1]],
    )


def test_a_saved_matrix_with_a_hole_lacks_a_column(cli):
    assert reasons(cli("check - --json", stdin=SAVED.replace("[[0,1],4]", ""))) == [
        ("missing", [3, 1])
    ]


@pytest.mark.parametrize(
    ("lines", "code", "failures"),
    [
        (VECTORS, 0, []),
        (VECTORS[:1] + VECTORS[:0:-1], 0, []),
        (VECTORS + VECTORS, 0, []),
        (VECTORS[1:-1], 0, []),
        (VECTORS[:-1], 3, [("missing", [5])]),
        (VECTORS[:-1] + VECTORS, 3, [("missing", [5])]),
        (VECTORS + VECTORS[-1:], 3, [("repeated", [5])]),
    ],
)
def test_a_header_promises_each_vector_once(cli, lines, code, failures):
    ran = cli("check - --json", stdin="\n".join(lines))
    assert (ran.code, reasons(ran)) == (code, failures)


def test_a_header_alone_counts_what_is_missing_without_listing_it(cli):
    header = {"format": "goodman-wenzl-vectors", "version": 1, "k": 4, "l": 5, "max_size": 75}
    ran = cli("check - --json", stdin=json.dumps(header))
    assert (ran.code, ran.json["undecided"], len(ran.json["failures"])) == (3, 72730, 100)


def test_what_we_write_meets_the_published_schema(cli):
    validator = jsonschema.Draft202012Validator(cli("schema").json)
    validator.check_schema(validator.schema)
    for line in VECTORS + cli("matrix --l 2 --size 5 --at-one --format json").out.splitlines():
        validator.validate(json.loads(line))
    assert not validator.is_valid(json.loads(JSON.replace("[0, 1]", "[0]")))


@pytest.mark.parametrize("style", ["text", "json", "latex", "sage", "sage-code", "gap"])
@pytest.mark.parametrize("words", ["0 --l 2", "9,3,1 --l 2", "3,3,1,1 --l 2", "40,20 --k 4 --l 5"])
def test_what_show_prints_is_read_back(cli, style, words):
    flags = words.partition(" ")[2] if style in ("sage", "gap") else ""
    ran = cli(f"check - {flags} --json", stdin=cli(f"show {words} --format {style}").out)
    assert (ran.code, ran.json["certified"]) == (0, 1)


def test_a_large_foreign_vector_is_judged_by_derivation(cli):
    text = cli("show 20,10 --l 5 --format sage").out
    assert cli("check - --l 5 --json", stdin=text).json["methods"] == {"derivation": 1}
    assert reasons(cli("check - --l 5 --json", stdin=text.rpartition(" + ")[0])) == [
        ("not-as-derived", [20, 10])
    ]


@pytest.mark.parametrize(
    "words",
    ["0 --l 2", "2,2,1,1 --l 2", "9,3,1 --l 2", "3,3,1,1 --k 5 --l 3", "104,7,3 --k 3 --l 4"],
)
def test_a_certificate_is_verified_by_the_kernel_alone(cli, monkeypatch, words):
    assert cli(f"show {words} --certificate proof").code == 0
    for trusted_for_nothing in (LLT, Modified, Soergel, Fock):
        monkeypatch.delattr(trusted_for_nothing, "__init__")
    assert cli("check proof --json").json["methods"] == {"certificate": 1}


def test_certificate_version_1_is_read_and_written_as_it_was(cli):
    assert cli("check", SAMPLES / "certificate-v1.jsonl").code == 0
    cli("show 12,9 --k 4 --l 5 --certificate proof")
    assert Path("proof").read_text().splitlines() == CERTIFICATE


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ('"nu": [9, 9]', '"nu": [12, 9]', "not-established"),
        ('"gamma": [[0, 1]]', '"gamma": [[0, 1], [2, 1]]', "gamma-not-self-dual"),
        ('"gamma": [[0, 1]]', '"gamma": [[0, 2]]', "not-in-vZ[v]"),
        ('"d": [[2, 1]]', '"d": [[4, 1]]', "not-as-derived"),
        ('"l": 5', '"l": 6', "leading-coefficient"),
    ],
)
def test_a_forged_certificate_is_refuted(cli, old, new, reason):
    ran = cli("check - --json", stdin="\n".join(CERTIFICATE).replace(old, new))
    assert (ran.code, reasons(ran)) == (1, [(reason, [12, 9])])


@pytest.mark.parametrize("lost", range(len(CERTIFICATE)))
def test_a_certificate_that_lacks_a_line_is_refused(cli, lost):
    cli("check -", stdin="\n".join(CERTIFICATE[:lost] + CERTIFICATE[lost + 1 :])).refused("line")
