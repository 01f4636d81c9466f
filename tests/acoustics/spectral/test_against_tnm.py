"""The spectral model against a TNM 2.5 run of I-16, from its geometry alone. docs/acoustics.md gives the figures."""

import csv

import numpy as np
import pytest
from pytest import approx

from china2.acoustics import decibels
from china2.acoustics.site_model import SiteModel
from china2.formats.native.study_reader import read_study

COMPUTED = ("111", "112")


@pytest.fixture
def study(shared_data):
    return read_study(shared_data / "i16" / "study.yaml").replace(model="spectral")


@pytest.fixture
def pair(study):
    return SiteModel(study.replace(receptors=tuple(each for each in study.receptors if each.id in COMPUTED)))


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_levels_are_within_1_db_and_reductions_within_half(pair):
    without, behind = decibels.level(pair.build_energy), decibels.level(pair.energy_with(pair.study.heights))
    assert without == approx([68.2, 67.6], abs=1)
    assert behind == approx([61.2, 61.4], abs=1)
    assert without - behind == approx([7.0, 6.2], abs=0.5)


def test_the_cells_of_6_ft_and_more_have_an_rms_error_under_1_6_db(pair, shared_data):
    table = pair.table()
    cells = [row for row in rows(shared_data / "i16" / "contributions.csv") if float(row["height"] or 0) >= 6]
    ours = [
        table.energy[COMPUTED.index(row["receptor"]), int(row["panel"]) - 1, table.heights[0].index(int(row["height"]))]
        for row in cells
    ]
    errors = decibels.level(ours) - [float(row["level"]) for row in cells]
    assert len(errors) == 494
    assert np.sqrt(np.mean(errors**2)) < 1.6


def test_the_other_receptors_lie_as_far_above_their_existing_levels_as_tnms_own(study, shared_data):
    existing = {row["receptor"]: float(row["existing"]) for row in rows(shared_data / "i16" / "existing.csv")}
    build = zip(study.receptors, decibels.level(SiteModel(study).build_energy), strict=True)
    increases = [level - existing[each.id] for each, level in build if each.id not in COMPUTED]
    assert len(increases) == 122
    assert 2 < np.mean(increases) < 4
    assert np.std(increases) < 1
