"""Headers that state a unit or hours are read or refused."""

import pytest

from china2.core.errors import InputError
from china2.core.units import Units
from china2.methods.air.co.sites import table_links
from china2.methods.columns import refuse_unread
from china2.tables.reader import read_table


def table(tmp_path, kind, text):
    (tmp_path / "t.csv").write_text(text)
    return read_table(tmp_path / "t.csv", kind)


def test_grams_per_kilometer_are_refused(tmp_path):
    links = table(tmp_path, "co_links", "X1,Y1,X2,Y2,Volume,Emission (g/km),Width\n0,0,900,0,3000,8,68\n")
    with pytest.raises(InputError, match="not in g/mile"):
        table_links(links, Units.US, None, None)


def test_hammer_energy_in_kip_feet(tmp_path):
    text = "Receptor,Source,Distance (ft),Hammer Energy (kip-ft)\nA,impact pile driver,66,74\n"
    assert list(table(tmp_path, "vibration", text).column("energy_kip")) == [74]


def test_periods_with_their_hours(tmp_path):
    flights = table(tmp_path, "flights", "SEL,Day (7am-7pm),Eve (7pm-10pm),Night (10pm-7am)\n92,60,15,8\n")
    assert [flights.column(key)[0] for key in ("day", "evening", "night")] == [60, 15, 8]


def test_a_named_quantity_is_not_dropped(tmp_path):
    text = "Receptor,Source,Distance (ft),Hammer Energy (tonne-m)\nA,impact pile driver,66,10\n"
    with pytest.raises(InputError, match="looks like the energy"):
        refuse_unread(table(tmp_path, "vibration", text), None, "energy")
