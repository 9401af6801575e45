"""An examination as JUnit XML, for CI systems."""

from xml.etree import ElementTree

from certify.judge.examination import Examination
from certify.model.errors import printable
from certify.model.notation import write_partition, write_space


def junit_xml(examination: Examination) -> bytes:
    """A test case for each mu. Refuted is a failure, and undecided is an error."""
    counts = examination.tally.counts()
    name = write_space(examination.k, examination.l)
    suite = ElementTree.Element(
        "testsuite",
        name=name,
        tests=str(len(examination.questions)),
        failures=str(counts["refuted"]),
        errors=str(counts["undecided"]),
        skipped=str(examination.passed_over),
    )
    for mu, fate, failure in examination.questions:
        case = ElementTree.SubElement(suite, "testcase", classname=name, name=write_partition(mu))
        if failure:
            tag = "failure" if failure.status == "refuted" else "error"
            text = "\n".join([*failure.lines(), f"replay: {examination.replay(mu)}"])
            # XML has no way to write most control characters.
            allowed = printable(text, allowed="\n")
            ElementTree.SubElement(case, tag, message=failure.reason).text = allowed
        elif fate != "certified":
            ElementTree.SubElement(case, "skipped", message=fate)
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml + b"\n"
