"""The air, housing, airport and tire commands, as a user runs them."""

import json

import pytest

KEYS = {
    "air co": ("receptors", "one_hour eight_hour links worst_bearing exceeds"),
    "air monitor": ("days", "one_hour eight_hour"),
    "air inventory": ("totals", "tons by_group change cost_per_ton"),
    "airport": ("sites", "dnl cnel shares highly_annoyed compatible change"),
    "airport treatment": ("sites", "level tier due"),
    "housing": ("sites", "dnl zone required_reduction ruling_source shares"),
    "insulation": ("rooms", "composite reduction interior meets weakest shares needed_rating"),
    "field tire": ("pavements", "transfer wayside difference"),
}


@pytest.mark.parametrize("command", KEYS)
def test_each_example_is_drawn_and_has_its_keys(china2_command, tmp_path, command):
    run = china2_command(*command.split(), "--example", "--json", "--plot", tmp_path / "picture.svg")
    rows, keys = KEYS[command]
    assert set(keys.split()) <= json.loads(run.stdout)[rows][0].keys()
    assert "<svg" in (tmp_path / "picture.svg").read_text()
