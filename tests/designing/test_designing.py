"""`china2.design` from end to end: rules, optimiser and verdict together, against trying every wall."""

import math

import pytest

import china2
from china2.api import compare_policies
from china2.designing import design_job
from china2.designing.why import explain_subject
from china2.formats.native.policy_file import preset_names
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.optimiser.milp.branch_and_bound import BranchAndBound
from china2.study.policy import CostLimits, ReductionTest
from tests.sites import realistic_site, tiny_data, tiny_site
from tests.trials import NO_LIMIT, check_design, check_frontier, design, design_on, given_trial, modelled_trial


@pytest.mark.parametrize("aim", ["protect", "cheapest", "goals"])
def test_the_design_and_the_verdict_equal_those_of_trying_every_wall(aim):
    verdicts = {check_design(given_trial(seed), aim) for seed in range(16)}
    assert {"recommended", "not_feasible", "not_reasonable"} <= verdicts


@pytest.mark.parametrize(("seed", "aim"), [(0, "protect"), (1, "cheapest"), (2, "goals")])
def test_so_do_they_where_paths_cross_two_panels(seed, aim):
    trial = modelled_trial(seed)
    assert Analysis(trial.study).model.table().floor is not None
    assert check_design(trial, aim)


def test_the_story_says_whether_the_optimiser_replaced_the_wall_of_the_rules():
    told = set()
    for seed in range(2):
        result = design(tiny_site(seed, 8, 10), aim="cheapest")
        expected = "proof.rules-kept" if result.by_rules.barriers == result.barriers else "proof.rules-replaced"
        assert [step.rule for step in result.story[-2:]] == ["proof.handed-over", expected]
        told.add(expected)
    assert len(told) == 2


def test_the_rules_alone_claim_no_proof_and_never_that_no_wall_exists():
    passing, failing = (design(china2.load_example(name), method="rules") for name in ("maple-street", "quarry-road"))
    assert (passing.verdict, passing.proof.status) == ("recommended", "none")
    assert (failing.verdict, failing.proof.status) == ("undecided", "none")
    assert "found no wall" in failing.summary
    assert "feasible but not reasonable" in failing.summary


@pytest.mark.parametrize(
    ("name", "verdict", "status"),
    [
        ("maple-street", "recommended", "optimal"),
        ("quarry-road", "not_reasonable", "impossible"),
        ("birchwood-school", "recommended", "optimal"),
    ],
)
def test_each_example_shows_what_it_says(name, verdict, status):
    result = design(china2.load_example(name))
    assert (result.verdict, result.proof.status) == (verdict, status)
    assert china2.predict(result.study).receptors == result.receptors


def test_with_no_time_and_no_passing_wall_the_verdict_is_undecided():
    result = design(china2.load_example("quarry-road"), time_limit=0)
    assert (result.verdict, result.proof.status) == ("undecided", "none")


def test_ctrl_c_returns_the_best_so_far(monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(BranchAndBound, "run", interrupt)
    result = design(china2.load_example("maple-street"))
    assert (result.verdict, result.interrupted) == ("recommended", True)
    assert result.proof.status != "optimal"


def test_a_receptor_whose_reduction_is_unknown_voids_the_proof():
    data = tiny_data(1)
    data["receptors"].append({"id": "Far", "build": 75, "dwellings": 500})
    result = design(study_from_data(data))
    assert (result.verdict, result.proof.status) == ("undecided", "none")


@pytest.mark.parametrize(
    ("more", "cause"),
    [({"build": 70}, "cannot be determined"), ({"x": 300, "y": 150, "category": "F"}, "never counts")],
)
def test_a_benefit_that_no_wall_could_be_shown_to_give_is_refused_and_not_proven_impossible(more, cause):
    data = tiny_data(1)
    data["receptors"].append({"id": "Odd", "goal": None} | more)
    data["receptors"][0]["goal"] = 5
    with pytest.raises(china2.InputError, match=cause):
        design(study_from_data(data), aim="goals", wishes=china2.Wishes(must_benefit=("Odd",)))


def test_a_policy_with_no_limit_on_cost_does_not_ask_for_a_benefit():
    study = tiny_site(1, options=(0, 6))
    feasibility = (ReductionTest(reduction=1, among=("impacted",), count=1),)
    policy = study.policy.replace(benefit=15, feasibility=feasibility, design_goal=(), cost=CostLimits(unit_cost=30))
    result = design(study.replace(policy=policy), aim="cheapest")
    assert (result.verdict, result.proof.status, result.counts.benefited) == ("recommended", "optimal", 0)


def test_a_finished_search_gives_the_same_answer_every_time():
    first, second = (design(realistic_site(1, 12, 12)).to_json() for _ in range(2))
    assert first["proof"]["status"] == "optimal"
    assert first == second


def test_a_site_with_no_impact_gets_no_wall():
    data = tiny_data(1)
    data["receptors"] = [receptor | {"build": 60, "existing": 58} for receptor in data["receptors"]]
    result = design(study_from_data(data))
    assert (result.verdict, result.area, result.cost) == ("no_impact", 0, 0)


def test_levels_alone_cannot_be_designed_for():
    result = design(study_from_data({"receptors": [{"id": "R1", "build": 70}]}))
    assert result.verdict == "undecided"
    assert "neither a site nor contributions" in result.summary


def test_the_saving_over_a_level_top_is_that_of_the_best_of_all_level_walls():
    study = china2.load_example("birchwood-school")
    analysis, (berm,) = Analysis(study), study.proposed
    result, count = design_on(analysis), berm.panel_count
    level = [
        [height * (first <= panel < last) for panel in range(count)]
        for first in range(count)
        for last in range(first + 1, count + 1)
        for height in berm.options
        if 30 * (last - first) * height * 160 <= result.level_topped.barriers[0].cost
    ]

    def passes(heights):
        """Every impacted receptor gets 5 dB, and one meets the design goal of 7."""
        energies = zip(analysis.model.build_energy, analysis.model.energy_with({berm.id: heights}), strict=True)
        reductions = [10 * math.log10(before / after) for before, after in energies]
        impacted = [reduction for reduction, each in zip(reductions, result.receptors, strict=True) if each.impacted]
        return min(impacted) >= 5 and max(reductions) >= 7

    helped = filter(passes, level)
    assert result.level_topped.saving == pytest.approx(min(30 * 160 * sum(each) for each in helped) - result.cost)


@pytest.mark.parametrize("seed", range(3))
def test_the_frontier_is_the_least_cost_of_each_count_among_all_walls(seed):
    check_frontier(given_trial(seed))


def test_a_comparison_covers_every_preset_and_says_where_one_cannot_be_applied():
    data = tiny_data(3)
    data["barriers"] = [{key: value for key, value in each.items() if key != "unit_cost"} for each in data["barriers"]]
    outcomes = {each.policy: each for each in compare_policies(study_from_data(data), time_limit=NO_LIMIT)}
    assert sorted(outcomes) == sorted(preset_names())
    assert outcomes["california"].verdict == "undecided"
    assert "unit cost" in outcomes["california"].summary
    assert outcomes["utah"].verdict == design(study_from_data(data, policy="utah")).verdict


def test_every_built_panel_of_an_optimum_is_held_up_by_something():
    analysis = Analysis(china2.load_example("maple-street"))
    result = design_on(analysis)
    for number, height in enumerate(result.barriers[0].heights, 1):
        rules = {reason.rule for reason in explain_subject(analysis, result, f"panel {number}")}
        assert any(rule.startswith("optimum.panel-held") for rule in rules) == bool(height)


def test_a_panel_higher_than_it_need_be_is_said_to_be_free():
    study = china2.load_example("maple-street")
    analysis = Analysis(study.replace(barriers=(study.barriers[0].replace(min_run=None, end_height=None),)))
    reasons = explain_subject(analysis, analysis.review({"W1": [20] * 16}), "W1 panel 1")
    assert "Nothing requires this height: a step down, to 18 ft, would save $6,000" in reasons[-1].text


def test_a_home_left_out_is_priced_or_said_to_be_out_of_reach():
    study = china2.load_example("birchwood-school")
    beyond = study.receptors[-1].replace(id="Beyond", x=800)
    analysis = Analysis(study.replace(receptors=(*study.receptors, beyond)))
    result = design_on(analysis)
    wanted = tuple(each.id for each in result.receptors if each.benefited or each.id == "H6")
    extra = design_on(analysis, aim="cheapest", wishes=china2.Wishes(must_benefit=wanted)).cost - result.cost
    assert f"${extra:,.0f} more" in explain_subject(analysis, result, "H6", time_limit=NO_LIMIT)[-1].text
    assert explain_subject(analysis, result, "Beyond")[-1].rule == "optimum.out-of-reach"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [({"aim": "best"}, "no aim"), ({"aim": "goals"}, "no receptor has one"), ({"time_limit": math.nan}, "time limit")],
)
def test_a_request_that_cannot_be_met_is_refused(arguments, cause):
    with pytest.raises(china2.InputError, match=cause):
        design(tiny_site(1), **arguments)


@pytest.mark.parametrize(("method", "most", "status"), [("rules", 19_550, "none"), ("exact", 17_781.5, "optimal")])
def test_tnms_numbers_meet_their_goals_with_less_wall_than_the_designers(shared_data, method, most, status):
    analysis = Analysis(china2.load_study(shared_data / "i16" / "study-tnm-levels.yaml"))
    result = design_on(design_job.with_goals(analysis, {"111": 6.9, "112": 6.2}), aim="goals", method=method)
    assert (result.area < most, result.proof.status) == (True, status)
    assert all(each.reduction >= each.goal for each in result.receptors)


@pytest.mark.parametrize("policy", ["typical", "california", "kentucky"])
def test_the_real_neighbourhood_gets_a_proven_verdict(shared_data, policy):
    result = design(china2.load_study(shared_data / "i16" / "neighbourhood.yaml", policy=policy))
    assert result.proof.status in ("optimal", "impossible")
    assert result.verdict != "undecided"
