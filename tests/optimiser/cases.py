"""Small random problems with made-up contributions, drawn to reach every shape of barrier, policy and wish."""

import random
from dataclasses import asdict, dataclass, replace

import numpy as np

from china2.acoustics.contributions import Contributions, Panel
from china2.formats.native.policy_file import load_policy
from china2.optimiser.problem import Problem, ReceptorWeights
from china2.study.model import Ballot, Barrier, Receptor, Study
from china2.study.policy import Allowance, AllowanceStep, CostLimits, ReductionTest, Vote
from china2.study.wall_limits import Wishes
from tests.exhaustive import Home, try_every_wall

TYPICAL = load_policy("typical")
GROUPS = [(), ("impacted",), ("first_row",), ("benefited",), ("benefited", "first_row"), ("impacted", "benefited")]


@dataclass(frozen=True)
class Case:
    study: Study
    table: Contributions
    homes: list
    wishes: Wishes
    overlap: np.ndarray | None = None
    """[receptor]: the share of the first panel's sound that the last panel also stops, when it is built."""

    def problem(self, aim):
        dwellings, *flags = zip(*((home.dwellings, home.impacted, home.first_row) for home in self.homes), strict=True)
        categories = tuple(home.category for home in self.homes)
        standing = ReceptorWeights(np.array(dwellings, dtype=float), *np.array(flags, dtype=bool), categories)
        return Problem.of(self.study, self.table, standing, aim, self.wishes, self.true_energy)

    def true_energy(self, slots):
        energy = self.table.remainder + sum(self.table.energy[:, panel, slot] for panel, slot in enumerate(slots))
        if self.overlap is not None and slots[-1]:
            energy = energy - self.overlap * self.table.energy[:, 0, slots[0]]
        return energy

    def energy_of(self, heights):
        panels = zip(self.table.panels, self.table.heights, strict=True)
        return self.true_energy([own.index(heights[it.barrier][it.number - 1]) if heights else 0 for it, own in panels])

    def tried(self, aim):
        return try_every_wall(self.study, self.homes, self.energy_of, aim, **asdict(self.wishes))

    def under(self, **terms):
        return replace(self, study=self.study.replace(policy=self.study.policy.replace(**terms)))


def straight_barrier(name, lengths, options=(0, 10, 14, 18), max_step=4, **more):
    points = tuple((float(x), 0.0, 0.0) for x in np.cumsum([0, *lengths]))
    return Barrier(id=name, points=points, options=options, max_step=max_step, **more)


def table_of(study, energy, remainder, known=None, floor=None):
    panels = [(barrier, number + 1) for barrier in study.proposed for number in range(barrier.panel_count)]
    return Contributions(
        tuple(receptor.id for receptor in study.receptors),
        tuple(Panel(barrier.id, number) for barrier, number in panels),
        tuple(tuple(sorted({0.0, *barrier.options})) for barrier, _ in panels),
        np.asarray(energy, dtype=float),
        np.asarray(remainder, dtype=float),
        np.ones(len(remainder), dtype=bool) if known is None else known,
        floor,
    )


def by_hand(energy, remainder, *, barrier=None, dwellings=None, goals=None, wishes=None, **terms):
    """A case with given energies, 100 ft panels of 0 or 10 ft, and every receptor an impacted first-row home."""
    count = len(remainder)
    receptors = tuple(Receptor(id=f"R{n + 1}", height=5, goal=goals and goals[n]) for n in range(count))
    barrier = barrier or straight_barrier("W", [100] * np.shape(energy)[1], options=(0, 10))
    study = Study(policy=TYPICAL.replace(**terms), receptors=receptors, barriers=(barrier,))
    homes = [Home(each, True, True) for each in dwellings or [1] * count]
    return Case(study, table_of(study, energy, remainder), homes, wishes or Wishes())


def random_barriers(rng, panels):
    sizes = rng.choice([[panels], [panels], [panels // 2, panels - panels // 2]])
    return tuple(
        straight_barrier(
            f"W{number}",
            [rng.choice([100, 100, round(rng.uniform(60, 140), 1)]) for _ in range(size)],
            options=rng.choice([(0, 10, 14, 18)] * 4 + [(0, 8, 12, 20), (0, 12, 16), (8, 12, 16)]),
            max_step=rng.choice([4, 4, 4, 0, 8]),
            gaps=rng.random() < 0.3,
            kind=rng.choice(["wall", "berm"]),
            on_structure=rng.random() < 0.2,
            unit_cost=rng.choice([None, None, 24.5]),
        )
        for number, size in enumerate(sizes)
    )


def random_test(rng, reductions):
    share = rng.choice([None, 0.25, 0.5, 0.5, 0.6, 0.8])
    count = rng.choice([1, 2, 3]) if share is None or rng.random() < 0.2 else None
    among, strict = rng.choice(GROUPS), rng.random() < 0.4
    return ReductionTest(reduction=rng.choice(reductions), among=among, share=share, count=count, more_than=strict)


def random_limits(rng):
    scale = rng.choice([0.4, 0.7, 1, 2])
    steps = (AllowanceStep(at=68, add=4000), AllowanceStep(at=71, add=9000))
    sliding = (Allowance(by="level", steps=steps), Allowance(by="increase", above=6, per_db=900, max_add=5000))
    limits = [
        {"max_area_per_benefited": 1000 * scale},
        {"max_cost_per_benefited": 30000 * scale, "max_cost_if_homes_predate_road": 36000 * scale},
        {"max_cost_per_benefited": 24000 * scale, "allowances": sliding},
        {"max_cost_per_db_per_benefited": 3500 * scale},
        {"max_cost_per_db_per_benefited": 4000 * scale, "max_area_per_benefited": 1200 * scale},
        {},
    ]
    return CostLimits(unit_cost=30, berm_unit_cost=18, structure_unit_cost=45, **rng.choice(limits))


def random_policy(rng):
    weights = rng.choice([{}, {"owner": 5, "tenant": 1}, {"impacted": 5, "not_impacted": 3}])
    needs = {"in_favour": rng.choice([0.5, 0.75]), "more_than": rng.random() < 0.5, "quorum": rng.choice([None, 0.5])}
    return TYPICAL.replace(
        rounding=rng.choice(["none", "none", "tenth", "whole"]),
        benefit=rng.choice([5, 5, 6]),
        feasibility=tuple(random_test(rng, [5]) for _ in range(rng.choice([1, 1, 2]))),
        design_goal=tuple(random_test(rng, [7, 7, 8]) for _ in range(rng.choice([0, 1, 1, 1, 2]))),
        cost=random_limits(rng),
        max_height=rng.choice([None, None, None, 16]),
        vote=Vote(weights=weights, **needs) if rng.random() < 0.35 else None,
    )


def random_energy(rng, study):
    """Sound that comes mostly through the panels opposite, and that mostly but not always falls with height."""
    rows = [sorted({0, *barrier.options}) for barrier in study.proposed for _ in range(barrier.panel_count)]
    width = max(map(len, rows))
    heights = np.array([row + row[-1:] * (width - len(row)) for row in rows])
    energy, wobble = [], rng.choice([0, 0, 1.5, 4])
    for _ in study.receptors:
        centre, spread = rng.uniform(0, len(rows) - 1), rng.uniform(0.4, 1.5)
        shares = np.exp(-np.abs(np.arange(len(rows)) - centre) / spread * rng.choice([1, 1, 1, 12]))
        noise = np.array([[rng.uniform(-wobble, wobble) for _ in range(25)] for _ in rows])
        loss = heights * rng.uniform(0.5, 0.9) + np.take_along_axis(noise, heights.astype(int), 1) * (heights > 0)
        energy.append(10 ** rng.uniform(6.3, 7.4) * (shares / shares.sum())[:, None] * 10 ** (-loss / 10))
    energy = np.array(energy)
    return energy, energy[:, :, 0].sum(axis=1) * [rng.uniform(0, 0.15) for _ in study.receptors]


def random_case(seed, panels=5, receptors=7, *, overlapping=False):
    rng = random.Random(seed)
    ids = [f"R{number + 1}" for number in range(receptors)]
    goals = [None, None, round(rng.uniform(2, 9), 1)]
    ballots = [
        Ballot(receptor=name, role=role, in_favour=rng.random() < 0.6, count=rng.choice([1, 1, 2]))
        for name in ids
        for role in ("owner", "tenant")
        if rng.random() < 0.4
    ]
    study = Study(
        policy=random_policy(rng),
        receptors=tuple(
            Receptor(id=name, height=5, existing=rng.choice([None, 58, 63]), goal=rng.choice(goals) if place else None)
            for place, name in enumerate(ids)
        ),
        barriers=random_barriers(rng, panels),
        ballots=tuple(ballots),
        homes_predate_road=rng.random() < 0.5,
    )
    energy, remainder = random_energy(rng, study)
    known = np.array([rng.random() < 0.8] + [True] * (receptors - 1))
    energy[~known], remainder[~known] = 0, rng.choice([0, 1e7])
    sizes = rng.choice([[1], [1, 1, 2, 4, 0], [0.5, 1, 2.5], [0.333333, 1.234567, 1]])
    homes = [Home(rng.choice(sizes), rng.random() < 0.7, rng.random() < 0.6) for _ in ids]
    wishes = Wishes(
        rng.choice([None] * 5 + [14]), rng.choice([None] * 5 + [130_000]), (*rng.choice([[]] * 5 + [ids[-1:]]),)
    )
    if not overlapping:
        return Case(study, table_of(study, energy, remainder, known), homes, wishes)
    overlap, floor = np.array([rng.uniform(0, 0.8) for _ in ids]), energy.copy()
    floor[:, 0] *= 1 - overlap[:, None]
    return Case(study, table_of(study, energy, remainder, known, floor), homes, wishes, overlap)


def with_parks_and_floors(case, seed):
    """The case with limits by length, tests on some floors only, and a least height."""
    rng, study = random.Random(seed), case.study

    def on_floors(part):
        return part.replace(floors=rng.choice([(), (), (1,), (1, 2)]))

    rates = {"C": rng.choice([250, 330, 420]), "E": rng.choice([200, 330, 500])}
    cost = study.policy.cost.replace(max_cost_per_benefited=rng.choice([4000, 15000]), max_cost_per_length=rates)
    policy = study.policy.replace(
        feasibility=tuple(map(on_floors, study.policy.feasibility)),
        design_goal=tuple(map(on_floors, study.policy.design_goal)),
        cost=on_floors(cost if rng.random() < 0.8 else study.policy.cost),
        min_height=rng.choice([None, None, 11]),
    )
    receptors = tuple(
        each.replace(floor=rng.choice([None, 1, 1, 2, 3]), frontage=rng.choice([None, 60, 150]))
        for each in study.receptors
    )
    homes = [replace(home, category=rng.choice("BBBCCE")) for home in case.homes]
    return replace(case, study=study.replace(policy=policy, receptors=receptors), homes=homes)
