import os
import signal
import stat
import subprocess
from pathlib import Path

import pytest

from tests.support import spawn, wait_for

SWEEP = "--k 2 --l 2 --max-size 3 --out"
WRITERS = [SWEEP, "show 2 --l 2 --certificate"]


@pytest.mark.parametrize("earlier", [False, True])
def test_a_second_run_is_refused_and_a_killed_one_is_not_in_the_way(cli, earlier):
    growing = Path("out.partial" if earlier else "out")
    if earlier:
        Path("out").write_text("earlier")
    Path("link").symlink_to("out")
    first = spawn("--k 4 --l 5 --max-size 70 --jobs 1 --out out")
    try:
        wait_for(lambda: growing.exists() and growing.stat().st_size)
        first.send_signal(signal.SIGSTOP)
        wait_for(lambda: os.waitpid(first.pid, os.WUNTRACED))
        before = {path: path.read_bytes() for path in Path().glob("out*")}
        for words in WRITERS:
            cli(f"{words} out").refused("another run")
            cli(f"{words} link").refused("another run")
            cli(f"{words} out.partial").refused("another run")
        assert before == {path: path.read_bytes() for path in Path().glob("out*")}
    finally:
        first.kill()
        first.communicate()
    assert cli(f"{SWEEP} out").code == 0
    assert sorted(os.listdir()) == ["link", "out"]


@pytest.mark.parametrize("words", WRITERS)
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/dev/stderr", "log"])
def test_a_log_is_added_to(tmp_path, words, name):
    log = tmp_path / "log"
    log.write_text("earlier\n")
    with log.open("a") as stream:
        assert spawn(words, name, stdout=stream, stderr=stream, cwd=tmp_path).wait() == 0
    lines = log.read_text().splitlines()
    assert (lines[0], lines[1][:10], lines[-1][:10]) == ("earlier", '{"format":', "certified:")


@pytest.mark.parametrize("words", WRITERS)
@pytest.mark.parametrize("mode", [0o600, 0o444, 0o775])
def test_a_replaced_file_keeps_its_mode(cli, words, mode):
    Path("out").write_text("earlier")
    Path("out").chmod(mode)
    assert cli(words, "out").code == 0
    assert (stat.S_IMODE(Path("out").stat().st_mode), Path("out").read_text()[0]) == (mode, "{")


@pytest.mark.parametrize("words", [*WRITERS, "check"])
@pytest.mark.parametrize("name", ["loop", "loop/inside"])
def test_a_loop_of_links(cli, words, name):
    Path("loop").symlink_to("loop")
    cli(words, name).refused("loop")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")
@pytest.mark.parametrize("words", ["show 2 --l 2 --format json", "show 1,2 --l 2", "--l 2"])
def test_a_full_standard_error(words):
    with open("/dev/full", "w") as full:
        assert spawn(words, stdout=subprocess.DEVNULL, stderr=full).wait() == 2


@pytest.mark.parametrize("name", ["a\x1b[2Jb", "a\ncertified: 1 vector", "a\x9b\r\x07"])
def test_control_characters_in_names_do_not_reach_the_terminal(cli, name):
    runs = [cli("check --l 2", name), cli(SWEEP, f"{name}/x")]
    runs.append(cli("--k 2 --l 2 --max-size 3 --budget 0 --bar-only --out", name))
    Path(name).write_text("A title\n|2>")
    runs += [cli("check --l 2", name), cli("test --l 2 --mu 1 -- true", name)]
    for ran in runs:
        lines = (ran.out + ran.err).split("\n")
        assert all(line.isprintable() and not line.startswith("certified") for line in lines), ran
