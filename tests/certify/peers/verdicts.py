"""The verdict on a text, without the command line."""

import io

from certify.judge import checking
from certify.judge.documents import read
from certify.judge.flags import Flags
from certify.judge.report import Report
from certify.judge.verdicts import Judge
from certify.model.errors import InputError
from certify.model.setting import Setting
from certify.system.limits import Limits

JUDGE = Judge(Limits())


def verdict(text, l=3, **more):
    """The exit code and the number of certified vectors, without the time that hints take."""
    report, setting = Report(), Setting(l, **more)
    items = read(io.BytesIO(text.encode()), setting)
    try:
        file = checking._File("file", Flags(setting), JUDGE, report)
        for _, decision, enter in file.cases(items):
            enter(decision)
    except InputError as error:
        assert "\n" not in str(error)
        return 2, 0
    return report.tally.exit_code, report.tally.methods.total()
