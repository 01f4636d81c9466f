"""A receptor table's column of addresses."""

import pytest

from china2.formats.native.study_reader import study_from_data


def receptor(tmp_path, text):
    (tmp_path / "homes.csv").write_text(text, encoding="utf-8")
    (only,) = study_from_data({"receptors": "homes.csv"}, file=tmp_path / "study.yaml").receptors
    return only.id, only.address, only.build


@pytest.mark.parametrize("header", ["Address", "STREET ADDRESS", "Property Address", "Receptor Address", "Site_Addr"])
def test_an_address_is_read_beside_the_id(tmp_path, header):
    assert receptor(tmp_path, f'Receiver ID,{header},Build\nR1,"12 Elm St, Apt 2",68\n') == (
        "R1",
        "12 Elm St, Apt 2",
        68,
    )


def test_an_address_is_also_the_id_when_there_is_no_other(tmp_path):
    assert receptor(tmp_path, "Address,Parcel,Build\n12 Elm St,P-7,68\n") == ("12 Elm St", "12 Elm St", 68)


@pytest.mark.parametrize("header", ["Owner Address", "Email Address", "Mailing Address"])
def test_the_address_of_something_else_is_not_taken(tmp_path, header):
    assert receptor(tmp_path, f"ID,{header},Build\nR1,PO Box 4,68\n") == ("R1", None, 68)
