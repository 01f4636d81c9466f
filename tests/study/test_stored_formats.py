"""Files saved in format 1 open in every release, and a later format is refused by its number."""

from pathlib import Path
from typing import get_args

import pytest
import yaml
from pydantic import BaseModel

import china2
from china2.api import load_study
from china2.core.errors import InputError
from china2.formats.native.policy_file import load_policy, policy_yaml
from china2.formats.native.study_reader import read_study
from china2.formats.native.study_writer import write_study
from china2.study.model import Study
from china2.study.policy import Policy

STORED = Path(__file__).parent / "format-1"


def typed(name, *without):
    """A file as a plain YAML reader sees it."""
    data = yaml.safe_load((STORED / name).read_text(encoding="utf-8"))
    return {key: value for key, value in data.items() if key not in without}


def holds(read, written):
    if isinstance(written, dict):
        return all(holds(read[key], value) for key, value in written.items())
    if isinstance(written, list):
        return len(read) == len(written) and all(map(holds, read, written))
    return read == written


def keys_in(data):
    if isinstance(data, dict):
        return set(data).union(*map(keys_in, data.values()))
    return set().union(*map(keys_in, data)) if isinstance(data, list) else set()


def keys_of(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {name: field for name, field in annotation.model_fields.items() if not field.exclude}
        return set(fields).union(*(keys_of(field.annotation) for field in fields.values()))
    return set().union(*map(keys_of, get_args(annotation)))


def test_the_samples_use_every_key():
    """A key added to format 1 goes in a new sample beside these."""
    used = set().union(*(keys_in(typed(file.name)) for file in STORED.glob("*.yaml")))
    assert keys_of(Study) | keys_of(Policy) <= used


def test_stored_claims_mean_what_they_say():
    assert holds(read_study(STORED / "claims.yaml").model_dump(mode="json"), typed("claims.yaml", "format"))


def test_a_stored_study_means_what_it_says():
    study = read_study(STORED / "study.yaml")
    written = typed("study.yaml", "format", "policy", "contributions")
    written["barriers"][1]["heights"] = [written["barriers"][1].pop("height")]
    assert holds(study.model_dump(mode="json", exclude={"contributions"}), written)
    assert study.contributions.remainder.tolist() == pytest.approx([1e5])
    assert study.contributions.barriers["W1"].energy.ravel().tolist() == pytest.approx([1e6, 1e4, 1e7, 0])


@pytest.mark.parametrize("name", ["walls.yaml", "project.yaml"])
def test_a_later_sample_means_what_it_says_and_is_written_back(tmp_path, name):
    study = load_study(STORED / name)
    written = typed(name, "format")
    written.get("policy", {}).pop("extends", None)
    for area in written.get("areas", ()):  # reading moves what an area includes to the receptors' own key
        for receptor in area.pop("includes", ()):
            next(each for each in written["receptors"] if each["id"] == receptor)["area"] = area["id"]
    assert holds(study.model_dump(mode="json"), written)
    write_study(study, tmp_path / name)
    assert load_study(tmp_path / name).model_dump() == study.model_dump()


def test_a_stored_ground_model_means_what_it_says_and_is_written_back(tmp_path):
    """The GeoTIFF is level, at 120 ft."""
    pytest.importorskip("rasterio")
    study = read_study(STORED / "ground.yaml")
    write_study(study, tmp_path / "ground.yaml")
    for each in (study, read_study(tmp_path / "ground.yaml")):
        assert each.elevations.file.samefile(STORED / "ground.tif")
        assert (each.elevations.units.value, each.elevations.tolerance, each.receptors[0].z) == ("us", 2, 120)


def test_a_stored_policy_means_what_it_says():
    policy = load_policy(STORED / "policy.yaml")
    assert holds(policy.model_dump(mode="json"), typed("policy.yaml", "format", "extends", "notes", "unconfirmed"))
    assert (policy.notes[0], policy.unconfirmed) == ("No agency uses this.", ("approach",))


def test_stored_tables_mean_what_the_lists_do():
    study, linked = read_study(STORED / "study.yaml"), read_study(STORED / "linked.yaml")
    assert (linked.receptors, linked.ballots) == (study.receptors[:1], study.ballots)
    assert (linked.measurements[0].level, linked.policy.max_height) == (71.5, 22)


def test_every_key_is_written_back(tmp_path):
    study = read_study(STORED / "study.yaml")
    write_study(study, tmp_path / "study.yaml")
    (tmp_path / "policy.yaml").write_text(policy_yaml(study.policy), encoding="utf-8")
    apart = {"contributions"}
    assert read_study(tmp_path / "study.yaml").model_dump(exclude=apart) == study.model_dump(exclude=apart)
    assert load_policy(tmp_path / "policy.yaml").model_dump() == study.policy.model_dump()
    assert "\nformat: 1\n" in policy_yaml(study.policy)


@pytest.mark.parametrize(
    ("read", "text"),
    [
        (read_study, "sites: []\nformat: 2\n"),
        (load_policy, "tiers: []\nformat: 2\n"),
        (read_study, "receptors: [{id: R1, build: 66}]\npolicy: {tiers: [], format: 2}\n"),
    ],
)
def test_a_later_format_is_refused_before_its_new_keys_are(tmp_path, read, text):
    (tmp_path / "new.yaml").write_text(text)
    with pytest.raises(InputError, match=r"new.yaml, line 2.*format 2 is later than format 1.*Install a newer china2"):
        read(tmp_path / "new.yaml")


def test_a_stored_budget_means_what_it_says():
    assert china2.load_study(STORED / "budget.yaml").budget == 500_000


def test_a_stored_cost_average_means_what_it_says():
    assert china2.load_study(STORED / "average-cost.yaml").average_cost is True
