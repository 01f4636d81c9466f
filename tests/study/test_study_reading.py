"""Reading a study file: its defaults, what is forgiven, and what is refused."""

import pytest

from china2.core import limits
from china2.core.errors import InputError
from china2.formats.native.study_reader import read_study, study_from_data
from china2.parsing.yaml_reader import parse_yaml

STUDY = """\
format: 1
units: us
roadways:
  - id: EB
    points: [[-2000, 0, 0], [2000, 0, 0]]
    traffic: {auto: {volume: 2400, speed: 55}}
receptors:
  - {id: R1, x: 0, y: 150, existing: 61}
  - {id: R2, build: 70, category: C, first_row: true}
barriers:
  - id: W1
    points: [[-100, 60, 0], [0, 60, 0], [1200, 60, 0]]
    heights: [12, 12]
    unit_cost: 30
building_rows: [{id: B1, points: [[0, 200, 0], [9, 200, 0]], height: 20, cover: 0.6}]
"""


def read(old="", new=""):
    assert old in STUDY
    return study_from_data(parse_yaml(STUDY.replace(old, new, 1) if old else STUDY + new).data)


def test_defaults_are_the_same_lengths_in_either_units():
    us, metric = read(), read("units: us", "units: metric")
    assert (us.receptors[0].height, us.barriers[0].max_step) == (5, 4)
    assert us.barriers[0].options == (0, *range(6, 25, 2))
    assert (metric.receptors[0].height, metric.barriers[0].max_step) == (1.524, 1.2192)
    assert metric.barriers[0].options[:3] == (0, 1.8288, 2.4384)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("2400", "2,400"),
        ("2400", '"2,400"'),
        ("{volume: 2400, speed: 55}", "{speed: 55 mph, volume: 2,400 vph}"),
        ("{auto: {volume", "{Auto: {VOLUME"),
        ("units: us", "Units: US"),
        ("[1200, 60, 0]", "[1,200, 60, 0]"),
        ("[1200, 60, 0]", "[1200,60,0]"),
        ("[1200, 60, 0]", "[1200, 60]"),
        ("[1200, 60, 0]", "{x: 1,200, y: 60}"),
        ("[0, 200, 0]", "[0,200,0]"),
        ("heights: [12, 12]", "height: 12 ft"),
        ("heights: [12, 12]", "heights: [3.6576 m, 12']"),
        ("unit_cost: 30", "Unit Cost: $30"),
        ("0.6", "60%"),
        ("existing: 61", "existing: 61 dBA, goal: N/A, z: "),
        ("category: C, first_row: true", "category: c, first-row: Yes"),
        ("{volume: 2400, speed: 55}", "{<<: &cars {volume: 1, speed: 55}, volume: 2400}"),
        ("{volume: 2400, speed: 55}", "{volume: &n 2400, speed: &n 55}"),
        ("format: 1", "---\nformat: 1.0"),
    ],
)
def test_what_is_plain_is_forgiven(old, new):
    assert read(old, new) == read()


@pytest.mark.parametrize("name", ["01", "1e3", "NO", "1.10", "0x1F", "12:30", "null", "2024-01-01", "1,200"])
def test_an_id_stays_as_typed(name):
    assert read("id: R1", f"id: {name}").receptors[0].id == name


def test_units_of_the_other_system_are_converted():
    assert read("speed: 55", "speed: 100 km/h").roadways[0].traffic["auto"].speed == pytest.approx(62.137119)
    assert read("cost: 30", "cost: $100/m2").barriers[0].unit_cost == pytest.approx(9.290304)


def test_a_word_for_a_category_is_the_land_use():
    receptor = read("category: C", "category: School").receptors[1]
    assert (receptor.category, receptor.land_use) == (None, "School")


def test_a_level_of_zero_is_unknown_and_is_reported():
    study = read("existing: 61", "existing: 0")
    assert study.receptors[0].existing is None
    assert study.irregularities.zero_levels == {"R1": ("existing",)}


def test_repeated_road_points_are_harmless():
    assert len(read("[-2000, 0, 0]", "[-2000, 0, 0], [-2000, 0, 0]").roadways[0].points) == 3


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("existing", "exsting", r'line 8, receptors\[R1\].exsting: .* Did you mean "existing"'),
        ("auto", "autos", r'line 6, roadways\[EB\].traffic.autos: .* Did you mean "auto"'),
        ("y: 150", "y: far", r'line 8, receptors\[R1\].y: "far" is not a number'),
        ("y: 150", "y: true", "is not a number"),
        ("y: 150", "y: .nan", "is not a number"),
        ("y: 150", "y: NaN", "is not a number"),
        ("y: 150", "y: 1e300", "far too large"),
        ("y: 150", "y: 55 mph", "not one of length"),
        ("y: 150, ", "", "x is given without y"),
        ("2400", "-5", r"traffic.auto.volume: volume -5 is negative"),
        ("speed: 55", "speed: 0", "cannot pass at a speed of 0"),
        (", speed: 55", "", 'line 6, .*"speed" is missing'),
        ("build: 70", "build: 7000", r"line 9, receptors\[R2\].build: .*at most 160"),
        ("build: 70", "with_barrier: 60", "no build level to take it from"),
        ("build: 70", "existing: 60", "no position, no build level and no contributions"),
        ("category: C", "category: H", r"receptors\[R2\].category"),
        ("id: R2", "id: R1", 'line 9, .*"R1" is repeated: the one on line 8'),
        ("id: R2, ", "", r'receptors\[#2\].id: "id" is missing'),
        ("[12, 12]", "[12]", r"line 13, barriers\[W1\].heights: .* 3 points make 2 panels"),
        ("[12, 12]", "[12, 12]\n    height: 12", "both height and heights"),
        ("heights: [12, 12]", "existing: true", "needs its height"),
        ("[0, 60, 0]", "[-100, 60, 5]", "panel 1 has no length"),
        (", [2000, 0, 0]", "", "at least two points"),
        ("[1200, 60, 0]", "[1,200, 60]", '"1,200" could be one number or two'),
        ("[1200, 60, 0]", "[1,050,60]", '"1,050" could be one number or two'),
        ("[1200, 60, 0]", "[1,200,60,0]", "two or three numbers, not 4"),
        ("0.6", "60", "Write 60% or 0.6"),
        ("format: 1", "format: 2\nnovelty: 1", "format 2 is later than format 1"),
        ("units: us", "units: furlongs", "line 2, units: .*us, metric"),
        ("", "units: us", "given twice, on line 2 and on line 16"),
        ("", "UNITS: us", "given twice, on line 2 and on line 16"),
        ("", "emissions: colorada", 'line 16, emissions: .*Did you mean "colorado"'),
        ("", "policy: nowhere", "line 16, policy"),
        ("", "policy:\n  aproach: 1", 'line 17, policy.aproach: .*Did you mean "approach"'),
        ("", "contributions: absent.csv", "line 16, contributions: there is no such file"),
        ("", "ballots: [{receptor: R11, in_favour: yes}]", 'no receptor "R11". Did you mean "R1"'),
        ("", "---\nname: again", "second YAML document"),
        ("", "name: !!python/name:os.getcwd", "the tag .* means nothing"),
        ("", "notes: &loop [*loop]", "names no anchor"),
        ("    heights", "\theights", "line 13: .*Indent with spaces"),
    ],
)
def test_nonsense_is_refused_at_its_place(old, new, message):
    with pytest.raises(InputError, match=message) as refusal:
        read(old, new)
    assert refusal.value.remedy


def test_a_list_is_read_without_its_brackets():
    wall = {"id": "W", "points": [[0, 0], [9, 0], [18, 0]], "heights": "12, 14 ft"}
    study = study_from_data({"receptors": [{"id": "R1", "build": 66}], "barriers": [wall], "notes": "One, two"})
    assert (study.barriers[0].heights, study.notes) == ((12, 14), ("One, two",))


def test_an_error_names_the_file(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text(STUDY.replace("150", "far"), encoding="utf-16")
    with pytest.raises(InputError, match=r"site.yaml, line 8, receptors\[R1\].y"):
        read_study(path)


def test_python_booleans_are_not_numbers():
    with pytest.raises(InputError, match="is not a number"):
        study_from_data({"receptors": [{"id": 1, "build": True}]})


def test_a_chosen_policy_takes_the_place_of_the_files():
    data = {"policy": "nowhere", "receptors": [{"id": 1, "build": 66}]}
    assert study_from_data(data, policy="china-1985").policy.name == "china-1985"


LINE = [[0, 0], [1, 0]]


@pytest.mark.parametrize(
    ("data", "limit"),
    [
        ({"receptors": [{}] * (limits.RECEPTORS + 1)}, "20,000"),
        ({"roadways": [{"points": LINE * 50_001}] * 2}, "200,000"),
        ({"barriers": [{"points": LINE * 2501}]}, "5,000"),
        ({"barriers": [{"options": list(range(65))}]}, "64"),
        (
            {
                "roadways": [{"id": "A", "points": LINE}],
                "receptors": [{"id": index, "build": 60} for index in range(1600)],
                "barriers": [{"id": "W", "points": LINE * 2500, "options": list(range(64))}],
            },
            "4 GB",
        ),
    ],
)
def test_a_size_past_its_limit_is_refused_by_name(data, limit):
    with pytest.raises(InputError, match=f"the limit of {limit}"):
        study_from_data(data)


def chain(link, length):
    return "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{link.format(f'*a{n}')}]\n" for n in range(length))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("[" * 1_000_000, "32 levels"),
        ("- " * 100_000, "32 levels"),
        (chain("{0}", 40), "32 levels"),
        (chain(", ".join(["{0}"] * 9), 12), "5,000,000 nodes"),
    ],
    ids=["brackets", "dashes", "aliased depth", "aliased growth"],
)
def test_yaml_that_would_exhaust_the_machine_is_refused(text, limit):
    with pytest.raises(InputError, match=f"limit of {limit}"):
        parse_yaml(text)


def test_yaml_at_the_depth_limit_is_read():
    assert str(parse_yaml("[" * 32 + "]" * 32).data) == "[" * 32 + "]" * 32
