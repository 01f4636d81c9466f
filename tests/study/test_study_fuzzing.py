"""Damaged files give a study or a clear refusal, never a crash. CHINA2_FUZZ sets how many are tried."""

import os
import random
import re
import zipfile

import openpyxl
import pytest

from china2.core.errors import InputError
from china2.formats.native.study_reader import read_study
from china2.formats.native.study_writer import write_study

TRIES = int(os.environ.get("CHINA2_FUZZ", "60"))
FILES = {
    "site.yaml": """\
format: 1
units: us
policy: policy.yaml
emissions: tnm
roadways:
  - &road {id: EB, points: [[-1,200, 0, 0], [900, 0]], traffic: {auto: {volume: 2,400, speed: 55 mph}}}
  - {<<: *road, id: WB}
receptors: homes.csv
ballots: votes.csv
contributions: levels.csv
measurements: [{receptor: R1, level: 66}]
barriers:
  - id: W
    points: [[0, 60, 0], [100, 60, 0]]
    height: 10
    options: [0, 10]
""",
    "homes.csv": 'Levels\n\nReceiver,X (ft),Y,NAC,DUs,Build,,IL\n,,,,,Leq,Impact\nR1,0,"1,100",B,2,70*,Yes,5\n'
    "R2,5,90,Park,1,N/A,No,\nTotal,,,,3,,1\n",
    "policy.yaml": "format: 1\nextends: utah\napproach: 1\ncost: {unit_cost: $30, allowances: [{by: level, above: 70, "
    "per_db: 500}]}\nfeasibility: [{reduction: 5, among: [impacted], share: 50%}]\nvote: {in_favour: 0.5}\n",
    "votes.csv": "receptor;role;vote;count\nR1;owner;yes;1,5\nR2;tenant;no;1\n",
    "levels.csv": "receptor,barrier,panel,height,level\nR1,,,,50\nR1,W,1,0,60\nR1,W,1,10,45\n",
}
PIECES = [
    *"[]{},;:\"'\n\t -#&*!|%?0~\x00é²",
    *(
        "",
        "[]",
        "{}",
        "<<: ",
        "*road",
        "null",
        "nan",
        "1e999",
        "-1",
        "1e-320",
        "true",
        "N/A",
        "9" * 400,
        "[[1]]",
        "{a: 1}",
    ),
]


def mutated(text, chance):
    tokens = re.findall(r"\w+|.", text, re.DOTALL)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(tokens) + 1)
        tokens[at : at + chance.choice([0, 1, 1, 1, 3, 12])] = [
            chance.choice(chance.choice([PIECES, tokens or PIECES]))
        ]
    return "".join(tokens)


@pytest.fixture
def site(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert len(read_study(tmp_path / "site.yaml").receptors) == 2
    return tmp_path / "site.yaml"


def check(site):
    try:
        study = read_study(site)
    except InputError as refusal:
        assert refusal.file and refusal.cause and refusal.remedy, refusal
        return
    write_study(study, site.with_name("again.yaml"))
    assert read_study(site.with_name("again.yaml")).receptors == study.receptors


@pytest.mark.parametrize("name", FILES)
def test_damaged_text(site, name):
    chance = random.Random(name)
    for _ in range(TRIES):
        site.with_name(name).write_text(mutated(FILES[name], chance), encoding="utf-8")
        check(site)


def test_a_damaged_workbook(site):
    book = openpyxl.Workbook()
    for row in (["id", "build"], ["R1", 70], ["R2", 66]):
        book.active.append(row)
    table = site.with_name("homes.csv")
    book.save(table)
    whole, chance = table.read_bytes(), random.Random(1)
    for _ in range(TRIES // 5):
        at = chance.randrange(len(whole))
        table.write_bytes(whole[:at] + chance.randbytes(2) + whole[at + chance.choice([2, 2, 50]) :])
        check(site)


def test_a_damaged_sheet_in_a_sound_archive(site):
    book = openpyxl.Workbook()
    for row in (["id", "DUs", "build"], ["R1", 2, 70], ["R2", "=1+1", 66]):
        book.active.append(row)
    book.active.merge_cells("D1:E2")
    book.active.row_dimensions[2].hidden = book.active.column_dimensions["B"].hidden = True
    table, chance = site.with_name("homes.csv"), random.Random(2)
    book.save(table)
    with zipfile.ZipFile(table) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    for _ in range(TRIES // 5):
        with zipfile.ZipFile(table, "w") as archive:
            for name, text in members.items():
                archive.writestr(name, with_another_value(text, chance) if "sheets/" in name else text)
        check(site)


def with_another_value(xml, chance):
    """The XML, still well formed, with one attribute or text changed."""
    values = list(re.finditer(r'(?<==")[^"]*|(?<=>)[^<]+', xml))
    value = chance.choice(values)
    other = chance.choice([chance.choice(values)[0], "", "0", "-1", "1e999", "XFD9", "B2:B9", "s", "b", "d", "e"])
    return xml[: value.start()] + other + xml[value.end() :]
