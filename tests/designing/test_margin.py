"""A margin: the design passes with every reduction that much smaller, is proven so, and says what that costs."""

import json

import pytest

import china2
from china2 import InputError
from tests.exhaustive import Home, best_of, try_every_wall
from tests.sites import tiny_site


def best_with_margin(study, aim, margin):
    """Of every wall that passes both as it is and with more sound behind it, the best; and the best with no margin."""
    site = china2.prepare(study)
    homes = [Home(each.dwellings, each.impacted, each.first_row) for each in site.impacts]
    plain = try_every_wall(study, homes, site.energy, aim)
    louder = try_every_wall(study, homes, lambda wall: site.energy(wall) * 10 ** (margin / 10 * bool(wall)), aim)
    both = [wall for wall, as_it_is in zip(louder, plain, strict=True) if not as_it_is.failed]
    return best_of(both, aim), best_of(plain, aim)


@pytest.mark.parametrize("aim", ["protect", "cheapest"])
@pytest.mark.parametrize(
    ("seed", "policy", "margin"),
    [(1, "typical", 0.5), (3, "typical", 1), (4, "kentucky", 0.7), (6, "colorado", 1.5), (8, "typical", 2)],
)
def test_the_design_is_the_best_of_every_wall_that_keeps_the_margin(seed, policy, margin, aim):
    study = tiny_site(seed, policy=policy)
    best, plain = best_with_margin(study, aim, margin)
    design = china2.design(study, aim=aim, margin=margin)
    assert design.margin.held == (best is not None)
    if best is None:
        assert design.proof.status == "impossible"
        assert (design.verdict == "undecided") == (plain is not None)
    else:
        assert (design.verdict, design.proof.status) == ("recommended", "optimal")
        assert design.cost == pytest.approx(best.price, rel=1e-4)
        assert design.margin.extra_cost == pytest.approx(best.price - plain.price, abs=1e-4 * best.price)


def test_a_margin_out_of_reach_does_not_call_a_passing_site_infeasible():
    design = china2.design(tiny_site(3), margin=10)
    assert (design.verdict, design.proof.status, design.margin.held) == ("undecided", "impossible", False)
    assert "with 10 dB to spare" in design.summary
    assert design.margin.without == china2.design(tiny_site(3)).barriers


def test_goals_get_the_margin_too():
    design = china2.design(tiny_site(3), aim="goals", goals={"R3": 6}, margin=1.5)
    assert design.receptors[2].reduction >= 7.5
    assert "margin.costs" in {reason.rule for reason in design.proof_reasons}


def test_the_flag_is_saved_and_can_be_taken_back(china2_command, tmp_path):
    china2.write_study(tiny_site(3), site := tmp_path / "site.yaml")
    first = china2_command("design", site, "--margin", 0.5, "--out", out := tmp_path / "out.yaml", "--json")
    assert json.loads(first.stdout)["margin"]["decibels"] == china2.load_study(out).margin == 0.5
    assert json.loads(china2_command("design", out, "--margin", 0, "--json").stdout)["margin"] is None


@pytest.mark.parametrize("margin", [-1, 11, float("nan")])
def test_a_senseless_margin_is_refused(margin):
    with pytest.raises(InputError, match="margin"):
        china2.design(tiny_site(3), margin=margin)


def test_an_audit_does_not_call_the_margin_a_waste():
    design = china2.design(tiny_site(3), margin=1)
    assert design.margin.extra_cost > 0
    assert china2.audit(design.study).better is None


def test_the_proof_and_the_limits_count_the_dwellings_that_have_the_margin():
    study, wishes = china2.load_example("mill-creek"), china2.Wishes(max_height=16)
    design = china2.design(study, margin=1, wishes=wishes, extras=china2.DesignOptions())
    kept = sum(it.dwellings for it in design.receptors if it.impacted and it.reduction >= study.policy.benefit + 1)
    assert kept < design.counts.impacted_benefited
    said = f"of the {design.counts.impacted_benefited:g} impacted dwellings that this wall benefits, {kept:g} have"
    assert any(said in each.text for each in design.proof_reasons)
    lost = [each.message for each in design.limit_costs if each.more_protected]
    assert {("with the margin" in each, "none" in each) for each in lost} == {(True, False)}
