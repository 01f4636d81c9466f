import pytest

from china2.core.errors import InputError
from china2.dialogue.handlers.panels import divided
from china2.dialogue.handlers.wall_length import lengthened
from china2.formats.native.study_reader import read_study, study_from_data
from china2.formats.native.study_writer import write_study
from china2.study.wall_limits import WallLimits


def line(name="W1", posts=(0, 100, 200, 300, 400, 500), ground=lambda x: 0, **keys):
    return {"id": name, "points": [[x, 50, ground(x)] for x in posts], "options": [0, 8, 12, 16]} | keys


def study_of(*barriers, **keys):
    return study_from_data({"receptors": [{"id": "R1", "build": 70}], "barriers": list(barriers)} | keys)


def broken(study, **heights):
    return {(each.limit, each.barrier, each.panels) for each in WallLimits.of(study).breaches(heights)}


def test_each_kind_of_limit_leaves_its_panels_their_heights_and_price():
    limits = [
        {"panels": [1], "height": 0},
        {"panels": [2], "max_height": 12},
        {"panels": [3], "min_height": 10, "unit_cost": 60},
        {"panels": [4], "height": 13, "on_structure": True},
    ]
    policy = {"cost": {"unit_cost": 30, "structure_unit_cost": 45}, "min_height": 9}
    panels = WallLimits.of(study_of(line(limits=limits), policy=policy)).panels
    assert [each.heights for each in panels] == [(0,), (0, 12), (12, 16), (13,), (0, 12, 16)]
    assert [each.unit_cost for each in panels] == [30, 30, 60, 45, 30]


def test_a_breach_carries_the_entry_with_its_reason():
    study = study_of(line(limits=[{"panels": [2, 3], "max_height": 8, "why": "power line"}]))
    (breach,) = WallLimits.of(study).breaches({"W1": [8, 8, 12, 12, 0]})
    assert (breach.limit, breach.panels, breach.stated.why) == ("max_height", (3,), "power line")


@pytest.mark.parametrize(
    ("heights", "expected"),
    [
        ([8, 12, 0, 16, 12], {("end_height", "W1", (5,))}),
        ([8, 12, 0, 0, 0], {("end_height", "W1", (2,))}),
        ([8, 0, 0, 8, 8], {("gaps", "W1", (2,))}),
        ([8, 8, 8, 8, 8], {("opening", "W1", (3,))}),
    ],
)
def test_a_run_goes_on_past_a_forced_opening(heights, expected):
    assert broken(study_of(line(end_height=8, limits=[{"panels": [3], "height": 0}])), W1=heights) == expected


def test_a_stepped_top_is_level_at_even_elevations_and_its_runs_are_those_of_the_top():
    study = study_of(line(ground=lambda x: 100 + x / 100, top="stepped", min_run=200, options=[0, 8, 12], max_step=2))
    assert [each.heights for each in WallLimits.of(study).panels[:2]] == [(0, 9.5, 11.5), (0, 8.5, 10.5)]
    assert not broken(study, W1=[9.5, 8.5, 9.5, 8.5, 0])  # tops at 110, 110, 112, 112
    assert broken(study, W1=[9.5, 8.5, 11.5, 0, 0]) == {("step", "W1", (2,)), ("min_run", "W1", (3,))}


@pytest.mark.parametrize("way", [1, -1])
def test_the_step_at_a_joint_is_between_the_tops_however_the_lines_are_drawn(way):
    study = study_of(line(posts=(0, 100, 200)), line("W2", (200, 300, 400)[::way], ground=lambda x: 6))
    assert not broken(study, W1=[16, 16], W2=[8, 8])
    assert not broken(study, W1=[16, 0], W2=[16, 16])
    (breach,) = WallLimits.of(study).breaches({"W1": [8, 8], "W2": [8, 8]})
    assert (breach.limit, breach.panels, breach.other, breach.step) == ("joint", (2,), ("W2", 1 if way == 1 else 2), 6)


def test_two_lines_on_the_same_posts_are_not_joined():
    assert not WallLimits.of(study_of(line(), line("W2"))).joints


def test_stations_split_panels_and_the_saved_study_reads_the_same(tmp_path):
    limits = [{"stations": ["121+50", "Sta. 123+00.2"], "max_height": 12}, {"panels": [2, 5], "unit_cost": 50}]
    study = study_of(line(ground=lambda x: x / 50, start_station="120+00", limits=limits, heights=[8, 12, 8, 8, 0]))
    (barrier,) = study.barriers
    assert barrier.points[1:4] == ((100, 50, 2), (150, 50, 3), (200, 50, 4))
    assert (barrier.heights, barrier.limits[1].panels) == ((8, 12, 12, 8, 8, 0), (2, 3, 6))
    assert [max(each.heights) for each in WallLimits.of(study).panels] == [16, 16, 12, 12, 16, 16]
    assert "6 panels, not 5" in study.reading_notes[0]
    write_study(study, tmp_path / "saved.yaml")
    assert read_study(tmp_path / "saved.yaml").barriers == study.barriers


@pytest.mark.parametrize(
    ("limits", "said"),
    [
        ([{"panels": [9], "height": 0}], "no panel 9"),
        ([{"panels": [1], "why": "a tree"}], "asks for nothing"),
        ([{"panels": [1], "stations": [0, 50], "height": 0}], "both panels and stations"),
        ([{"stations": ["120+00", "121+00"], "height": 0}], r"120\+00 to 121\+00 are not on W1, .* 0\+00 to 5\+00"),
        ([{"panels": [2], "min_height": 14, "max_height": 12}], "12 ft cap .* contradicts the least height of 14"),
        (
            [
                {"panels": [2, 3], "height": 0, "why": "gas main"},
                {"stations": [250, 400], "min_height": 8, "why": "school"},
            ],
            r"\(school\) contradicts the opening at panels 2 and 3 \(gas main\)",
        ),
        ([{"panels": [2], "unit_cost": 40}, {"unit_cost": 50}], r"\$50 on every panel contradicts .* \$40 on panel 2"),
    ],
)
def test_a_limit_that_cannot_be_kept_is_refused(limits, said):
    with pytest.raises(InputError, match=said):
        study_of(line(limits=limits))


def test_limits_stay_in_place_when_the_line_is_lengthened_or_divided_anew():
    study = study_of(line(limits=[{"panels": [2], "height": 0}, {"stations": [300, 400], "max_height": 8}]))

    def tallest(barrier):
        return [max(each.heights) for each in WallLimits.of(study.replace(barriers=(barrier,))).panels]

    assert tallest(lengthened(study.barriers[0], "start", 2, 75)) == [16, 16, 16, 0, 16, 8, 16]
    assert tallest(divided(study.barriers[0], 10)) == [16, 16, 0, 0, 16, 16, 8, 8, 16, 16]
