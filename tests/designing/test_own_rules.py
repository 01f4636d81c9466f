"""Under a user's own rules for judging a wall nothing is proven, and every wall shown is judged by those rules."""

import pytest

import china2
from china2 import api
from china2.judging.verdict import own_wall_rules
from china2.report.text.design import frontier_table
from tests.sites import tiny_site

SEED = 1


def rule(name, when, then):
    return f"- {{id: {name}, when: [{when}], then: [{then}], because: Ours., source: Local}}\n"


def benefit_at(offset):
    when = f"reduction: {{receptor: $r, decibels: $got, needed: $needed}}, test: $got >= $needed + {offset}"
    return rule("benefit.reached", when, "benefit: {receptor: $r, benefited: true}")


REJECT_ALL = rule("local.no-walls", "wall: {}", "verdict: {verdict: not_reasonable}").replace(
    "{id", "{priority: 99, id"
)
COMMENT = rule("verdict.comment", "wall: {}", "finding: {level: note}")


@pytest.fixture
def own(tmp_path):
    def knowledge(text):
        (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
        return china2.Knowledge((tmp_path,))

    return knowledge


@pytest.mark.parametrize(
    ("text", "judges"),
    [
        (benefit_at(1), True),
        (REJECT_ALL, True),
        (rule("verdict.ours", "wall: {}", "outcome: {name: ours, passed: false}"), True),
        (rule("local.exempt", "to_classify: {receptor: $r}", "exempt: {receptor: $r}"), True),
        (rule("verdict.height", "test: false", "finding: {}"), True),
        (COMMENT, False),
        (rule("local.floors", "impact: {receptor: $r}", "upper_floors: {receptor: $r}"), False),
        (rule("caution.screening", "test: false", "finding: {}"), False),
    ],
)
def test_which_rules_judge_a_wall(own, text, judges):
    assert bool(own_wall_rules(own(text))) is judges


def test_a_rule_that_only_comments_keeps_the_proof(own):
    design = china2.design(tiny_site(SEED), knowledge=own(COMMENT))
    assert design.proof.status == "optimal"
    assert "verdict.comment" in {finding.rule for finding in design.findings}


@pytest.mark.parametrize("offset", [-1, 1])
def test_no_job_claims_a_proof(own, offset):
    study, knowledge = tiny_site(SEED), own(benefit_at(offset))
    design = china2.design(study, knowledge=knowledge)
    assert (design.verdict, design.proof.status, design.bound, design.most_protected) == (
        "recommended",
        "none",
        None,
        None,
    )
    assert all(each.benefited == (each.reduction >= 5 + offset) for each in design.receptors)
    said = " ".join(reason.text for reason in design.proof_reasons)
    assert "your own rules (benefit.reached)" in said
    assert "policy file" in said
    assert "Proven" not in said
    assert "cannot tell" in api.sensitivity(design, knowledge=knowledge).message

    (outcome,) = api.compare_policies(study, [study.policy], knowledge=knowledge)
    assert outcome.proof.status == "none"
    search = " ".join(reason.text for reason in china2.audit(design.study, knowledge=knowledge).search)
    assert "not proven" in search

    points = api.frontier(study, knowledge=knowledge)
    assert points
    for point in points:
        wall = china2.predict(
            study.with_heights({each.id: each.heights for each in point.barriers}), knowledge=knowledge
        )
        assert (point.benefited, point.passes) == (wall.counts.benefited, wall.verdict == "recommended")
        assert not point.proven
    assert "your own rules" in str(frontier_table(points, study.units).renderables[-1])


def test_nor_does_a_design_to_goals(own):
    design = china2.design(tiny_site(SEED), aim="goals", goals={None: 5}, knowledge=own(benefit_at(1)))
    assert design.proof.status == "none"


def test_it_is_not_proven_that_no_wall_passes(own):
    design = china2.design(china2.load_example("quarry-road"), time_limit=2, knowledge=own(benefit_at(1)))
    assert (design.verdict, design.proof.status) == ("undecided", "none")
    assert "your own rules" in design.summary


def test_nor_that_no_wall_reaches_a_receptor(own):
    result = china2.predict(china2.load_example("maple-street"))
    farthest = min(result.receptors, key=lambda each: each.build).id
    built_in, ours = (
        api.why(result, farthest, wishes=china2.Wishes(max_height=10), time_limit=1, knowledge=knowledge)[-1].text
        for knowledge in (china2.Knowledge(), own(benefit_at(-1)))
    )
    assert built_in.startswith("No allowed wall benefits")
    assert "I found none" in ours


def test_a_verdict_given_without_a_test_holds_for_every_wall(own):
    points = api.frontier(tiny_site(SEED), knowledge=own(REJECT_ALL))
    assert points
    assert not any(point.passes for point in points)
