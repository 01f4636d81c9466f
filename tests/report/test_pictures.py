"""What the pictures draw, read from their figures."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from china2 import prepare
from china2.report.content import Report, ReportOptions
from china2.report.pictures.gallery import alone, gallery, sheet
from china2.report.pictures.graphs import allowed_for_each
from china2.report.pictures.picture import NARROW, WIDE, by_mark
from china2.report.pictures.plan import Window, contours_of
from tests.report.studies import LEVELS, TRAFFIC, oddly_named, opened, site

BEHIND_THE_WALL = Window(np.array([-200.0, 100.0]), np.array([200.0, 200.0]))


def report_of(folder, data, **options):
    prepared = prepare(opened(folder, data))
    return Report(prepared, prepared.review(), ReportOptions(**options))


def laid_out(picture, width=WIDE):
    figure = alone(picture, width)
    figure.draw_without_rendering()
    return figure.axes[0]


@pytest.mark.parametrize("width", [WIDE, NARROW])
def test_the_plan_is_to_scale_and_its_names_cover_nothing(tmp_path, width):
    (plan,), _ = gallery(report_of(tmp_path, site([f"Home {n}" for n in range(18)]), pictures=("plan",)))
    axes = laid_out(plan, width)
    origin, east, north = axes.transData.transform([(0, 0), (100, 0), (0, 100)])
    assert east[0] - origin[0] == pytest.approx(north[1] - origin[1])
    boxes = [each.get_window_extent().padded(-1) for each in axes.texts]
    assert len(boxes) > 5
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_each_class_of_receptor_differs_in_more_than_colour(tmp_path):
    report = report_of(tmp_path, LEVELS + "E,1,60,70,\nF,1,60,,\nG,0,60,70,60\n")
    marks = by_mark(report, report.result.receptors)
    assert list(marks.values()) == [[1], [0], [2], [3], [4], [5], [6]]
    assert len({(mark.shape, mark.filled) for mark in marks}) == 7


def test_the_profile_stands_each_built_panel_at_its_station(tmp_path):
    (profile,), _ = gallery(report_of(tmp_path, site(), pictures=("profile",)))
    panels = [tuple(path.get_extents().extents) for path in laid_out(profile).collections[0].get_paths()]
    assert panels == [(200, 0, 400, 14), (400, 0, 600, 16), (600, 0, 800, 14)]


def test_joined_barriers_share_one_stationed_profile_with_their_berm_and_limits(tmp_path):
    def line(name, xs, **keys):
        return {"id": name, "points": [[x, 50, 100 + x / 100] for x in xs], **keys}

    west = line("West", (0, 100, 200), heights=[9.5, 8.5], berm=4, top="stepped", start_station="120+00")
    east = line("East", (400, 300, 200), heights=[0, 12], limits=[{"panels": [2], "max_height": 12, "why": "bridge"}])
    (profile,), _ = gallery(report_of(tmp_path, site(barriers=[west, east]), pictures=("profile",)))
    axes = laid_out(profile)
    panels = [tuple(path.get_extents().extents) for path in axes.collections[0].get_paths()]
    assert panels == [(12000, 104, 12100, 114), (12100, 105, 12200, 114), (12200, 102, 12300, 115)]
    assert {"Berm", "Height cap"} <= set(axes.get_legend_handles_labels()[1])
    assert "121+00" in [label.get_text() for label in axes.get_xticklabels()]


@pytest.mark.parametrize(
    ("heights", "says"),
    [((0, 14, 16, 14), "panel 3 is 6.7 ft above"), ((0, 8, 8, 8), "is 1.3 ft below"), ((14, 0, 0, 0), "No proposed")],
)
def test_the_section_measures_the_wall_against_the_line_of_sight(tmp_path, heights, says):
    """A third of the way from an 11.5 ft stack to a 5 ft ear, the line is 9.33 ft up."""
    (section,), _ = gallery(report_of(tmp_path, site(heights=heights), pictures=("section",), section="R3"))
    assert says in section.caption


def test_the_section_says_when_sound_passes_under_a_wall_on_a_structure(tmp_path):
    data = site()
    data["barriers"][0] |= {"on_structure": True, "points": [[x, 50, 20] for x in range(-500, 301, 200)]}
    (section,), _ = gallery(report_of(tmp_path, data, pictures=("section",)))
    assert "on a structure, and the line of sight" in section.caption
    assert "passes under it" in section.caption
    assert "Path over the top" not in laid_out(section).get_legend_handles_labels()[1]


def test_a_receptor_with_no_position_is_named_and_bars_any_claim_about_other_walls(tmp_path):
    data = site()
    data["receptors"].append({"id": "Far", "build": 70})
    pictures, left_out = gallery(report_of(tmp_path, data))
    assert "for lack of a position: Far." in pictures[0].caption
    assert [each.picture for each in left_out] == ["cost curve"]


def test_nothing_runs_off_a_sheet(tmp_path):
    report = report_of(tmp_path, oddly_named(), title="WOODLAND " * 30, pictures=("section",))
    figure = sheet(report, gallery(report)[0])
    figure.draw_without_rendering()
    assert figure.get_tightbbox().x1 <= WIDE


def test_contours_fall_three_decibels_as_distance_doubles_over_hard_ground(tmp_path):
    road = {"id": "EB", "points": [[-50_000, 0, 0], [50_000, 0, 0]], "traffic": TRAFFIC}
    report = report_of(tmp_path, site(ground="hard", roadways=[road]))
    contours = contours_of(report, BEHIND_THE_WALL)
    middle = len(contours.x) // 2
    assert contours.build[0, middle] - contours.build[-1, middle] == pytest.approx(3.0, abs=0.1)


@pytest.mark.parametrize(("dwellings", "recommended"), [(4, True), (0.1, False)])
def test_contours_show_the_shelter_of_a_recommended_wall_only(tmp_path, dwellings, recommended):
    contours = contours_of(report_of(tmp_path, site(dwellings=dwellings)), BEHIND_THE_WALL)
    assert (contours.levels < contours.build - 5).any() == recommended


def test_our_model_is_not_drawn_beside_anothers_levels(tmp_path):
    data = site()
    data["receptors"] = [each | {"build": 70, "with_barrier": 62} for each in data["receptors"]]
    _, left_out = gallery(report_of(tmp_path, data, contours=True))
    assert [each.picture for each in left_out if "another model" in each.because] == ["contours", "cost curve"]


def test_points_that_are_not_proven_are_marked_down_to_their_bound(tmp_path, monkeypatch):
    report = report_of(tmp_path, site(), pictures=("cost",), frontier_time=600)
    assert "Every point is proven" in gallery(report)[0][0].caption
    doubtful = replace(report.frontier[-1], cost=200_000, proven=False, gap=0.25)
    monkeypatch.setattr("china2.api.frontier", lambda *_, **__: (doubtful,))
    (cost,), _ = gallery(Report(report.prepared, report.result, report.options))
    assert "1 of the 1 points could not be proven" in cost.caption
    assert laid_out(cost).collections[0].get_segments()[0][:, 1].tolist() == [150_000, 200_000]


@pytest.mark.parametrize(
    ("limits", "allowed"),
    [
        ({"max_area_per_benefited": 1600}, 48_000),
        ({"max_area_per_benefited": 1600, "max_cost_per_benefited": 40_000}, 40_000),
        ({"max_cost_per_benefited": 40_000, "max_cost_per_db_per_benefited": 5_000}, None),
    ],
)
def test_the_policys_limit_is_drawn_only_where_it_is_one_straight_line(tmp_path, limits, allowed):
    assert allowed_for_each(report_of(tmp_path, site(policy={"cost": limits}))) == allowed
