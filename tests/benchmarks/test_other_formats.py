"""Other programs' files are read in step with their size, and refused at once past a limit. Run with -s for figures."""

import io
import json
import struct
import subprocess
import sys

import openpyxl
import pytest

from tests.formats.small_files import feature, geojson
from tests.formats.tnm_runs import HEADER_BYTES, Run, elm_street

OPEN = """
import json, resource, sys, time
resource.setrlimit(resource.RLIMIT_DATA, (2_000_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from china2.core.errors import InputError
from china2.formats.importing import open_files

start, refusal = time.process_time(), ""
try:
    open_files(sys.argv[1:], units="us", crs="local")
except InputError as error:
    refusal = str(error)
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(json.dumps([time.process_time() - start, int(peak.split()[1]) / 1000, refusal]))
"""

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps and the peak memory are Linux's")


def opened(folder, content):
    path = folder / "file"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    seconds, megabytes, refusal = json.loads(subprocess.check_output([sys.executable, "-c", OPEN, path]))
    sys.stdout.write(f"\n{folder.name}: {seconds:.2f} s of CPU, {megabytes:.0f} MB {refusal[-110:]}")
    return seconds, megabytes, refusal


def run(count):
    built = Run()
    for index in range(count):
        built.receiver(f"R{index}", (index, 50, 0))
    return built.content()


def stamina(count):
    return f"1,3\n5,{count}\nHOMES\n" + "".join(f"'R' {index} 50 5\n" for index in range(count)) + "7/\n"


def tnm_table(count):
    header = "Receiver\nName,No.,X,Y,Z,Height above Ground\n,,ft,ft,ft,ft\n"
    return header + "".join(f"R{index},{index},{index}.5,50,0,5\n" for index in range(count))


def tnm3_table(count):
    header = "Type,ReceiverName,X,Y,Z,AbsoluteCriterion,RelativeCriterion\n"
    return header + "".join(f"Receiver,R{index},{index}.5,50,0,66,10\n" for index in range(count))


def layer(count):
    return geojson(*(feature("Point", [index, 50], name=f"R{index}") for index in range(count)))


def workbook(count):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in [("Receiver", "DUs", "Build"), *((f"R{index}", 2, 66.5) for index in range(count))]:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


MAKERS = [run, stamina, tnm_table, tnm3_table, layer, workbook]


@pytest.mark.parametrize("make", MAKERS)
def test_ten_times_the_rows_take_at_most_eleven_times_as_much(tmp_path, make):
    small, large = (opened(tmp_path, make(count)) for count in (2_000, 20_000))
    assert not large[2]
    assert large[0] <= 11 * small[0]
    assert large[1] <= 11 * small[1]


@pytest.mark.parametrize("make", MAKERS)
def test_too_many_receptors_are_refused_by_name(tmp_path, make):
    (allowed, _, _), (seconds, _, refusal) = (opened(tmp_path, make(count)) for count in (20_000, 100_000))
    assert "limit of 20,000" in refusal
    assert seconds < 2 * allowed


def test_a_length_that_lies_costs_nothing(tmp_path):
    content = bytearray(elm_street().content())
    struct.pack_into("<I", content, HEADER_BYTES + 8, 2**32 - 1)
    _, megabytes, refusal = opened(tmp_path, bytes(content))
    assert "past the end" in refusal
    assert megabytes < 200
