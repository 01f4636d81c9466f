"""A user's own policy: what is assumed, what is inherited, what is refused, and that it can be saved."""

import re
from pathlib import Path

import pytest

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.formats.native.policy_file import load_policy, policy_to_data, policy_yaml, preset_names

BASIC = """\
approach: 1
substantial_increase: 10
benefit: 5
rounding: none
feasibility: [{reduction: 5, among: [impacted], share: 0.5}]
design_goal: [{reduction: 7, among: [benefited, first_row], count: 1}]
cost: {max_cost_per_benefited: 40000}
"""
MANUAL = (Path(__file__).parents[2] / "docs" / "policies.md").read_text(encoding="utf-8")
DOCUMENTED = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)


@pytest.fixture
def written(tmp_path):
    def load(words, name="ours.yaml"):
        (tmp_path / name).write_text(words, encoding="utf-8")
        return load_policy(name, folder=tmp_path)

    return load


def test_the_basic_format_works_as_written(written, tmp_path):
    policy = written(BASIC + "criteria: {B: 66}\n")
    assert (policy.name, policy.file) == ("ours", tmp_path / "ours.yaml")
    assert policy.criteria == {"A": 57, "B": 66, "C": 67, "D": 52, "E": 72}
    assert (policy.cost.max_area_per_benefited, policy.cost.unit_cost) == (None, 30)
    assert policy.design_goal[0].among == ("benefited", "first_row")
    assert set(policy.assumed) == {"interior_reduction", "severity", "cost.unit_cost"}


def test_assumed_values_are_converted_to_metric():
    policy = load_policy({"units": "metric", "approach": 2})
    assert policy.cost.max_area_per_benefited == pytest.approx(148.6449, abs=1e-4)
    assert policy.cost.unit_cost == pytest.approx(322.917, abs=1e-3)
    assert {"cost", "feasibility", "benefit"} <= set(policy.assumed) and "approach" not in policy.assumed


def test_a_null_unit_cost_is_not_assumed(written):
    policy = written("cost: {max_area_per_benefited: 1000, unit_cost: null}")
    assert policy.cost.unit_cost is None and "cost.unit_cost" not in policy.assumed


def test_extending_merges_cost_and_confirms_what_is_stated():
    policy = load_policy({"extends": "Florida", "cost": {"unit_cost": 40}, "criteria": {"D": 51}})
    assert (policy.cost.max_cost_per_benefited, policy.cost.unit_cost, policy.assumed) == (42000, 40, ())
    assert set(policy.unconfirmed) == {"substantial_increase", "rounding", "interior_reduction"}
    assert policy.name != "florida" and "Florida" in policy.source


def test_extending_and_changing_nothing_is_the_preset():
    assert load_policy({"extends": "utah"}) == load_policy("utah")


def test_null_removes_an_inherited_limit(written):
    policy = written("extends: virginia\nmax_height: null\nvote: ~\ncost: {max_area_per_benefited: null}")
    assert (policy.max_height, policy.vote, policy.cost.max_area_per_benefited) == (None, None, None)


def test_inherited_lengths_follow_the_units(written):
    assert written("extends: virginia\nunits: metric", "base.yaml").max_height == pytest.approx(9.144)
    assert written("extends: base.yaml\nmax_height: 20 ft").max_height == pytest.approx(6.096)


def test_a_parent_file_keeps_owning_up_to_what_it_assumed(written):
    written(BASIC, "base.yaml")
    assert set(written("extends: base.yaml\ninterior_reduction: 25").assumed) == {"severity", "cost.unit_cost"}


def test_a_knowledge_folder_may_amend_the_preset_it_replaces(tmp_path):
    (tmp_path / "policies").mkdir()
    (tmp_path / "policies" / "utah.yaml").write_text("extends: utah\napproach: 2")
    (tmp_path / "policies" / "typical.yaml").write_text("benefit: 6")
    knowledge = Knowledge((tmp_path,))
    utah = load_policy("Utah", knowledge=knowledge)
    assert (utah.approach, utah.cost.unit_cost) == (2, 20)
    assert load_policy({"approach": 1}, knowledge=knowledge).benefit == 6


def test_figures_may_be_written_as_people_write_them(written):
    policy = written(
        "Approach: 1 dB\ndate: 2024-03-01\ncriteria: {b: 66}\nnotes: One remark.\n"
        "feasibility: [{reduction: 5 dB, among: impacted, share: 50%, more_than: yes}]\n"
        "cost:\n  max_cost_per_benefited: $42,000\n"
    )
    assert (policy.approach, policy.date, policy.criteria["B"]) == (1, "2024-03-01", 66)
    assert (policy.feasibility[0].share, policy.feasibility[0].more_than) == (0.5, True)
    assert policy.cost.max_cost_per_benefited == 42000


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("benefit: 5\naproach: 1", 'line 2.*Did you mean "approach"'),
        ("benefit: 5\napproach: soon", "line 2.*approach"),
        ("approach: -1", "line 1.*approach"),
        ("approach: .nan", "line 1.*approach"),
        ("criteria: {F: 70}", "criteria"),
        ("feasibility: [{reduction: 5, share: 50}]", "line 1.*share"),
        ("feasibility: [{reduction: 5, among: [impacetd]}]", 'Did you mean "impacted"'),
        ("feasibility: [{share: 0.5}]", "reduction"),
        ("benefit: 5\nextends: utha", 'line 2.*Did you mean "utah"'),
        ("extends: ours.yaml", "leads back"),
        ("extends: gone.yaml", "line 1.*no file"),
        ("extends: federal\napproach: 1", "does not supply substantial_increase"),
        ("unconfirmed: [unit_cost]", 'Did you mean "cost.unit_cost"'),
        ("cost: {allowances: [{by: level, above: 70, per_db: 5}]}", "Add max_cost_per_benefited"),
        ("cost: {allowances: [{by: level, above: 70}]}", "both above and per_db"),
        ("cost: {allowances: [{by: level}]}", "adds nothing"),
        ("cost: {allowances: [{by: level, steps: [{at: 70, add: 1}, {at: 70, add: 2}]}]}", "same figure"),
        ("", "no policy|empty"),
        ("design_goal: none", "could mean two things"),
        ("- approach", "no policy"),
    ],
)
def test_a_fault_is_named_with_its_file(written, words, said):
    with pytest.raises(InputError, match=said) as caught:
        written(words)
    assert "ours.yaml" in str(caught.value)


def test_the_manuals_allowances_add_up(written):
    policy = written(next(words for words in DOCUMENTED if "allowances" in words))
    assert policy.cost_limit(76, 68, False) == 30000 + 2500 + 3 * 500
    assert policy.cost_limit(70, 50, False) == 30000 + 1000 + 4000
    assert policy.cost_limit(69.9, None, False) == 30000


@pytest.mark.parametrize("name", preset_names())
def test_a_preset_written_out_loads_back_equal(written, name):
    assert written(policy_yaml(load_policy(name))).replace(file=None) == load_policy(name)


@pytest.mark.parametrize(
    "words", [*DOCUMENTED, "units: metric", "feasibility: []", "name: 'no'\ntitle: 'null'\nnotes: [\"a: b\\n# c\"]"]
)
def test_a_users_policy_survives_being_saved(written, words):
    policy = written(words).replace(file=None)
    assert load_policy(policy_to_data(policy)) == policy
    assert written(policy_yaml(policy), "copy.yaml").replace(file=None) == policy.replace(assumed=())


def test_a_changed_policy_is_saved_with_its_change():
    for policy in (load_policy("typical"), load_policy({"benefit": 5})):
        assert load_policy(policy_to_data(policy.replace(approach=3))).approach == 3


def test_doubt_about_cost_covers_each_of_its_figures():
    policy = load_policy({"extends": "utah", "unconfirmed": ["cost"]})
    assert {"cost.max_cost_per_benefited", "cost.unit_cost"} <= set(policy.unconfirmed)
