"""Carbon monoxide, against the listing of EPA's example jobs and figures worked from Benson's equations."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import china2
from china2.methods.air.co import dispersion

LINKS = "x1,y1,x2,y2,type,volume,emission,height,width"
BEND = [(-707, -707), (0, 0), (120, 175), (150, 350), (150, 1350), (175, 1510), (265, 1640), (350, 1760), (475, 1830)]
CITY = [
    (500, 0, 3000, 0, "AG", 9700, 30, 0, 23),
    (500, 0, 1000, 100, "DP", 1200, 150, -2, 13),
    (-3000, 0, 500, 0, "AG", 10900, 30, 0, 23),
    (-3000, -75, 3000, -75, "AG", 9300, 30, 0, 23),
    (-500, 200, -500, -300, "BR", 4000, 50, 6.1, 27),
    (-100, 200, -100, -200, "BR", 5000, 50, 6.1, 27),
]
PLACES = [
    (-350, 30),
    (0, 30),
    (750, 100),
    (850, 30),
    *((x, -100) for x in (-850, -550, -350, 50, 450, 800)),
    (-550, 25),
]
TOTALS = {
    (0, 12): [12.0, 12.0, 12.0, 14.8, 21.6, 21.9, 21.6, 21.6, 21.6, 22.6, 12.0, 12.0],
    (90, 7): [28.4, 26.5, 13.6, 21.7, 29.7, 30.5, 28.3, 25.5, 24.5, 23.6, 32.9, 32.0],
    (180, 5): [14.5, 14.5, 13.0, 13.8, 5.0, 5.1, 5.0, 5.0, 5.0, 5.0, 15.5, 11.8],
    (270, 6.7): [25.8, 28.4, 15.2, 32.8, 23.5, 24.4, 26.6, 28.9, 28.6, 28.7, 26.3, 25.6],
}


def straight(kind="AG", height=0, width=30):
    return [(0, -5000, 0, 5000, kind, 7500, 30, height, width)]


def job_text(links, points, weathers, roughness=10, settling=0):
    lines = [f"{'JOB':40} 60.{roughness:3}.{settling:4}.   0.{len(points):2}        1."]
    lines += [f"{'RECP.':20}{x:10}{y:10}{z:10}" for x, y, z in points]
    lines.append(f"{'RUN':40}{len(links):3}{len(weathers):3}")
    lines += ["{:20}{:2}{:7}{:7}{:7}{:7}{:8}{:4}{:4}{:4}".format("LINK", it[4], *it[:4], *it[5:]) for it in links]
    lines += [f" 1.{bearing:3}.6 1000.{background:4}" for bearing, background in weathers]
    return "\n".join(lines) + "\n"


@pytest.fixture
def run(table):
    def result(links, points=((30, 0, 1.8),), **options):
        return china2.air_co(table(LINKS, links), receptors=table("x,y,z", points, "points.csv"), **options)

    return result


@pytest.mark.parametrize(("kind", "height", "ppm"), [("AG", 0, 7.60), ("bridge", 5, 6.21), ("DP", -5, 5.77)])
def test_the_first_example(run, kind, height, ppm):
    (found,) = run(straight(kind, height), bearing=270, background=3, background_8h=2).receptors
    assert (found.one_hour, found.eight_hour) == approx((ppm, (ppm - 3) * 0.7 + 2), abs=0.006)


def test_the_steps_of_the_first_example():
    air = dispersion.Air(1, dispersion.Spreads(0.057, 227, 56), 1000, 10, 60)
    assert dispersion.line_strength(7500, 30) == approx(38_835)
    assert dispersion.horizontal_spread(np.array([30.0]), air) == approx([2.661], abs=5e-4)
    link = dispersion.Link("A", *straight()[0])
    assert dispersion.vertical_spread(np.array([30.0]), link, air) == approx([5.602], abs=5e-4)


@pytest.mark.parametrize(
    ("x", "options", "ppm"),
    [(-30, {}, 0), (5, {}, 4.78), (30, {"stability": "d"}, 4.03), (30, {"bearing": 190, "mixing_height": 20}, 13.48)],
)
def test_other_places_and_weathers(run, x, options, ppm):
    found = run(straight(), [(x, 0, 1.8)], **{"bearing": 270} | options)
    assert found.receptors[0].one_hour == approx(ppm, abs=0.006)


def test_the_worst_bearing(run, fired):
    result = run(straight(), step=1)
    (found,) = result.receptors
    assert (found.worst_bearing, found.one_hour, found.exceeds) == (183, approx(17.59, abs=0.006), True)
    assert {"over-eight-hours", "standards-unconfirmed", "no-background"} <= fired(result)


def test_the_second_example(run):
    links = [(*a, *b, "AG", 8500, 30, 0, 28) for a, b in pairwise([*BEND, (650, 1850), (1650, 1850)])]
    points = [(400, 1700, 1.8), (100, 1500, 1.8), (200, 1300, 1.8), (100, 350, 1.8)]
    found = run(links, points, bearing=45, roughness=50, background=3).receptors
    assert [each.one_hour for each in found] == approx([6.14, 10.72, 4.42, 8.35], abs=0.006)
    assert found[1].links == approx([0, 0, 0, 0, 0, 1.5, 3.7, 2.1, 0.4, 0], abs=0.05)


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_a_job_file_of_the_fourth_and_first_examples(tmp_path, encoding, newline):
    points = [*((x, y, 1.8) for x, y in PLACES), (-550, 25, 6.1)]
    text = job_text(CITY, points, TOTALS, 100) + job_text(straight("FL", 5), [(30, 0, 1.8)], [(270, 3)])
    (tmp_path / "job.dat").write_text(text, encoding=encoding, newline=newline)
    found = [each.one_hour for each in china2.air_co(tmp_path / "job.dat").receptors]
    assert found == approx([*(ppm for totals in TOTALS.values() for ppm in totals), 7.6], abs=0.15)


def test_a_faulty_job_file_names_its_line(tmp_path):
    good = job_text(straight(), [(30, 0, 1.8)], [(270, 3)])
    faults = {
        "line 1.*settling": job_text(straight(), [(30, 0, 1.8)], [(270, 3)], settling=1),
        "line 4.*not a number": good.replace("7500", "75x0"),
        "ends where a weather": good.rsplit("\n", 2)[0],
    }
    for message, text in faults.items():
        (tmp_path / "job.exp").write_text(text)
        with pytest.raises(china2.InputError, match=message):
            china2.air_co(tmp_path / "job.exp")


@pytest.mark.parametrize(
    ("links", "message"),
    [(straight("brige", 5), "bridge"), (straight("BR", 11), "-10 to 10"), (straight(width=0), "width is 0")],
)
def test_refusals(run, links, message):
    with pytest.raises(china2.InputError, match=message):
        run(links)


def test_feet_altitude_and_light_wind(run, fired):
    feet = [(0, -5000 / 0.3048, 0, 5000 / 0.3048, "AG", 7500, 30, 0, 30 / 0.3048)]
    low = run(feet, [(30 / 0.3048, 0, 1.8 / 0.3048)], bearing=270, units="us").receptors[0].one_hour
    high = run(straight(), bearing=270, altitude=2499, temperature=268).receptors[0].one_hour
    assert (low, high / low) == (approx(4.60, abs=0.006), approx(1.235, abs=5e-4))
    assert "light-wind" in fired(run(straight(), speed=0.5))


def test_a_study_gives_its_roads(tmp_path):
    (tmp_path / "study.yaml").write_text(
        "units: metric\npolicy: typical\nreceptors: [{id: R, x: 30, y: 0, height: 1.8}]\nroadways:\n"
        "- {id: A, width: 24, points: [[0, -5000, 0], [0, 5000, 0]], traffic: {auto: {volume: 7500, speed: 90}}}\n"
    )
    assert china2.air_co(tmp_path / "study.yaml", emission=30, bearing=270).receptors[0].one_hour == approx(
        4.6, abs=0.01
    )


def test_errors_against_measurements(table):
    assert [dispersion.relative_error(27.5, 26.1), dispersion.relative_error(24.1, 36.4)] == approx(
        [2.6, -20.3], abs=0.05
    )
    points = table("x,y,measured", [(30, 0, 5), (30, 9, 10)], "points.csv")
    assert china2.air_co(table(LINKS, straight()), receptors=points, bearing=270).within_factor_of_two == 0.5


def test_a_monitor_fills_short_gaps_and_drops_long_ones(table):
    days = {"1/14/25": [8, 21, 14, "", 5, 4, 4, 5, 7, 12, 10, 6], "1/15/25": [40, "", "", "", *[9] * 8]}
    rows = [(day, 7 + hour, ppm) for day, levels in days.items() for hour, ppm in enumerate(levels)]
    result = china2.air_monitor(table("date,hour,ppm", rows))
    assert (result.eight_hour, result.persistence) == approx((8.81, 8.81 / 21), abs=0.005)
    assert [(day.date, day.valid) for day in result.days] == [("2025-01-14", True), ("2025-01-15", False)]


@pytest.mark.parametrize(("eight", "hour", "factor"), [(10.2, 26.1, 0.39), (11.4, 36.4, 0.31)])
def test_persistence_at_mammoth_lakes(table, eight, hour, factor):
    rows = [("1984-01-07", at, hour if at == 8 else (8 * eight - hour) / 7) for at in range(7, 19)]
    assert china2.air_monitor(table("date,hour,ppm", rows)).persistence == approx(factor, abs=0.005)


def test_the_third_example_under_a_low_lid(run):
    links = [(0, 50 * way, 0, 500 * way, "AG", 1000, 50, 0, 14) for way in (1, -1)]
    links += [(100 * way, 0, 500 * way, 0, "AG", 5000, 60, 0, 26) for way in (1, -1)]
    links += [(-100, 0, 100, 0, "AG", 5000, 100, 0, 28), (0, 50, 0, -50, "AG", 1000, 100, 0, 14)]
    points = [(-30, 30, 1.8), (-30, -30, 1.8), (-100, 30, 1.8)]
    found = run(links, points, bearing=90, roughness=100, mixing_height=100, background=5).receptors
    assert [each.one_hour for each in found] == approx([13.1, 13.1, 13.6], abs=0.15)
