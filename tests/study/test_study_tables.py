"""A study's receptors, ballots, measurements and contributions, read from table files."""

import pytest

from china2.core.errors import InputError
from china2.core.units import Units
from china2.formats.native.study_reader import study_from_data
from china2.formats.sheets.study_lists import read_receptor_table

CONTRIBUTIONS = "receptor,barrier,panel,height,level\nR1,,,,50\nR1,W,2,0,60\nR1,W,2,10,40\n"


@pytest.fixture
def study_with(tmp_path):
    def run(data=None, keep_repeats=False, **tables):
        for key, text in tables.items():
            (tmp_path / f"{key}.csv").write_text(text, encoding="utf-8")
        data = (data or {}) | {key: f"{key}.csv" for key in tables}
        return study_from_data(data, file=tmp_path / "site.yaml", keep_repeats=keep_repeats)

    return run


def site(**barrier):
    return {
        "receptors": [{"id": "R1"}, {"id": "R2", "build": 60}],
        "barriers": [{"id": "W", "points": [[0, 0], [1, 0], [2, 0]], **barrier}],
    }


def test_lengths_come_into_the_studys_units(study_with, tmp_path):
    receptor = study_with(receptors="id,X (m),Y,Height\nR1,30.48,3.048,6 ft\n").receptors[0]
    assert (receptor.x, receptor.y, receptor.height) == (100, 10, 6)
    assert read_receptor_table(tmp_path / "receptors.csv").units is Units.METRIC


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *((cell, ("C", None)) for cell in ("c", "C/67", "C (67)", "Cat. C", "C*")),
        *((cell, ("C", "Park")) for cell in ("Park (C)", "C - Park")),
        ("Cemetery", (None, "Cemetery")),
    ],
)
def test_the_category_is_found_in_its_cell(study_with, cell, expected):
    receptor = study_with(receptors=f"id,NAC Category,build\nR1,{cell},66\n").receptors[0]
    assert (receptor.category, receptor.land_use) == expected


def test_a_reduction_gives_the_level_with_the_barrier(study_with):
    assert study_with(receptors="id,Build,Insertion loss\nR1,70.1,7.2\n").receptors[0].with_barrier == 62.9


def test_a_blank_among_ticks_is_a_no(study_with):
    study = study_with(receptors="id,Build,Front row\nR1,70,X\nR2,66,\n")
    assert [receptor.first_row for receptor in study.receptors] == [True, False]


def test_a_receptor_without_a_build_level_is_kept_and_named(study_with):
    study = study_with(receptors="id,build\nR1,70\nR2,N/A\nR3,0\n")
    assert [receptor.build for receptor in study.receptors] == [70, None, None]
    assert "No build level is known for R2 and R3." in study.reading_notes


def test_a_table_whose_build_column_is_not_known_says_how_to_name_it(study_with):
    with pytest.raises(InputError, match=r'receptors.csv.*"2045 Leq".*--column build='):
        study_with(receptors="id,Existing,2045 Leq\nR1,60,70\n")


def test_repeated_ids_are_an_error_unless_they_are_to_be_kept(study_with):
    table = "id,build\nR5,70\nR6,66\nR5,71\n"
    with pytest.raises(InputError, match=r"receptors.csv, row 4.*repeated: row 2"):
        study_with(receptors=table)
    study = study_with(receptors=table, keep_repeats=True)
    assert study.irregularities.repeated_ids == {"R5": ("R5", "R5 (row 4)")}
    assert study.receptors[2].id == "R5 (row 4)"


def test_totals_become_claims_and_say_when_they_may_count_receptors(study_with):
    table = 'id,DUs,build,benefited\nR1,{},70,yes\nTotal,,,1\nTotal cost,"$90,000"\n'
    assert study_with(receptors=table.format(1)).claims.model_dump(exclude_none=True) == {"benefited": 1, "cost": 90000}
    assert study_with(receptors=table.format(4)).claims.counting == "unstated"


def test_ballots_and_measurements_come_from_tables(study_with):
    study = study_with(
        receptors="id,build\nR1,70\nR2,66\n",
        ballots="Receiver,Owner/Tenant,Vote\nR1,Renter,For\nR2,Owner,Oppose\nR2,Tenant,No response\n",
        measurements="Site,Measured Leq (dBA),Predicted\nR2,64.5,66\n",
    )
    assert [(b.receptor, b.role, b.in_favour) for b in study.ballots] == [
        ("R1", "tenant", True),
        ("R2", "owner", False),
    ]
    assert [(m.receptor, m.level) for m in study.measurements] == [("R2", 64.5)]
    assert len(study.sources) == 4


def test_an_error_in_a_linked_table_points_into_it(study_with):
    with pytest.raises(InputError, match=r'ballots.csv, row 3, column "receptor": the study has no receptor "R9"'):
        study_with(receptors="id,build\nR1,70\n", ballots="receptor,vote\nR1,yes\nR9,no\n")


def test_contributions_become_energies_and_give_the_options(study_with):
    study = study_with(site(), contributions=CONTRIBUTIONS)
    assert study.barriers[0].options == (0, 10)
    assert study.contributions.receptors == ("R1",)
    assert study.contributions.remainder.tolist() == [1e5]
    assert study.contributions.barriers["W"].energy.tolist() == [[[0, 0], [1e6, 1e4]]]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("R1,W,2,0,60\n", "", "no rows for height 0"),
        ("R1,,,,50\n", "", "no row for the sound that crosses no panel"),
        ("R1,W,2,10", "R9,W,2,10", 'row 4.*no receptor "R9"'),
        ("R1,W,2,10", "R1,V,2,10", 'row 4.*no barrier "V"'),
        ("R1,W,2,10", "R1,W,3,10", "row 4.*no panel 3"),
        ("R1,W,2,10", "R1,W,2,0", "row 4: this row repeats row 3"),
        ("R1,W,2,10,40", "R1,,,,40", "row 4: this row repeats row 2"),
        ("R1,W,2,10", "R1,W,,10", "row 4: only some of"),
        ("50\n", "50\nR1,W,1,0,55\n", "row 3.*no row for panel 1 .* at height 10"),
    ],
)
def test_faulty_contributions_are_refused(study_with, old, new, message):
    with pytest.raises(InputError, match=message):
        study_with(site(), contributions=CONTRIBUTIONS.replace(old, new))


def test_an_option_that_the_contributions_lack_is_refused(study_with):
    with pytest.raises(InputError, match=r"barriers\[W\].options: .* no rows for height 12"):
        study_with(site(options=[0, 10, 12]), contributions=CONTRIBUTIONS)


def test_a_consultants_table_reads_without_help(shared_data):
    study = study_from_data({"receptors": shared_data / "kentucky" / "receptors.csv"})
    assert (len(study.receptors), sum(receptor.dwellings for receptor in study.receptors)) == (302, 870)
    sites = ["M01", "M02", "M03", "M04"]
    assert [receptor.id for receptor in study.receptors if receptor.measurement_site] == sites
    assert list(study.irregularities.zero_levels) == sites
    home = study.receptors[6]
    assert (home.id, home.existing, home.build, home.with_barrier, home.goal) == ("R03", 53.7, 54.4, 49, None)
    assert (home.category, home.land_use, home.first_row) == ("B", "Residential", False)
    assert (home.claims.impacted, home.claims.benefited, home.claims.criterion) == (False, True, 67)
