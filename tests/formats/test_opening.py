"""Recognising files by their content, and merging several into one study."""

import gzip
import io
import subprocess
import sys
import zipfile

import pytest

from china2.core.errors import InputError
from china2.formats.importing import open_files
from tests.formats.small_files import SITE_IN_DEGREES, STAMINA, STUDY, TNM3_ROADS
from tests.formats.tnm_runs import elm_street

LEVELS = "Receiver ID,No. of DUs,2045 Build Leq (dBA)\nR1,4,71.5\n"


def zipped():
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("objects.dat", "run")
    return content.getvalue()


def test_a_name_does_not_decide_what_a_file_is(saved):
    assert open_files([saved("study.csv", STUDY)]).name == "Oak Lane"
    assert open_files([saved("levels.yaml", LEVELS)]).receptors[0].build == 71.5
    assert open_files([saved("a.txt", "Project: Oak Lane\nUnits: dBA\n" + LEVELS)]).receptors[0].build == 71.5
    assert open_files([saved("a", '{"receptors": [{"id": "R1", "build": 70}]}')]).receptors[0].build == 70


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.7\n", "a PDF.*Ask for the workbook"),
        (zipped(), "zip archive.*Unpack it"),
        (gzip.compress(b"units: us"), "compressed.*Unpack it"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), r"old \.xls.*\.xlsx"),
        (b"<?xml version='1.0'?><Project/>", "XML.*TNM 3"),
        (bytes(range(256)), "not a kind of file"),
        (b"", "empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_things_get_a_message_that_says_what_to_do(saved, content, message):
    with pytest.raises(InputError, match=message):
        open_files([saved("file", content)])


def test_a_folder_of_nothing_known_is_refused(tmp_path):
    with pytest.raises(InputError, match="neither a TNM run"):
        open_files([tmp_path])


def test_a_study_takes_levels_and_ballots_from_tables(saved):
    files = [saved("levels.csv", LEVELS), saved("oak.yaml", STUDY), saved("votes.csv", "Receptor,Vote\nR1,yes\n")]
    study = open_files(files)
    first = study.receptors[0]
    assert (first.y, first.dwellings, first.build, study.ballots[0].in_favour) == (150, 4, 71.5, True)
    assert (study.file.name, set(study.sources)) == ("oak.yaml", set(files))
    assert "must supply those of: O'Neil 2." in " ".join(study.notes)


def test_a_study_without_receptors_takes_them_from_a_table(saved):
    roads = STUDY[: STUDY.index("receptors:")].replace("units: us", "units: metric")
    study = open_files([saved("roads.yaml", roads), saved("homes.csv", "id,x,y\nH1,10,50\n")])
    assert (study.units, study.receptors[0].y) == ("metric", 50)


def test_units_matter_only_to_a_table_with_positions(saved):
    assert open_files([saved("levels.csv", LEVELS)]).receptors[0].dwellings == 4
    with pytest.raises(InputError, match="--units"):
        open_files([saved("homes.csv", "id,x,y\nH1,10,50\n")])


def test_files_that_disagree_are_refused(saved):
    with pytest.raises(InputError, match=r'y for receptor "R1": .*oak.yaml has 150 and .*homes.csv has 155'):
        open_files([saved("oak.yaml", STUDY), saved("homes.csv", "id,x,y\nR1,0,155\n")])


def test_mixed_units_are_refused(saved):
    with pytest.raises(InputError, match=r"in us units but .* in metric units"):
        open_files([saved("oak.yaml", STUDY), saved("oak.dat", STAMINA)], units="metric")


def test_a_stated_category_beats_an_assumed_one(saved):
    study = open_files([saved("objects.dat", elm_street().content()), saved("uses.csv", "Receptor,NAC\nR1,C\n")])
    assert [each.category for each in study.receptors] == ["C", "E"]


def test_roads_alone_ask_for_receptors(saved):
    with pytest.raises(InputError, match="no receptors"):
        open_files([saved("roads.csv", TNM3_ROADS)], units="us")


def test_two_study_files_are_not_merged(saved):
    with pytest.raises(InputError, match="one study at a time"):
        open_files([saved("a.yaml", STUDY), saved("b.yaml", STUDY)])


def test_without_the_gis_extra_the_message_says_how_to_get_it(saved, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyproj", None)
    with pytest.raises(InputError, match=r'pip install "china2\[gis\]"'):
        open_files([saved("site.geojson", SITE_IN_DEGREES)])


def test_a_study_file_loads_nothing_heavy(saved):
    program = (
        "import sys; from china2.formats.importing import open_files; open_files(sys.argv[1:]);"
        "print(*{'numpy', 'openpyxl', 'pyproj', 'pyogrio'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", program, saved("oak.yaml", STUDY)], capture_output=True, check=True)
    assert not done.stdout.strip()


def test_the_kentucky_table(shared_data):
    study = open_files([shared_data / "kentucky" / "receptors.csv"])
    assert (len(study.receptors), sum(each.dwellings for each in study.receptors)) == (302, 870)
    assert [each.id for each in study.receptors if each.measurement_site] == ["M01", "M02", "M03", "M04"]
    assert (study.receptors[0].existing, study.receptors[0].build, study.receptors[0].goal) == (58.8, 61.8, None)
