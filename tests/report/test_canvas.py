"""The one way to make and save a picture."""

from xml.etree import ElementTree

import matplotlib
import pytest

from china2.core.errors import InputError
from china2.report.pictures.canvas import as_svg, drawing, label, save


def picture(words="Levels"):
    with drawing(words, (3, 2)) as figure:
        figure.subplots().bar([label(words), "R2"], [60, 70])
    return figure


@pytest.mark.parametrize(("name", "start"), [("a.PNG", b"\x89PNG"), ("a.svg", b"<?xml")])
def test_a_picture_has_the_same_bytes_whatever_the_users_settings(tmp_path, name, start):
    save(picture(), tmp_path / name)
    first = (tmp_path / name).read_bytes()
    with matplotlib.rc_context({"font.size": 30, "text.usetex": True}):
        save(picture(), tmp_path / name)
        assert matplotlib.rcParams["font.size"] == 30
    assert first.startswith(start)
    assert (tmp_path / name).read_bytes() == first


@pytest.mark.filterwarnings("error::UserWarning")
def test_a_users_text_stays_text():
    words = "$\\x{$ <a> & 家"
    assert "".join(ElementTree.fromstring(as_svg(picture(words))).itertext()).count(words) == 2


def test_a_label_is_one_short_line():
    assert label("a\nb\x07" + "c" * 40, 10) == "a b\\x07cc…"


@pytest.mark.parametrize(("name", "words"), [("a.jpg", "PNG or SVG"), ("missing/a.png", "cannot be written")])
def test_a_picture_that_cannot_be_saved_leaves_nothing(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        save(picture(), tmp_path / name)
    assert not list(tmp_path.iterdir())
