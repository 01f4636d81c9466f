"""Facts for the rules of topics `caution`, `policy` and `acoustics`: the limitations of a result.

Similar items are gathered into one fact, so that forty roadways do not give forty findings.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from china2.acoustics.emissions import EmissionSet, load_emission_set
from china2.acoustics.geometry import clusters, crossings, grades, length, pieces_of, within
from china2.acoustics.site_model import SiteModel
from china2.acoustics.spectral import constants as spectral_constants
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import some_names
from china2.core.types import Floats, Indexes
from china2.formats.native.policy_file import FEDERAL_FILE, preset_names
from china2.judging.dwelling_counts import uncounted
from china2.judging.findings import findings_of
from china2.judging.impact import policy_fact
from china2.judging.price_cautions import system_facts
from china2.judging.results import Finding, PolicyTest, ReceptorResult, counted, is_exempt
from china2.site.land_use import only_an_address, plainly_a_use
from china2.site.plan import placed_ears, road_feet
from china2.study.model import Roadway, Study, VehicleClass
from china2.study.policy import Policy
from china2.study.policy_terms import describe_terms
from china2_engine import Fact

Users = dict[VehicleClass, list[Roadway]]
"""For each class that has traffic, the roadways that carry it."""


def cautions(
    study: Study,
    receptors: Sequence[ReceptorResult],
    tests: Sequence[PolicyTest],
    screening: bool,
    knowledge: Knowledge,
) -> tuple[Finding, ...]:
    """The findings that qualify a result."""
    facts = [
        policy_fact(study.policy),
        Fact("levels", screening=screening, model=study.acoustic_model, named=study.model is not None),
        *_receptor_groups(study, receptors, bool(tests), knowledge),
        *_ballots_cast(study, receptors),
        *system_facts(study),
        *_unconfirmed(receptors, tests),
        *(Fact("file_note", text=note) for note in (*study.notes, *study.reading_notes) if note not in study.warnings),
    ]
    if study.policy.file is None and study.policy.name in preset_names(knowledge):
        facts.append(Fact("preset", name=study.policy.name, date=study.policy.date))
    return findings_of(knowledge.reasoner("caution").run(facts, ask_user=False))


def _receptor_groups(
    study: Study, receptors: Sequence[ReceptorResult], judged: bool, knowledge: Knowledge
) -> Iterator[Fact]:
    homes = counted(receptors)
    given = {receptor.id: receptor for receptor in study.receptors}
    counts_rows = judged and study.policy.counts_first_row
    groups = {
        "no_build_level": [home for home in homes if home.build is None],
        "no_dwellings": [each for each in uncounted(study, receptors) if each.impacted],
        "no_reduction": [home for home in homes if home.build is not None and home.benefited is None],
        "mixed_models": [
            home
            for home in homes
            if home.build is not None and given[home.id].build is None and given[home.id].with_barrier is not None
        ],
        "no_existing_level": [home for home in homes if home.traces[0].first("increase_not_tested") is not None],
        "first_row_inferred": [
            home for home in homes if counts_rows and home.first_row and given[home.id].first_row is None
        ],
    }
    ids = {key: [home.id for home in members] for key, members in groups.items() if members}
    for key, names in (ids | _described_groups(study, receptors, knowledge)).items():
        yield Fact("receptor_group", key=key, names=some_names(names), count=len(names), all=len(names) == len(homes))


def _described_groups(study: Study, receptors: Sequence[ReceptorResult], knowledge: Knowledge) -> dict[str, list[str]]:
    """The receptors whose category depends on an uncertain reading of their description."""
    judged, groups = {each.id: each for each in receptors}, defaultdict(list)
    for given in study.receptors:
        if given.category or not given.land_use or given.measurement_site or given.id not in judged:
            continue
        if only_an_address(given.land_use, knowledge):
            groups["address_for_use"].append(given.id)
        elif is_exempt(judged[given.id]) and len(given.land_use) > 1 and not plainly_a_use(given.land_use, knowledge):
            groups["exempt_by_word"].append(given.id)
    return groups


def _ballots_cast(study: Study, receptors: Sequence[ReceptorResult]) -> Iterator[Fact]:
    """For each role, the benefited receptor whose ballots most outnumber its dwellings."""
    voters = {home.id: home.dwellings for home in counted(receptors) if home.benefited}
    cast: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for ballot in study.ballots:
        if ballot.receptor in voters:
            cast[ballot.role][ballot.receptor] += ballot.count
    for role, counts in cast.items():
        _, name = max((count - voters[name], name) for name, count in counts.items())
        yield Fact("ballots_cast", receptor=name, role=role, count=round(counts[name], 6), dwellings=voters[name])


def _unconfirmed(receptors: Sequence[ReceptorResult], tests: Sequence[PolicyTest]) -> Iterator[Fact]:
    resting: dict[str, list[str]] = {}
    for receptor in receptors:
        for fact in receptor.traces[0].all("rests_on"):
            resting.setdefault(fact["what"], []).append(receptor.id)
    for what, names in resting.items():
        yield Fact("unconfirmed_value", what=what, names=some_names(names))
    if doubtful := tuple(dict.fromkeys(test.name.replace("_", " ") for test in tests if test.unconfirmed)):
        yield Fact("unconfirmed_tests", names=doubtful)


def policy_findings(policy: Policy, knowledge: Knowledge = BUILT_IN) -> tuple[Finding, ...]:
    """Where a policy leaves the federal ranges, and what was assumed to complete it."""
    facts = [_terms(policy), *_tests(policy), *_criteria(policy, knowledge), *_assumed(policy)]
    return findings_of(knowledge.reasoner("policy").run(facts))


def _terms(policy: Policy) -> Fact:
    cost = policy.cost
    limits = (cost.max_area_per_benefited, cost.max_cost_per_benefited, cost.max_cost_per_db_per_benefited)
    return Fact(
        "policy_terms",
        name=policy.name,
        approach=policy.approach,
        substantial_increase=policy.substantial_increase,
        benefit=policy.benefit,
        cost_limits=sum(limit is not None for limit in limits),
    )


def _tests(policy: Policy) -> Iterator[Fact]:
    for key, tests in (("feasibility", policy.feasibility), ("design_goal", policy.design_goal)):
        yield Fact("policy_tests", key=key, number=len(tests), highest=max((t.reduction for t in tests), default=0))
        for test in tests:
            if test.share is not None:
                yield Fact("policy_share", key=key, share=test.share, more_than=test.more_than)
    if policy.vote is not None:
        yield Fact("policy_share", key="vote", share=policy.vote.in_favour, more_than=policy.vote.more_than)


def _criteria(policy: Policy, knowledge: Knowledge) -> Iterator[Fact]:
    federal = knowledge.data(FEDERAL_FILE)["criteria"]
    for category, level in policy.criteria.items():
        if category in federal:
            yield Fact("policy_category", category=category, level=level, federal=federal[category])


def _assumed(policy: Policy) -> Iterator[Fact]:
    if policy.assumed:
        terms = (f"{term.label}: {term.words}." for term in describe_terms(policy) if term.is_in(policy.assumed))
        yield Fact("policy_assumed", keys=policy.assumed, terms=" ".join(terms))


def acoustic_facts(study: Study, knowledge: Knowledge = BUILT_IN, model: SiteModel | None = None) -> list[Fact]:
    """The facts about a study's use of our model. There are none where the model gives no level.

    `model` is the study's own, where the caller has it already.
    """
    facts = [Fact("level_calibration", decibels=study.calibration)]
    if not (model or SiteModel(study, knowledge)).screening:
        return facts
    emissions, users = load_emission_set(study.emissions, knowledge), Users()
    for roadway in study.roadways:
        for vehicle in roadway.flows:
            users.setdefault(vehicle, []).append(roadway)
    return [
        *facts,
        Fact("acoustic_model", name=study.acoustic_model),
        *_speeds(study, emissions, users),
        *_curves(emissions, users),
        *_pavements(emissions, users),
        *_climbs(emissions, users, _free_grade(study, emissions, knowledge)),
        *_rows(study, emissions),
        *_site_features(study, emissions, users, knowledge),
        *_receptors(study, knowledge),
    ]


def _speeds(study: Study, emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    groups: dict[tuple[str, str, float, float, float], dict[VehicleClass, list[Roadway]]] = defaultdict(dict)
    for vehicle, roadways in users.items():
        choice = emissions.choice(vehicle)
        if choice.curve.measured is None:
            continue
        low, high = (round(speed * choice.kmh / study.units.kmh, 4) for speed in choice.curve.measured)
        speeds = [round(roadway.traffic[vehicle].speed, 4) for roadway in roadways]
        for end, speed in (("slowest", min(speeds)), ("fastest", max(speeds))):
            where = [roadway for roadway, its in zip(roadways, speeds, strict=True) if its == speed]
            groups[choice.set_name, end, speed, low, high][vehicle] = where
    for (name, end, speed, low, high), group in groups.items():
        yield Fact(
            "emission_speed",
            set=name,
            vehicles=tuple(map(_plural, group)),
            end=end,
            speed=speed,
            low=low,
            high=high,
            unit=study.units.speed,
            roadway=next(iter(group.values()))[0].id,
        )


def _curves(emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    for vehicle in users:
        choice = emissions.choice(vehicle)
        names = {"vehicles": _plural(vehicle), "curve_of": _plural(choice.vehicle)}
        yield Fact("emission_curve", set=emissions.name, **names, from_set=choice.set_name)


def _pavements(emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    first_on: dict[tuple[str, bool], str] = {}
    for vehicle, roadways in users.items():
        for roadway in roadways:
            first_on.setdefault(
                (roadway.pavement, roadway.pavement in emissions.choice(vehicle).curve.pavements), roadway.id
            )
    for (pavement, has_curve), name in first_on.items():
        yield Fact("emission_pavement", set=emissions.name, pavement=pavement, has_curve=has_curve, roadway=name)


def _free_grade(study: Study, emissions: EmissionSet, knowledge: Knowledge) -> float:
    """The climb, in percent, up to which the study's model adds nothing."""
    if study.acoustic_model == "spectral":
        return spectral_constants.load_constants(knowledge).grades.full_throttle_from
    return emissions.constants.grades.free_percent


def _climbs(emissions: EmissionSet, users: Users, free: float) -> Iterator[Fact]:
    """For each roadway with `grade: true` and heavy trucks: its steepest climb, and those off the set's curve."""
    limits = emissions.constants.grades
    graded = {
        roadway.id: (roadway, emissions.choice(vehicle).curve.uphill)
        for vehicle in limits.classes
        for roadway in users.get(vehicle, [])
        if roadway.grade
    }
    for roadway, curve in graded.values():
        slopes = grades(roadway)
        yield Fact("graded_roadway", roadway=roadway.id, climb=max(slopes), descent=-min(slopes), free=free)
        if curve and (outside := [slope for slope in slopes if not curve.covers(slope)]):
            low, high = sorted(curve.grades)
            yield Fact(
                "grade_off_curve", roadway=roadway.id, set=emissions.name, climb=max(outside), low=low, high=high
            )


def _rows(study: Study, emissions: EmissionSet) -> Iterator[Fact]:
    if study.building_rows:
        row, least = min(study.building_rows, key=lambda row: row.cover), emissions.constants.building_rows.least_cover
        yield Fact("sparsest_building_row", row=row.id, cover=row.cover, least=least)


def _site_features(study: Study, emissions: EmissionSet, users: Users, knowledge: Knowledge) -> Iterator[Fact]:
    """What the spectral model must assume of the roadways, and what of the site only it can use."""
    constants, units = spectral_constants.load_constants(knowledge), study.units
    if unsized := [roadway.id for roadway in study.roadways if not roadway.width]:
        width = constants.roadways.default_width / units.metres
        yield Fact("unsized_roadways", names=some_names(unsized), count=len(unsized), width=width, unit=units.length)
    trucked = (each for vehicle in emissions.constants.grades.classes for each in users.get(vehicle, []))
    if climbs := [(max(grades(each)), each.id) for each in trucked if not each.grade]:
        climb, name = max(climbs)
        yield Fact("steepest_ungraded_roadway", roadway=name, climb=climb, free=constants.grades.full_throttle_from)
    features = {
        "ground zones": study.ground_zones,
        "tree zones": study.tree_zones,
        "type of ground, which it takes as " + study.soft_or_hard: study.ground != study.soft_or_hard,
    }
    if present := tuple(name for name, given in features.items() if given):
        yield Fact("spectral_features", features=present)


def _receptors(study: Study, knowledge: Knowledge) -> Iterator[Fact]:
    """The receptors most affected by the model's limits: the farthest, the lowest and the one behind most walls."""
    placed, ears = placed_ears(study)
    feet, units = road_feet(study, knowledge)[placed], study.units
    if np.isnan(feet).any():
        return
    for kind, values in (("farthest_receptor", length(feet - ears)), ("lowest_receptor", (feet - ears)[:, 2])):
        index = values.round(4).argmax()
        value, name = float(values[index]), study.receptors[placed[index]].id
        yield Fact(kind, receptor=name, distance=value, metres=round(value * units.metres, 4), unit=units.length)
    yield Fact("site_edges", terrain_lines=len(study.terrain) + (study.elevations is not None))
    crossed = _walls_crossed(study, ears, feet)
    name = study.receptors[placed[crossed.argmax()]].id
    yield Fact("most_walled_receptor", receptor=name, barriers=int(crossed.max()))


def _walls_crossed(study: Study, ears: Floats, feet: Floats) -> Indexes:
    """How many times the way from each ear to the road crosses a barrier's line. Lines that meet there count once."""
    down = {barrier.id for barrier in study.replaced}
    lines = (barrier.points for barrier in study.barriers if barrier.id not in down)
    crossed, panels = np.zeros(len(ears), dtype=np.intp), pieces_of(lines)
    for group in clusters(ears):
        ends = np.vstack([ears[group, :2], feet[group, :2]])
        out, _ = crossings(ears[group], feet[group], within(ends.min(axis=0), ends.max(axis=0), panels))
        crossed[group] = (np.diff(np.sort(np.where(out < 1, out, 0), axis=1), prepend=0) > 1e-6).sum(axis=1)
    return crossed


def _plural(vehicle: VehicleClass) -> str:
    return vehicle.replace("_", " ") + ("es" if vehicle.endswith("s") else "s")
