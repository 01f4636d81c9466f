"""A receptor table's floors, and the measures that give equivalent receptors."""

import pytest

import china2


def receptors(tmp_path, header, *cells):
    rows = "".join(f"R{number},70,{cell}\n" for number, cell in enumerate(cells, 1))
    (tmp_path / "homes.csv").write_text(f"Receptor,Build,{header}\n{rows}")
    (tmp_path / "study.yaml").write_text("receptors: homes.csv\n")
    return china2.load_study(tmp_path / "study.yaml").receptors


@pytest.mark.parametrize("header", ["Floor", "Floor Level", "Floor No."])
def test_a_floor_sets_the_ear(tmp_path, header):
    assert [each.height for each in receptors(tmp_path, header, "ground", "2nd", 3, "")] == [5, 15, 25, 5]


@pytest.mark.parametrize("header", ["Floors", "No. of Floors", "Floor Count", "Floor Area"])
def test_other_figures_of_a_building_do_not(tmp_path, header):
    assert [each.height for each in receptors(tmp_path, header, 2, 3)] == [5, 5]


@pytest.mark.parametrize(
    ("header", "key", "value"),
    [
        ("Frontage (m)", "frontage", 100 / 0.3048),
        ("Lot Area (sq ft)", "lot_area", 100),
        ("Lot Area (m2)", "lot_area", 100 / 0.3048**2),
        ("Lot Area (acres)", "lot_area", None),
        ("Person-Hours per Day", "person_hours", 100),
        ("Person-Hours per Year", "person_hours", None),
    ],
)
def test_measures_are_read_in_their_units(tmp_path, header, key, value):
    assert [getattr(each, key) for each in receptors(tmp_path, header, 100, 0)] == [pytest.approx(value), None]
