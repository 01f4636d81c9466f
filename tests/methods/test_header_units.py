"""In every method's table, a stated unit is converted or refused, and no column that may matter is passed over."""

import pytest
from pytest import approx

import china2
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN
from china2.methods.registry import all_methods, example_files
from china2.tables.reader import read_table

BASES = {
    "co_links": ("x1,y1,x2,y2,width", "0,0,900,0,30"),
    "construction": ("phase,receptor,equipment", "Piles,A,crane"),
    "flights": ("sel", "92"),
    "housing": ("level", "66"),
    "inventory": ("pollutant", "CO"),
    "measurements": ("receptor,level", "A,66"),
    "rooms": ("element", "wall"),
    "transit_receptors": ("receptor,distance,category", "A,50,2"),
    "transit_vibration": ("receptor,vehicle,distance,category,events", "A,bus,50,2,9"),
    "vibration": ("receptor,source", "A,impact pile driver"),
}
BASES["links"] = (BASES["co_links"][0] + ",volume", BASES["co_links"][1] + ",900")


@pytest.fixture
def read(tmp_path):
    def one(kind, header, *cells, separator=",", **columns):
        top, row = (line.replace(",", separator) for line in BASES[kind])
        lines = [f"{top}{separator}{header}", *(f"{row}{separator}{cell}" for cell in cells)]
        (tmp_path / "t.csv").write_text("\n".join(lines), encoding="utf-8")
        return read_table(tmp_path / "t.csv", "co_links" if kind == "links" else kind, columns=columns)

    return one


@pytest.mark.parametrize(
    ("kind", "header", "cell", "key", "value"),
    [
        ("links", "Emission (g/km)", "5", "emission", 8.04672),
        ("links", "emission_g_km", "5", "emission", 8.04672),
        ("links", "EF (grams per vehicle-mile)", "5", "emission", 5),
        ("links", "Emission", "500 mg/mi", "emission", 0.5),
        ("links", "Measured (ppb)", "900", "measured", 0.9),
        ("co_links", "Peak hour volume (veh/hr)", "900", "volume", 900),
        ("vibration", "Hammer Energy (kip-ft)", "74", "energy", 74_000),
        ("vibration", "Energy", "74 kip-ft", "energy", 74_000),
        ("vibration", "Energy in kN·m", "100", "energy", 73_756.2),
        ("vibration", "energy_kj", "100", "energy", 73_756.2),
        ("vibration", "PPV (mm/s)", "127", "ppv", 5),
        ("vibration", "ppv_mm", "127", "ppv", 5),
        ("vibration", "PPV (in/sec)", "0.2", "ppv", 0.2),
        ("vibration", "Alpha (1/ft)", "0.01", "alpha", 0.0328084),
        ("construction", "Distance (m) m", "30", "distance", 30),
        ("construction", "Distance (km)", "0.2", "distance", 200),
        ("construction", "Distance in yards", "20", "distance", 60),
        ("construction", "Lmax at 15 m (dBA)", "85", "lmax", 85),
        ("construction", "Barrier (dB)", "5", "shielding", 5),
        ("housing", "Distance (mi)", "0.1", "distance", 528),
        ("flights", "Night (10pm-7am)", "8", "night", 8),
        ("flights", "Night ops (22:00 to 07:00)", "8", "night", 8),
        ("flights", "Eve (7-10 p.m.)", "8", "evening", 8),
        ("flights", "Day (0700-1900)", "8", "day", 8),
        ("inventory", "Tonnes per year", "10", "tons", 11.0231),
        ("measurements", "Duration (h)", "0.25", "minutes", 15),
        ("rooms", "Area (sq in)", "144", "area", 1),
        ("rooms", "STC", "45", "rating", "45"),
        ("rooms", "OITC", "30", "rating", "30"),
        ("transit_receptors", "Density (people/km²)", "1000", "density", 2589.99),
        ("transit_vibration", "Speed (m/s)", "20", "speed", 72),
    ],
)
def test_a_stated_unit_is_converted(read, kind, header, cell, key, value):
    table = read(kind, header, cell)
    assert (table.column(key)[0], table.warnings) == (
        value if kind == "rooms" and key == "rating" else approx(value, rel=1e-5),
        (),
    )


@pytest.mark.parametrize(
    ("kind", "header", "cell", "said"),
    [
        ("co_links", "Volume (vpd)", "30000", "is per day, but volume must be per h"),
        ("co_links", "Volume per year", "30000", "is per yr"),
        ("links", "Emission (g/h)", "5", "is in g/h, but emission must be in g/mi"),
        ("links", "Emission (g/bhp-hr)", "5", "is in g/bhp hr"),
        ("links", "Measured (mg/m3)", "5", "must be in ppm"),
        ("vibration", "Hammer Energy (tonne-m)", "10", "must be in ft-lb"),
        ("vibration", "Energy (1000 ft-lb)", "74", "looks like energy"),
        ("vibration", "PPV at 5 m", "0.2", "takes its distance from a column"),
        ("construction", "Lmax at 50 m", "85", "lmax is at 50 ft"),
        ("construction", "Lmax dB(C)", "85", "is in dBC"),
        ("construction", "Count", "4 ft", "count has no unit"),
        ("construction", "Distance ft (m)", "4", "more than one unit"),
        ("flights", "Night (11pm-6am)", "8", "22:00 to 07:00"),
        ("flights", "Night flights per hour", "8", "is per h"),
        ("flights", "Average annual night", "8", "could be per yr or per day"),
        ("flights", "Night cargo", "8", "looks like night"),
        ("inventory", "Cycles per day", "8", "is per day"),
    ],
)
def test_what_cannot_be_converted_stops_the_job(read, kind, header, cell, said):
    with pytest.raises(InputError, match=said):
        read(kind, header, cell)


def test_choosing_a_column_does_not_hide_its_unit_and_none_dismisses_it(read):
    assert read("vibration", "Hammer (kJ)", "100", energy="Hammer (kJ)").column("energy") == approx([73_756.2])
    with pytest.raises(InputError, match="ft-lb"):
        read("vibration", "Hammer (kg)", "100", energy="Hammer (kg)")
    assert read("vibration", "Energy (tonne-m)", "10", energy="none").warnings == ()


def test_bare_figures_do_not_take_another_cells_unusual_unit(read):
    with pytest.raises(InputError, match="others state no unit"):
        read("housing", "Distance", "300", "0.5 mi")


def test_a_point_between_thousands(read):
    assert read("vibration", "Energy", "80.000", separator=";").column("energy") == [80_000]
    assert read("vibration", "Energy (kip-ft)", "74.125").column("energy") == [74_125]
    assert read("vibration", "PPV", "1.518", separator=";").column("ppv") == [1.518]
    assert read("construction", "Distance", "80.000").column("distance") == [80]
    for kind, header, separator in (("vibration", "Energy", ","), ("construction", "Distance", ";")):
        with pytest.raises(InputError, match="Write 80000 or 80"):
            read(kind, header, "80.000", separator=separator)


def test_labels_and_empty_columns_draw_no_warning(read):
    assert read("construction", "Distance,Notes,Street address,Spare", "50,loud,4 Elm St,").warnings == ()


STRICT = [name for name in all_methods() if name.split()[0] != "field" and name != "air monitor"] + ["field tyre"]


@pytest.mark.parametrize("command", STRICT)
def test_an_unknown_column_is_warned_of_under_the_verdict(command, china2_command, tmp_path):
    first, *others = example_files(all_methods()[command], "", BUILT_IN)
    header, *rows = first.read_text().splitlines()
    (tmp_path / "t.csv").write_text("\n".join([f"{header},Correction", *(f"{row},3" for row in rows)]))
    run = china2_command(*command.split(), str(tmp_path / "t.csv"), *map(str, others))
    assert run.exit_code == 0, run.stderr
    assert 'no account of "Correction"' in " ".join(run.stdout.split()[:70])


@pytest.mark.parametrize(
    ("header", "row", "grams"),
    [
        ("miles,factor (g/km)", "1000,2", 3218.688),
        ("vehicles,minutes,factor (g/h)", "100,6,50", 500),
        ("fuel (liters),factor (lb/gal)", "3785.411784,1", 453_592.37),
        ("cycles,engines,minutes,rate (g/s)", "10,2,1,5", 6000),
        ("cycles,engines,minutes,fuel (kg/h),index", "10,2,30,100,4", 4000),
    ],
)
def test_an_inventorys_factor_is_brought_to_its_rows_activity(table, header, row, grams):
    result = china2.air_inventory(table(f"pollutant,{header}", [["CO", *row.split(",")]]))
    assert result.totals[0].tonnes == approx(grams / 1e6)


def test_an_inventorys_factor_for_another_activity_is_refused(table):
    with pytest.raises(InputError, match="needs a mass for each mi"):
        china2.air_inventory(table("pollutant,miles,factor (g/min)", [["CO", 1000, 2]]))


def test_a_column_with_no_header_is_warned_of(read):
    assert "column E" in read("construction", "Distance,,Count", "50,5,1").warnings[0]


def test_a_row_of_totals_is_no_link(table):
    rows = [["A", 0, 0, 900, 0, 900, 30], ["", 0, 0, 0, 900, 900, 30], ["Total", 0, 0, 900, 900, 1800, 60]]
    assert list(read_table(table("name,x1,y1,x2,y2,volume,width", rows), "co_links").numbers) == [2, 3]


@pytest.mark.parametrize(
    ("header", "dnl", "hourly"), [("level_L10", 67, True), ("Hourly level", 70, True), ("Ldn/CNEL", 70, False)]
)
def test_a_metric_in_the_header_of_a_housing_level(table, fired, header, dnl, hourly):
    result = china2.housing(table(f"kind,{header}", [["road", 70]]))
    assert (result.sites[0].dnl, "hour-for-day" in fired(result)) == (approx(dnl), hourly)


def test_one_metric_is_not_taken_for_another(read, table, fired):
    assert read("construction", "Distance,L10", "50,88").column("lmax") == [None]
    with pytest.raises(InputError, match="looks like existing"):
        read("transit_receptors", "Existing Lmax", "80")
    with pytest.raises(InputError, match="reference PPV needs"):
        china2.vibration(table("receptor,source,distance,PPV ref", [["A", "rammer", 100, 0.5]]))
    service = table("source,day,night,speed", [["bus", 100, 10, 30]], "service.csv")
    places = table("receptor,distance,category,Existing Leq", [["A", 50, 2, 60]])
    assert "other-metric" in fired(china2.transit_noise(service, places))
