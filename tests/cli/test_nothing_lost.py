"""No file or answer is lost to an overwrite, a locked file, a full disk or too little memory."""

import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import china2
from china2.core.files import has_comments
from china2.dialogue.conversation import Conversation
from china2.dialogue.language.understanding import understand
from china2.tables.files import write_csv
from tests.formats.cedar_run import SAMPLE

COMMENTED = "# other work\nname: Mine\n"
DESIGN = ("design", "--example", "maple-street", "--model", "fhwa-1978", "--method", "rules")
posix = pytest.mark.skipif(sys.platform != "linux", reason="it uses Linux's limits and signals")


def run(*arguments, before="", **settings):
    """It caches no bytecode, which a limit on file size would cut short."""
    program = (
        f"import resource, sys\nsys.dont_write_bytecode = True\n{before}\nfrom china2.cli.main import main\nmain()"
    )
    command = [sys.executable, "-c", program, *map(str, arguments)]
    return subprocess.run(command, text=True, stderr=subprocess.PIPE, check=False, **settings)


@pytest.mark.parametrize(
    "command",
    [
        DESIGN,
        ("convert", "--example", "maple-street"),
        ("examples", "quarry-road", "--force"),
        ("policies", "utah", "--force"),
    ],
)
def test_a_commented_file_is_kept_as_a_copy_and_that_is_said(china2_command, tmp_path, command):
    (out := tmp_path / "other.yaml").write_text(COMMENTED)
    (tmp_path / "other.yaml.bak").write_text("older")
    done = china2_command(*command, "--out", out)
    assert done.exit_code == 0
    assert "had comments" in " ".join((done.stdout + done.stderr).split())
    assert [(tmp_path / name).read_text() for name in ("other.yaml.bak", "other.yaml-1.bak")] == ["older", COMMENTED]


@pytest.mark.parametrize(("text", "commented"), [("a: 1  # why", True), ('id: "Lot #4"', False), ("id: A#4", False)])
def test_what_counts_as_a_comment(tmp_path, text, commented):
    (path := tmp_path / "a.yaml").write_text(text)
    assert has_comments(path) is commented


def test_the_consultation_warns_of_comments_before_it_saves(tmp_path):
    (path := tmp_path / "mine.yaml").write_text(COMMENTED)
    conversation = Conversation(china2.load_example("maple-street"))
    assert "comments" in conversation.say(f'save "{path}"').text
    assert "mine.yaml.bak" in "".join(conversation.say("yes").text.split())


def test_a_contributions_file_that_was_not_named_is_never_replaced(tmp_path):
    (mine := tmp_path / "out-contributions.csv").write_text("mine")
    study = china2.load_study(SAMPLE)
    for _ in range(2):
        written = china2.write_study(study, str(tmp_path / "out.yaml"))
        assert [path.name for path in written] == ["out.yaml", "out-contributions-1.csv"]
    assert mine.read_text() == "mine"


@pytest.mark.parametrize(
    ("command", "name"),
    [(DESIGN, "a.yaml"), (("report", *DESIGN[1:], "--frontier-time", "0"), "a.xlsx")],
)
def test_a_file_open_in_excel_says_close_it_and_the_result_still_shows(
    china2_command, tmp_path, monkeypatch, command, name
):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    (out := tmp_path / name).write_text("old")
    monkeypatch.setattr(Path, "replace", refuse)
    done = china2_command(*command, "--out", out, "--json")
    assert (done.exit_code, json.loads(done.stdout)["verdict"]) == (2, "recommended")
    assert "close it" in done.stderr
    assert (list(tmp_path.iterdir()), out.read_text()) == ([out], "old")


def test_excel_is_told_of_accents_and_plain_tables_stay_plain(tmp_path):
    for name, start in (("Peña", b"\xef\xbb\xbfid\nPe\xc3\xb1a"), ("Pena", b"id\nPena")):
        write_csv(tmp_path / "a.csv", ["id"], [[name]])
        assert (tmp_path / "a.csv").read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("request_", "path"),
    [
        ("open", r"\\server\share\My Project\study one.yaml"),
        ("save as", r"\\srv\noise studies\Route 9 and the Mill\out.yaml"),
        ("write the report to", r"\\srv\Dept of Roads\Noise and Air\Route 9 to the bridge in town\r.html"),
        ("save as", r"\\srv\My Project\option2"),
        ("open", "C:/My Work/walls and berms/a.yaml"),
    ],
)
def test_a_network_path_with_spaces_is_one_name(request_, path):
    assert understand(f"{request_} {path}").slots["file"] == path


@posix
def test_a_full_disk_on_standard_output_is_one_line():
    with Path("/dev/full").open("w") as full:
        done = run("examples", "--json", stdout=full)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "no space left" in done.stderr


@posix
@pytest.mark.parametrize("room", [0, 2000])
def test_a_full_disk_under_a_workbook_is_one_line(tmp_path, room):
    (table := tmp_path / "a.csv").write_text("Receiver,Existing,Build,With Barrier\nR1,60,70,62\n")
    limit = f"import matplotlib.font_manager; resource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))"
    done = run("report", table, "--out", tmp_path / "a.xlsx", before=limit, stdout=subprocess.PIPE)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1), done.stderr
    assert list(tmp_path.iterdir()) == [table]


@posix
def test_too_little_memory_is_one_line_before_any_work(tmp_path):
    (tmp_path / "homes.csv").write_text("id,x,y\n" + "".join(f"R{n},{4 * n},150\n" for n in range(10_000)))
    study = {
        "receptors": "homes.csv",
        "roadways": [
            {"id": "A", "points": [[0, 0, 0], [4e4, 0, 0]], "traffic": {"auto": {"volume": 4e3, "speed": 60}}}
        ],
        "barriers": [{"id": "W", "points": [[10 * n, 50, 0] for n in range(4001)]}],
    }
    (path := tmp_path / "big.yaml").write_text(json.dumps(study))
    done = run("design", path, before="resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))", timeout=60)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1), done.stderr
    assert "memory" in done.stderr


@posix
def test_being_told_to_end_in_mid_write_leaves_nothing(tmp_path):
    program = (
        "import signal, pathlib; from china2.core.files import replacing\n"
        "with replacing(pathlib.Path('a.yaml')) as part: part.write_text('half'); signal.raise_signal(signal.SIGTERM)"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=tmp_path, check=False).returncode == 128 + signal.SIGTERM
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("command", "name"), [(DESIGN, "a.yaml"), (("convert", "--example", "maple-street"), "a.geojson")]
)
def test_a_replaced_file_is_kept_once(china2_command, tmp_path, command, name):
    (out := tmp_path / name).write_text("name: Mine")
    first, again = (china2_command(*command, "--out", out) for _ in range(2))
    assert first.exit_code == again.exit_code == 0
    assert "is kept as" in " ".join(first.stdout.split())
    assert [path.read_text() for path in tmp_path.glob("*.bak")] == ["name: Mine"]
    assert out.read_text() != "name: Mine"
