"""Tables as analysts write them: no row or column that could change a verdict is passed over in silence."""

import math
from pathlib import Path

import pytest
import yaml
from pytest import approx

import china2
from china2.core.errors import InputError
from china2.tables.reader import read_table

CASES = yaml.safe_load(Path(__file__).with_name("analysts_tables.yaml").read_text(encoding="utf-8"))
SERVICE = "source,day,night,peak,speed,units|light rail,180,36,16,40,3"


@pytest.fixture
def csv(tmp_path):
    def write(text, name="t.csv"):
        (tmp_path / name).write_text(text.replace("|", "\n"), encoding="utf-8")
        return tmp_path / name

    return write


def beside(result):
    return " ".join(each.message for each in result.caveats)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["method"])
def test_each_header_is_read_as_its_analyst_meant(case, csv):
    files = [csv(each["text"], f"{each['kind']}.csv") for each in case["tables"]]
    for file, each in zip(files, case["tables"], strict=True):
        read = {key: column.position for key, column in read_table(file, each["kind"]).columns.items()}
        assert read == {key: at for at, key in enumerate(each["keys"].split()) if key != "-"}
    result = getattr(china2, case["method"])(*files)
    assert (result.verdict("clear"), list(result.inputs)) == ("clear", files)


@pytest.mark.parametrize(
    "row",
    [
        ",Roller,,",
        ",End dump,,",
        ",Impact Pile Driver,1,",
        "Median work,Roller,,",
        "Median,Roller,,",
        "1 Clearing,Dozer,,",
    ],
)
def test_a_row_that_names_a_machine_is_never_a_heading_or_a_total(csv, row):
    table = read_table(csv(f"phase,equipment,count,period|Paving,Paver,1,Night|{row}"), "construction")
    assert (list(table.numbers), table.left_out) == ([2, 3], "")


def test_a_label_on_its_own_row_holds_for_the_rows_below(csv):
    rooms = csv("room,element,area,rating,exterior|Bed,,,,|,wall,9,40,70|Den,,,,|,wall,9,20,70")
    assert [(each.room, each.interior) for each in china2.insulation(rooms).rooms] == [
        ("Bed", approx(30)),
        ("Den", approx(50)),
    ]


def test_rows_left_out_are_quoted_beside_the_verdict(csv):
    result = china2.construction(
        csv("phase,receptor,equipment,distance,count|P,A,paver,50,1|Total,,,,1|Note: draft,,,,")
    )
    assert 'row 3 ("Total") and row 4 ("Note: draft")' in beside(result)


@pytest.mark.parametrize(
    ("phase", "header", "cell", "limits"),
    [
        ("Night paving", "Notes", "", [70]),
        ("Day and night paving", "Notes", "", [80, 70]),
        ("Knight Street", "Notes", "", [80]),
        ("Paving", "Night Work?", "Yes", [70]),
        ("Paving", "Work Hours", "10pm-5am", [70]),
        ("Paving", "Work Hours", "7-10 pm", [80]),
        ("Paving", "Shift", "20:00-05:00", [80, 70]),
        ("Paving", "Noise Limit (dBA)", "60", [60]),
        ("Night paving", "Night limit", "55", [55]),
    ],
)
def test_night_work_gets_the_nights_limit(csv, phase, header, cell, limits):
    plan = csv(f"phase,receptor,equipment,distance,{header}|{phase},A,paver,78,{cell}|{phase},A,roller,78,")
    assert [each.limit for each in china2.construction(plan).receptors] == limits


def test_doubts_about_the_period_are_said(csv):
    plan = "phase,receptor,equipment,distance,period|{},A,paver,500,{}"
    assert "judged as night work" in beside(china2.construction(csv(plan.format("Night paving", ""))))
    assert "name says night" in beside(china2.construction(csv(plan.format("Night paving", "day"))))
    assert "60 dBA was not used" in beside(china2.construction(csv(plan.format("Paving", "")), night_limit=60))
    with pytest.raises(InputError, match="not a known period"):
        china2.construction(csv(plan.format("Paving", "9-5")))


@pytest.mark.parametrize(("feet", "warned"), [(50, True), (100, False)])
def test_the_higher_of_a_machines_two_levels_is_warned_of_where_it_decides(csv, feet, warned):
    """A paver makes 74 dBA at 50 ft, or 82 at its specification, against 80."""
    result = china2.construction(csv(f"phase,receptor,equipment,distance|P,A,paver,{feet}"))
    assert ("higher of each" in beside(result)) == warned


@pytest.mark.parametrize(("feet", "warned"), [(130, True), (140, False), (50, False)])
def test_ftas_upper_range_is_warned_of_where_it_decides(csv, fired, feet, warned):
    """1.518 (25/D)^1.5 falls to 0.12 at 135.7 ft. At 50 ft the typical level fails already."""
    result = china2.vibration(
        csv(f"receptor,source,distance,building|A,impact pile driver,{feet},fragile"), method="fta"
    )
    assert "typical-level" in fired(result)
    assert ("would risk damage" in beside(result)) == warned


def test_a_projects_limit_and_a_machines_own_reference(csv):
    sources = csv(
        "receptor,source,distance,PPV at 25 ft (mm/s),PPV Limit (in/sec)|A,rammer,100,12.7,0.08|A,roller,100,,"
    )
    own, listed = china2.vibration(sources).receptors
    assert (own.ppv, own.limit, own.damage_risk, listed.limit) == (approx(0.5 * 0.25**1.1), 0.08, True, 0.08)


def test_a_refusals_advice_does_not_lead_astray(csv):
    with pytest.raises(InputError, match='"fragile" or "historic"'):
        china2.vibration(csv("receptor,source,distance,building|A,roller,50,fragile historic church"))
    with pytest.raises(InputError) as caught:
        china2.airport(csv("sel,day,Night flights per hour|90,10,2"))
    assert "none" not in caught.value.remedy
    result = china2.construction(csv("phase,receptor,equipment,distance,Lmax limit|P,A,paver,500,85"))
    assert "Lmax limit" in beside(result)
    assert "lmax=" not in beside(result)


def test_an_unread_column_withholds_the_verdict_until_it_is_dismissed(csv):
    plan = csv("phase,receptor,equipment,distance,Crew,Zone|P,A,paver,500,3,R1")
    assert china2.construction(plan, columns={"unused": "Crew"}).verdict("").startswith("No conclusion")
    assert china2.construction(plan, columns={"unused": "Crew, zone"}).verdict("clear") == "clear"


def test_special_trackwork_adds_ten(csv):
    rows = "".join(f"|A,light rail,80,40,216,2,{cell}" for cell in ("", "No", "crossover", "Yes"))
    result = china2.transit_vibration(csv(f"receptor,vehicle,distance,speed,events,category,Special Trackwork{rows}"))
    assert [each.adjustments["track"] for each in result.receptors] == [0, 0, 10, 10]


@pytest.mark.parametrize(("header", "area"), [("Area", 1.5), ("Total area", 4.5)])
def test_a_quantity_of_windows(csv, header, area):
    result = china2.insulation(csv(f"element,{header},rating,Qty,exterior|wall,9,38,1,70|window,{area},26,3,"))
    assert result.rooms[0].composite == approx(-10 * math.log10((9 * 10**-3.8 + 4.5 * 10**-2.6) / 13.5))


def test_each_category_takes_its_own_existing_level_and_screening_gives_its_distance(csv):
    places = csv("receptor,distance,category,Existing Ldn,Existing Peak Leq|Apts,400,2,58,56|Church,50,3,58,50")
    result = china2.transit_noise(csv(SERVICE, "s.csv"), places, screening="light rail")
    assert [each.existing for each in result.receptors] == [58, 50]
    assert "FTA's screening distance is 350 ft, or 175 ft behind buildings. Within it: Church." in result.screen().body


def test_the_lowest_estimate_is_warned_of_where_it_decides(csv):
    """Ldn 53.7 at 200 ft is under the curve for 70 dBA, and over that for 35."""
    places = csv("receptor,distance,category,interstate_distance,density|A,200,2,80,50")
    assert "lowest would give" in beside(china2.transit_noise(csv(SERVICE, "s.csv"), places))


def test_hourly_trains_and_yearly_flights_are_converted(csv):
    service = read_table(csv("source,Day (trains/hr),Night (trains/hr)|bus,12,4"), "transit_service")
    assert (service.column("day"), service.column("night")) == ([180], [36])
    site = china2.airport(csv("sel,Day Ops (annual),Night Ops (annual)|90,3650,0")).sites[0]
    assert site.dnl == approx(50.6)


def test_cnel_is_unknown_where_the_day_holds_the_evening(csv, fired):
    result = china2.airport(csv("sel,Day (0700-2200),Night|90,10,0"))
    assert (result.sites[0].cnel, "period-missing" in fired(result)) == (None, False)
    with pytest.raises(InputError, match="count twice"):
        china2.airport(csv("sel,Day (0700-2200),Evening,Night|90,10,2,0"))


def test_a_report_lists_its_inputs_and_holds_no_commands(csv, china2_command, tmp_path):
    plan = "phase,receptor,equipment,distance,Crew|P,A,paver,50,3|Total,,,,3"
    service, homes = csv(SERVICE, "service.csv"), csv("receptor,distance,category,existing|A,50,2,58", "homes.csv")
    lines = [f"construction {csv(plan, name).as_posix()}" for name in ("east.csv", "west.csv")]
    lines += [
        f"transit noise {service.as_posix()} {homes.as_posix()}",
        f"housing {csv('kind,level|road,66', 'hud.csv').as_posix()}",
    ]
    includes = [word for line in lines for word in ("--include", line)]
    out = tmp_path / "study.html"
    run = china2_command("report", "--example", "maple-street", "--out", str(out), "--kind", "study", *includes)
    assert run.exit_code == 0, run.stderr
    page = out.read_text(encoding="utf-8")
    assert all(name in page.rpartition("Files that were read")[2] for name in ("homes.csv", "hud.csv", "west.csv"))
    assert all(words in page for words in ("(east)", "(west)", "No conclusion yet", "left out as a total"))
    assert "--column" not in page
