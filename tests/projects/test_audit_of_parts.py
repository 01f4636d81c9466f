"""`audit` on files that can only be parts of one study."""

import json

import pytest
from typer.testing import CliRunner

from china2.cli.main import app

HOMES = "Receptor,Build,With barrier\nR1,70,62\nR2,71,63\nR3,70,62\n"
PANELS = "Name,Barrier Segment Height (ft),Cost,Shape - Length\nOak wall,12,36000,100\nOak wall,14,42000,100\n"


def audited(folder, *flags, **files):
    for name, text in files.items():
        (folder / f"{name}.csv").write_text(text)
    return CliRunner().invoke(app, ["audit", *(str(folder / f"{name}.csv") for name in files), "--jobs", "1", *flags])


def test_a_table_of_panels_joins_the_only_table_of_receptors(tmp_path):
    done = audited(tmp_path, "--json", panels=PANELS, homes=HOMES)
    assert json.loads(done.stdout)["outlay"]["cost"] == 78_000
    assert "audited as one study" in done.stderr


@pytest.mark.parametrize("others", [{"more": HOMES, "panels": PANELS}, {"empty": "Receptor,Build\n"}])
def test_other_files_stay_a_batch(tmp_path, others):
    done = audited(tmp_path, "--json", homes=HOMES, **others)
    assert (done.exit_code, len(done.stdout.splitlines())) == (2, 1 + len(others))
    assert ("--merge" in done.stderr) == ("panels" in others)
