"""A trial as JUnit XML, for CI systems."""

from xml.etree import ElementTree

from certify.notation import write_partition, write_space
from certify.oracle.trial import Trial
from certify.results import Failure


def junit_xml(trial: Trial) -> bytes:
    """A test case for each mu. Refuted is a failure, and undecided is an error."""
    counts = trial.tally.counts()
    name = write_space(trial.k, trial.l)
    suite = ElementTree.Element(
        "testsuite",
        name=name,
        tests=str(len(trial.cases)),
        failures=str(counts["refuted"]),
        errors=str(counts["undecided"]),
        skipped=str(trial.count("unsupported") + trial.count("skipped")),
    )
    for mu, outcome in trial.cases:
        case = ElementTree.SubElement(suite, "testcase", classname=name, name=write_partition(mu))
        if isinstance(outcome, Failure):
            tag = "failure" if outcome.status == "refuted" else "error"
            text = "\n".join([*outcome.lines(), f"replay: {trial.replay(mu)}"])
            # XML has no way to write most control characters.
            allowed = "".join(c if c.isprintable() or c == "\n" else "?" for c in text)
            ElementTree.SubElement(case, tag, message=outcome.reason).text = allowed
        elif outcome != "certified":
            ElementTree.SubElement(case, "skipped", message=outcome)
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml + b"\n"
