"""The consultation at a real pseudo-terminal."""

import os
import re
import select
import subprocess
import sys
import time

import pytest

pty = pytest.importorskip("pty")
PATIENCE = 120
ESCAPES = re.compile(r"\x1b\[[0-9;?]*[ -/]*[@-~]")
COLOURS = re.compile(r"\x1b\[(?:\d+;)*(?:3[0-8]|4[0-8]|9[0-7])(?:;\d+)*m")


class Terminal:
    """The command on a pseudo-terminal of 24 lines by 80, which answers when asked where its cursor is."""

    def __init__(self, *arguments, **environment):
        import termios

        self._screen, own = pty.openpty()
        termios.tcsetwinsize(own, (24, 80))
        inherited = {name: value for name, value in os.environ.items() if "COLOR" not in name}
        self.process = subprocess.Popen(
            [sys.executable, "-m", "china2", *arguments],
            stdin=own,
            stdout=own,
            stderr=own,
            env={**inherited, "TERM": "xterm", **environment},
            start_new_session=True,
        )
        os.close(own)
        self.raw, self._seen = b"", 0

    def type(self, keys):
        os.write(self._screen, keys.encode())

    def wait_for(self, *phrases):
        """Read until each phrase has appeared, in this order."""
        deadline = time.monotonic() + PATIENCE
        for phrase in phrases:
            while (at := self.shown.find(phrase, self._seen)) < 0:
                assert time.monotonic() < deadline, f"{phrase!r} never came:\n{self.shown}"
                if select.select([self._screen], [], [], 0.2)[0]:
                    self.raw += (more := os.read(self._screen, 65536))
                    self.type("\x1b[5;1R" * more.count(b"\x1b[6n"))
            self._seen = at + len(phrase)

    @property
    def shown(self):
        return ESCAPES.sub("", self.raw.decode(errors="ignore"))

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self._screen)


@pytest.fixture
def terminal():
    opened = []
    yield lambda *arguments, **environment: opened.append(Terminal(*arguments, **environment)) or opened[-1]
    for each in opened:
        each.close()


def test_completion_history_the_status_bar_and_leaving(terminal):
    screen = terminal("--example", "quarry-road")
    screen.wait_for("Quarry Road | typical | no wall | not evaluated yet", "The loudest", "| no wall | undecided")
    screen.type("set all panels to 10 ft\r")
    screen.wait_for("Verdict", "| unsaved")
    screen.type("\x1b[A")
    screen.wait_for("set all panels to 10 ft")
    screen.type("\x03")
    screen.wait_for("Ctrl-D leaves", "| unsaved")
    screen.type("is it feas\t")
    screen.wait_for("ible")
    screen.type("\r")
    screen.wait_for("Feasibility", "| unsaved")
    screen.type("\x04")
    screen.wait_for("unsaved changes", "| unsaved")
    screen.type("no\r")
    screen.wait_for("Goodbye")
    assert screen.process.wait(PATIENCE) == 0
    assert COLOURS.search(screen.raw.decode())


def test_a_line_typed_before_the_situation_is_ready_is_answered_after_it(terminal, tmp_path, china2_command):
    (study := tmp_path / "levels.yaml").write_text("receptors: [{id: R1, existing: 60, build: 70}]")
    (script := tmp_path / "script.txt").write_text("is R1 impacted\nbye\n")
    screen = terminal(str(study), "--transcript", str(tmp_path / "said.txt"))
    screen.type("is R1 impacted\rbye\r")
    screen.wait_for("The loudest", "Goodbye")
    assert screen.shown.count("The loudest") == 1
    assert (tmp_path / "said.txt").read_text("utf-8") == china2_command(study, "--script", script).stdout


def test_no_color_is_respected(terminal):
    screen = terminal(NO_COLOR="1")
    screen.wait_for("no study | typical")
    screen.type("list\r")
    screen.wait_for("manage", "no study | typical")
    screen.type("\x04")
    screen.wait_for("Goodbye")
    assert not COLOURS.search(screen.raw.decode())
