"""Octave bands at a receptor."""

import json
import math

import pytest

import china2

STUDY = """
model: spectral
ground: hard
roadways: [{id: Road, width: 24, points: [[-3000, 0, 0], [3000, 0, 0]], traffic: {auto: {volume: 3000, speed: 60}}}]
receptors: [{id: R1, x: 0, y: 100}, {id: R2, x: 9, y: 100, build: 70, with_barrier: 61}, {id: R3, build: 60}]
barriers: [{id: W1, points: [[-3000, 40, 0], [3000, 40, 0]], heights: [14]}]
"""


@pytest.fixture
def file(tmp_path):
    (tmp_path / "study.yaml").write_text(STUDY)
    return tmp_path / "study.yaml"


def test_bands_add_up_to_the_levels_and_a_wall_takes_more_from_the_high_ones(file):
    result = china2.with_spectra(china2.predict(china2.load_study(file)), "R1", "R2")
    for spectrum, home in zip(result.spectra, result.receptors, strict=False):
        for key in ("build", "with_barrier"):
            total = 10 * math.log10(sum(10 ** (getattr(band, key) / 10) for band in spectrum.bands))
            assert total == pytest.approx(getattr(home, key))
        bands = {band.hertz: band for band in spectrum.bands}
        assert max(bands, key=lambda hertz: bands[hertz].build) == 1000  # where tires are loudest
        assert bands[2000].reduction > bands[63].reduction + 5


@pytest.mark.parametrize(
    ("model", "name", "said"),
    [("fhwa-1978", "R1", "--model spectral"), (None, "R9", 'no receptor "R9"'), (None, "R3", "position")],
)
def test_a_spectrum_that_cannot_be_given_says_why(file, model, name, said):
    with pytest.raises(china2.InputError, match=said):
        china2.with_spectra(china2.predict(china2.load_study(file, model=model)), name)


def test_the_flag_gives_the_bands_on_the_screen_and_in_json(file, china2_command):
    assert "Octave bands at R1" in china2_command("predict", file, "--spectrum", "R1").stdout
    (spectrum,) = json.loads(china2_command("design", file, "--spectrum", "R1", "--json").stdout)["spectra"]
    assert [band["hertz"] for band in spectrum["bands"]] == [63, 125, 250, 500, 1000, 2000, 4000, 8000]


def test_a_report_draws_and_lists_the_bands(file):
    options = china2.ReportOptions(pictures=("spectrum",), frontier_time=0, spectra=("R1",))
    written = china2.make_report(china2.load_study(file), file.with_suffix(".html"), options=options, time_limit=0)
    assert all(words in written.file.read_text(encoding="utf-8") for words in ("Octave bands at R1", 'id="spectra"'))
