"""Each limit is refused by name, by the real command, in a process whose memory and CPU time are capped."""

import json
import struct
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tests.formats.tnm_runs import HEADER_BYTES, elm_street, text, u32

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")

CONVERT_EACH = """
import json, os, resource, sys
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_DATA, (700_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (120, 120))
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[1]),) * 2)
from typer.testing import CliRunner
from china2.cli.main import app
for file, out in zip(sys.argv[2::2], sys.argv[3::2]):
    run = CliRunner().invoke(app, ["convert", file, "--units", "us", "--out", out])
    print(json.dumps([run.exit_code, run.stderr or repr(run.exception)]), flush=True)
"""
HOME = "receptors: [{id: R1, x: 0, y: 99}]\n"
SHEET = "xl/worksheets/sheet1.xml"
OPENING = (
    b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><dimension ref="A1"/><sheetData>'
)
HEADER = b'<row><c t="str"><v>id</v></c><c t="str"><v>build</v></c></row>'


def converted(pairs, most_bytes=10**9):
    arguments = [name for pair in pairs for name in pair]
    done = subprocess.run(
        [sys.executable, "-B", "-c", CONVERT_EACH, str(most_bytes), *arguments], capture_output=True, check=True
    )
    return [json.loads(line) for line in done.stdout.splitlines()]


def line(count):
    return f"[{', '.join(f'[{x}, 0]' for x in range(count))}]"


def sparse(path):
    with path.open("wb") as stream:
        stream.truncate(100_000_001)


def workbook(member, content, declared=None):
    def write(path):
        book = openpyxl.Workbook()
        book.save(path.with_suffix(".xlsx"))
        with zipfile.ZipFile(path.with_suffix(".xlsx")) as whole, zipfile.ZipFile(path, "w") as archive:
            for name in set(whole.namelist()) - {member}:
                archive.writestr(name, whole.read(name))
            archive.writestr(member, content(), zipfile.ZIP_DEFLATED, 1)
            archive.getinfo(member).file_size = declared or archive.getinfo(member).file_size

    return write


def sheet(rows):
    return workbook(SHEET, lambda: OPENING + rows() + b"</sheetData></worksheet>")


def lying_record():
    content = bytearray(elm_street().content())
    struct.pack_into("<I", content, HEADER_BYTES + 8, 2**32 - 1)
    return bytes(content)


def lying_list():
    run = elm_street()
    run.add(0x96, {}, [text("T"), b"", u32(2**32 - 1)])
    return run.content()


def largest_table(path):
    rows = "".join(f"R{index},{index},90\n" for index in range(2_000))
    path.with_suffix(".csv").write_text(f"id,x,y\n{rows}")
    barrier = f"barriers: [{{id: W, points: {line(5_001)}, options: {list(range(64))}}}]"
    path.write_text(f"receptors: {path.name}.csv\nroadways: [{{id: A, points: {line(2)}}}]\n{barrier}")


def holding(content):
    return lambda path: path.write_bytes(made if isinstance(made := content(), bytes) else made.encode())


GROWTH = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30))
TNM_RECEIVERS = "Receiver\nName,No.,X,Y,Z,Height above Ground\n,,ft,ft,ft,ft\n"
CASES = {
    "a large file": (sparse, "limit of 100 MB"),
    "a workbook that unpacks too large": (workbook("xl/big.bin", bytes, 1_000_000_001), "limit of 1 GB"),
    "cells far to the right": (
        sheet(lambda: HEADER + b'<row><c r="XFD1"><v>1</v></c></row>' * 9_999),
        "limit of 20,000,000",
    ),
    "a row far down": (sheet(lambda: b'<row r="9999999999"><c><v>1</v></c></row>'), "limit of 20,000,000"),
    "an endless row": (sheet(lambda: b"<row>" + b"<c/>" * 9_000_000 + b"</row>"), "limit of 16,384"),
    "endless texts": (workbook("xl/sharedStrings.xml", lambda: b"<si></si>" * 1_000_001), "limit of 1,000,000"),
    "alias growth": (holding(lambda: GROWTH), "limit of 5,000,000 nodes"),
    "many nodes": (holding(lambda: HOME + "notes: [" + "1, " * 5_000_001 + "]"), "limit of 5,000,000 nodes"),
    "deep brackets": (holding(lambda: "receptors: " + "[" * 1_000_000), "limit of 32 levels"),
    "deep lists": (holding(lambda: "receptors:\n" + "- " * 100_000 + "x"), "limit of 32 levels"),
    "receptors in YAML": (
        holding(lambda: "receptors: [" + "{}, " * 20_001 + "]"),
        "receptors than the limit of 20,000",
    ),
    "receptors in a table": (holding(lambda: "id,build\n" + "R1,66\n" * 2_000_000), "limit of 20,000"),
    "receptors in STAMINA": (holding(lambda: "1,3\n5,999999999\nHOMES\n'R' 0 0 5\n"), "limit of 20,000"),
    "receptors from TNM": (holding(lambda: TNM_RECEIVERS + "R,1,0,0,0,5\n" * 20_001), "limit of 20,000"),
    "lines from TNM": (holding(lambda: TNM_RECEIVERS + "R\n" * 5_000_000), "lines than the limit of 1,000,000"),
    "lines in STAMINA": (holding(lambda: "5,1\nH\n'R' 0 0 5" + "\n" * 1_000_001), "lines than the limit of 1,000,000"),
    "panels": (holding(lambda: f"{HOME}barriers: [{{points: {line(5_002)}}}]"), "panels than the limit of 5,000"),
    "options": (holding(lambda: f"{HOME}barriers: [{{options: {[*range(65)]}}}]"), "options than the limit of 64"),
    "road points": (
        holding(lambda: f"{HOME}roadways: [&road {{points: {line(1_000)}}}{', *road' * 200}]"),
        "road points than the limit of 200,000",
    ),
    "the contributions table": (largest_table, "limit of 4 GB"),
    "rows": (holding(lambda: "id,build" + "\n" * 10_000_001 + "R1,66"), "rows than the limit of 10,000,000"),
    "cells in a row": (holding(lambda: "id,build" + ",x" * 20_000 + "\nR1,66"), "cells than the limit of 16,384"),
    "GeoJSON": (holding(lambda: '{"type": "Feature", "a": [' + "[]," * 5_000_001), "limit of 5,000,000"),
    "a record's length": (holding(lying_record), "past the end of the file"),
    "a list's length": (holding(lying_list), "runs past its end"),
}


@pytest.fixture(scope="module")
def refusals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for number, (write, _) in enumerate(CASES.values()):
        write(folder / str(number))
    runs = converted([(folder / str(number), folder / "out.yaml") for number in range(len(CASES))])
    return dict(zip(CASES, runs, strict=True))


@pytest.mark.parametrize("case", CASES)
def test_what_passes_a_limit_is_refused_by_name(refusals, case):
    status, message = refusals[case]
    assert status == 2, message
    assert CASES[case][1] in message


def test_a_full_disk_leaves_every_old_file_whole(tmp_path):
    (run := tmp_path / "objects.dat").write_bytes(elm_street().content())
    old = [tmp_path / name for name in ("a.yaml", "a-contributions.csv", "a.dat", "a.geojson", "a.csv")]
    for file in old:
        file.write_text("old")
    for status, message in converted([(run, file) for file in old], most_bytes=100):
        assert (status, "cannot be written" in message) == (2, True), message
    assert {file: file.read_text() for file in tmp_path.iterdir() if file != run} == dict.fromkeys(old, "old")
