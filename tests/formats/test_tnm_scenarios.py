"""One TNM table for each scenario, and runs with no barrier."""

import csv

import openpyxl
import pytest

import china2
from china2.core.errors import InputError
from china2.formats.importing import open_files

HEADERS = """\
Receiver
Name,No.,#DUs,Existing,No Barrier,,,,,With Barrier
,,,LAeq1h,LAeq1h,,Increase over existing,,Type,Calculated,Noise Reduction
,,,,Calculated,Crit'n,Calculated,Crit'n,Impact,LAeq1h,Calculated,Goal
,,,,,,,Sub'l Inc
,,,dBA,dBA,dBA,dB,dB,,dBA,dB,dB
"""
EXISTING, NO_BUILD, BUILD = (63.1, 51.0, 57.4), (64.0, 51.9, 58.1), (68.3, 62.5, 60.2)


def results(run, levels, reduction=0, typed=0):
    rows = (
        f"P{n},{n},{(2, 1, 3, 1)[n - 1]},{typed},{level},66,0,10,,{level - reduction:.1f},{reduction},7\n"
        for n, level in enumerate(levels, 1)
    )
    return f"RESULTS: SOUND LEVELS\nRUN:,{run}\nBARRIER DESIGN:,INPUT HEIGHTS\n\n{HEADERS}{''.join(rows)}\n"


def workbook(path, sheets):
    book = openpyxl.Workbook()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for row in csv.reader(text.splitlines()):
            sheet.append(row)
    book.save(path)
    return path


def check(study):
    assert [(each.existing, each.no_build, each.build) for each in study.receptors] == [
        *zip(EXISTING, NO_BUILD, BUILD, strict=True)
    ]
    result = china2.predict(study)
    assert [each.impacted for each in result.receptors] == [True, True, False]  # by level, and by a rise of 11.5 dB
    assert not study.gives("with_barrier")


@pytest.mark.parametrize(
    "names",
    [("Existing", "No Build", "Build"), ("EX2025", "NB2050", "BD2050"), ("Base year", "Future no-action", "Alt 2")],
)
@pytest.mark.parametrize("named_by", ["sheet", "file", "run"])
def test_each_scenario_gives_its_own_level(tmp_path, saved, names, named_by):
    runs = dict(zip(names, (EXISTING, NO_BUILD, BUILD), strict=True))
    if named_by == "sheet":
        files = [workbook(tmp_path / "levels.xlsx", {name: results("SR 9", its) for name, its in runs.items()})]
    elif named_by == "file":
        files = [saved(f"sr9_{name}.csv"[4 * (name == "NB2050") :], results("SR 9", its)) for name, its in runs.items()]
    else:
        files = [saved("build.csv", "".join(results(name, its) for name, its in reversed(runs.items())))]
    study = open_files(files)
    check(study)
    assert study.warnings == ()


def test_scenarios_that_cannot_be_told_are_named_by_the_user(tmp_path):
    sheets = {"A": results("", EXISTING), "B": results("", NO_BUILD), "C": results("", BUILD), "D": results("", [70])}
    path = workbook(tmp_path / "levels.xlsx", sheets)
    with pytest.raises(InputError, match="--column existing=NAME"):
        open_files([path])
    check(open_files([path], columns={"existing": "A", "no_build": "b", "build": "C"}))


def test_no_build_survives_saving_and_is_in_the_result(saved, tmp_path):
    runs = {"Existing": (*EXISTING, 60), "No Build": NO_BUILD, "Build, existing wall kept": BUILD}
    study = open_files([saved(f"{n}.csv", results(f'"{run}"', its)) for n, (run, its) in enumerate(runs.items())])
    assert any("left out: P4" in note for note in study.notes)
    china2.write_study(study, tmp_path / "study.yaml")
    check(china2.load_study(tmp_path / "study.yaml"))
    assert china2.predict(study).to_json()["receptors"][0]["no_build"] == 64


def test_results_without_a_build_run(saved):
    files = [saved("a.csv", results("Existing", EXISTING)), saved("b.csv", results("No Build", NO_BUILD))]
    with pytest.raises(InputError, match="none of TNM's results is for the build"):
        open_files(files)
    assert "taken as the build levels" in open_files(files[:1]).warnings[0]
    assert open_files(files[:1], columns={"build": "Existing"}).warnings == ()


def test_typed_existing_levels_that_differ_are_warned_of(saved):
    files = [saved("a.csv", results("Existing", EXISTING)), saved("b.csv", results("Build", BUILD, typed=55))]
    study = open_files(files)
    assert (study.receptors[0].existing, len(study.warnings)) == (63.1, 1)
    assert open_files(files, columns={"existing": "none"}).receptors[0].existing == 55


def test_a_run_with_no_barrier_has_no_wall_to_fail(saved):
    bare = saved("bare.csv", results("Build", BUILD))
    assert china2.predict(open_files([bare])).verdict != "not_feasible"
    assert china2.predict(open_files([saved("low.csv", results("Build", BUILD, 0.1))])).verdict == "not_feasible"
    both = open_files([bare, saved("wall.csv", results("Build with wall", BUILD, 7))])
    assert [each.with_barrier for each in both.receptors] == [61.3, 55.5, 53.2]
