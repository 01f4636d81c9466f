"""The choice of acoustic model: a study's key, the flag, and what a study with neither gets."""

import json
from pathlib import Path

import pytest

import china2
from china2 import InputError
from china2.api import study_from_data
from tests.sites import tiny_data

SAMPLES = Path(__file__).parents[2] / "docs" / "samples"


def notes(result):
    return [each.rule for each in result.findings].count("caution.model-not-named")


def test_a_study_that_names_no_model_keeps_the_1978_one_and_is_told_once():
    unnamed, named = (china2.predict(study_from_data(tiny_data(1), model=it)) for it in (None, "fhwa-1978"))
    assert (unnamed.model, unnamed.receptors) == ("fhwa-1978", named.receptors)
    assert (notes(unnamed), notes(named)) == (1, 0)


def test_the_flag_replaces_the_key_and_is_saved(china2_command, tmp_path):
    china2.write_study(study_from_data(tiny_data(1), model="fhwa-1978"), site := tmp_path / "site.yaml")
    old, new = (
        json.loads(china2_command("predict", site, "--json", *it).stdout) for it in ((), ("--model", "Spectral"))
    )
    assert (old["model"], new["model"]) == ("fhwa-1978", "spectral")
    assert new["receptors"][0]["build"] != old["receptors"][0]["build"]
    china2_command("convert", site, "--model", "spectral", "--out", tmp_path / "new.yaml")
    assert china2.load_study(tmp_path / "new.yaml").model == "spectral"


def test_an_unknown_model_is_refused():
    with pytest.raises(InputError, match="spectral, fhwa-1978"):
        study_from_data(tiny_data(1), model="tnm")


def test_an_import_is_spectral_but_a_stored_study_with_a_table_beside_it_is_not(tmp_path):
    assert china2.load_study(SAMPLES / "elm-inputs.csv").model == "spectral"
    china2.write_study(study_from_data(tiny_data(1)), site := tmp_path / "site.yaml")
    (table := tmp_path / "levels.csv").write_text("Receptor,Build\nR1,70\n")
    assert china2.load_study(site, table).model is None
