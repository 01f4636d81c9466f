"""Seeded studies small enough to try every wall, and the comparison of `china2.design` with doing so."""

import math
import random
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import partial

import pytest

import china2
from china2.acoustics.site_model import SiteModel
from china2.core.units import Units
from china2.designing import design_job
from china2.designing.frontier import cost_frontier
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.study.model import GivenBarrier, GivenContributions, Study
from china2.study.policy import ReductionTest
from tests.exhaustive import Home, best_of, rounded, try_every_wall, undominated, verdict_of, voted_down
from tests.optimiser.cases import random_case, random_policy
from tests.sites import tiny_data

NO_LIMIT = math.inf
design = partial(china2.design, time_limit=NO_LIMIT)
"""With no limit, a busy machine can only make a test slower."""
CRITERIA = {"B": 67, "C": 67, "D": 52 + 20, "E": 72}


def design_on(analysis, **asked):
    return design_job.design(analysis, design_job.Request(**asked), NO_LIMIT)


@dataclass(frozen=True)
class Trial:
    study: Study
    energy_of: Callable
    wishes: china2.Wishes

    @property
    def homes(self):
        """The receptors classified without the rules."""
        policy, homes = self.study.policy, []
        for receptor, energy in zip(self.study.receptors, self.energy_of({}), strict=True):
            build, criterion = 10 * math.log10(energy), CRITERIA.get(receptor.category or "B")
            rise = rounded(build - (receptor.existing or build), policy)
            rises = rise >= policy.substantial_increase - 1e-9
            impacted = bool(criterion) and (rounded(build, policy) >= criterion - policy.approach - 1e-9 or rises)
            homes.append(Home(receptor.dwellings if criterion else 0, impacted, receptor.first_row))
        return homes

    def tried(self, aim):
        study = self.study.replace(policy=self.study.local_policy)
        return try_every_wall(study, self.homes, self.energy_of, aim, **asdict(self.wishes))


def given_trial(seed, panels=5, receptors=7):
    """Made-up contributions. Some leak too much for any wall, and some are scaled to given build levels."""
    rng = random.Random(f"given {seed}")
    cases = (random_case(seed + 10_000 * number, panels, receptors) for number in range(100))
    case = next(case for case in cases if case.table.known.all())
    table = case.table
    remainder = table.remainder + table.energy[:, :, 0].sum(axis=1) * rng.choice([0, 0, 0, 0.15, 0.4])
    places = [
        receptor.replace(
            dwellings=home.dwellings,
            first_row=home.first_row,
            category="B" if receptor.id in case.wishes.must_benefit else rng.choice("BBBBBBCEF"),
            build=rng.choice([None, None, None, 66, round(rng.uniform(62, 74), 1)]),
        )
        for receptor, home in zip(case.study.receptors, case.homes, strict=True)
    ]
    study = case.study.replace(receptors=tuple(places), units=rng.choice([Units.US] * 4 + [Units.METRIC]))
    study = study.replace(policy=study.policy.replace(units=study.units))
    if study.policy.vote is None and seed % 3:  # or the assumed majority leaves too few walls recommended
        study = study.replace(ballots=())
    if seed % 4 < 2:
        study = study.replace(policy=_lenient(rng, study.policy))
    trial = _with_table(study, replace(table, remainder=remainder), case.wishes)
    return _on_thresholds(rng, trial, replace(table, remainder=remainder)) if seed % 2 else trial


def _lenient(rng, policy):
    """A policy with fewer tests, since one drawn wholly at random seldom lets any wall pass."""
    feasibility = (ReductionTest(reduction=rng.choice([3, 5]), among=("impacted",), count=1),)
    return policy.replace(feasibility=feasibility, design_goal=policy.design_goal[: rng.choice([0, 1])])


def _with_table(study, table, wishes):
    barriers, start = {}, 0
    for barrier in study.proposed:
        heights = table.heights[start]
        energy = table.energy[:, start : start + barrier.panel_count, : len(heights)]
        barriers[barrier.id], start = GivenBarrier(heights, energy), start + barrier.panel_count

    def unscaled(heights):
        return table.remainder + _through(table, heights)

    builds = zip(study.receptors, unscaled({}), strict=True)
    scale = [1 if receptor.build is None else 10 ** (receptor.build / 10) / own for receptor, own in builds]
    given = GivenContributions(table.receptors, table.remainder, barriers)
    return Trial(study.replace(contributions=given), lambda heights: unscaled(heights) * scale, wishes)


def _through(table, heights):
    panels = enumerate(zip(table.panels, table.heights, strict=True))
    return sum(
        table.energy[:, place, own.index(heights[panel.barrier][panel.number - 1]) if heights else 0]
        for place, (panel, own) in panels
    )


def _on_thresholds(rng, trial, table):
    """The trial changed so that one good wall sits on its thresholds, or a millionth to either side of them."""
    tried = trial.tried("cheapest")
    if not tried:
        return trial
    wall = best_of(tried, rng.choice(["protect", "cheapest"])) or rng.choice(tried)
    policy, remainder = trial.study.policy, table.remainder.copy()
    half = {"none": 0, "tenth": 0.05, "whole": 0.5}[policy.rounding]
    for place, (bare, behind) in enumerate(zip(_through(table, {}), _through(table, wall.heights), strict=True)):
        edges = [5 - half, policy.benefit - half, 7 - half, 8 - half, trial.study.receptors[place].goal or 0]
        if edge := max((edge for edge in edges if edge < wall.reductions[place]), default=0):
            kept = 10 ** (-(edge + rng.choice([0, 0, 0, 1e-6, -1e-6])) / 10)
            remainder[place] = max((kept * bare - behind) / (1 - kept), 0)
    nudge, cost, wishes = 1 + rng.choice([0, 0, 1e-6, -1e-6]), policy.cost, trial.wishes
    if wall.benefited and wall.area and cost.max_area_per_benefited:
        cost = cost.replace(max_area_per_benefited=wall.area / wall.benefited * nudge)
    elif wall.benefited and wall.area and cost.max_cost_per_benefited and not cost.allowances:
        cost = cost.replace(max_cost_per_benefited=wall.price / wall.benefited * nudge)
    if wishes.max_cost:
        wishes = replace(wishes, max_cost=wall.price * nudge)
    study = trial.study.replace(policy=policy.replace(cost=cost))
    return _with_table(study, replace(table, remainder=remainder), wishes)


def modelled_trial(seed):
    """Our own acoustics, with two barriers that overlap, or one that turns back, so that paths cross two panels."""
    rng = random.Random(f"modelled {seed}")
    data = tiny_data(seed, panels=4, receptors=5, gaps=rng.random() < 0.3, options=(0, 12, 16))
    (line,) = data["barriers"]
    behind = [[x + rng.uniform(-60, 60), 100, z] for x, _, z in line["points"]]
    if seed % 3:
        data["barriers"] = [line, line | {"id": "W2", "points": behind[seed % 2 :][:3]}]
    else:
        line["points"] = [*line["points"], *behind[:2:-1]]
    for receptor in data["receptors"]:
        receptor |= {"goal": rng.choice([None, 4, 6.5]), "build": rng.choice([None, None, 68])}
    study = study_from_data(data).replace(policy=random_policy(rng))
    return Trial(study, SiteModel(study).energy_with, china2.Wishes())


def check_design(trial, aim):
    """Compare the design, its verdict and its proof with every wall. Returns the verdict."""
    tried, study = trial.tried(aim), trial.study
    if not tried or (aim == "goals" and not any(receptor.goal for receptor in study.receptors)):
        return None
    result, best = design(study, aim=aim, wishes=trial.wishes), best_of(tried, aim)
    if aim != "goals":
        impacted = any(home.impacted and home.dwellings for home in trial.homes)
        refused = impacted and best and voted_down(study, trial.homes, _among(tried, result))
        assert result.verdict == ("not_reasonable" if refused else verdict_of(tried) if impacted else "no_impact")
        if not impacted:
            return result.verdict
    assert result.proof.status == ("impossible" if best is None else "optimal")
    found = _among(tried, result)
    assert bool(found.failed) == (best is None)
    if best is not None:
        assert result.proof.gap <= 1e-4
        assert result.cost == pytest.approx(found.price)
        assert result.cost * (1 - result.proof.gap) <= best.price * (1 + 1e-9)
        assert aim != "protect" or result.counts.impacted_benefited == best.impacted_benefited
    return result.verdict


def check_frontier(trial):
    """Compare the frontier, and the marks on it, with every wall."""
    tried = replace(trial, wishes=china2.Wishes(max_height=trial.wishes.max_height)).tried("cheapest")
    points = cost_frontier(Analysis(trial.study), time_limit=NO_LIMIT, wishes=trial.wishes, thorough=True)
    assert [(it.benefited, it.cost) for it in points] == [pytest.approx(it, rel=1e-4) for it in undominated(tried)]
    for point, wall in ((point, _among(tried, point)) for point in points):
        assert point.proven and point.passes == (not wall.failed and not voted_down(trial.study, trial.homes, wall))


def _among(tried, wall):
    heights = {barrier.id: barrier.heights for barrier in wall.barriers}
    return next(each for each in tried if each.heights == heights)
