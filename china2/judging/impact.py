"""Impact classification: runs the category, impact and benefit rules on one receptor."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from pydantic import TypeAdapter, ValidationError

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.judging.findings import reached
from china2.judging.results import ReceptorResult, is_exempt
from china2.site.land_use import category_letter, kinds_of_use, only_an_address
from china2.study.model import Level
from china2.study.policy import NOISE_DIGITS, Policy
from china2_engine import Fact, Question, Trace

_LEVEL: TypeAdapter[float | None] = TypeAdapter(Level | None)


@dataclass(frozen=True)
class Place:
    """The inputs for classifying a receptor. The rules may ask for any that is None."""

    id: str = "this receptor"
    existing: float | None = None
    build: float | None = None
    category: str | None = None
    land_use: str | None = None
    criterion: float | None = None
    """A criterion to use in place of the policy's."""
    interior_reduction: float | None = None
    measurement_site: bool = False
    no_build: float | None = None


class Classifier:
    """Classifies places under one policy."""

    def __init__(self, policy: Policy, knowledge: Knowledge = BUILT_IN) -> None:
        self.policy = policy
        self._knowledge = knowledge
        self._policy_fact = policy_fact(policy)
        self._categories: dict[str, str] = {}
        self._thresholds: dict[float, float] = {}

    def reason(self, place: Place, *, ask: bool = False, unknown: Collection[Question] = ()) -> Trace:
        """Run the rules. With `ask`, the trace stops at the first thing that they need and the place lacks."""
        facts = [self._policy_fact, Fact("to_classify", receptor=place.id), *self._use(place), *self._levels(place)]
        return self._knowledge.reasoner("category", "impact").run(facts, ask_user=ask, unknown=unknown)

    def classify(self, place: Place) -> ReceptorResult:
        """The place's impact, from what is known."""
        return self.result(place, self.reason(place))

    def threshold(self, criterion: float) -> float:
        """The level at which the rules start an impact against this criterion."""
        if criterion not in self._thresholds:
            facts = [self._policy_fact, Fact("threshold_wanted", criterion=criterion)]
            trace = self._knowledge.reasoner("category", "impact").run(facts, ask_user=False)
            found, _ = reached(trace, "impact", "impact_threshold", "threshold of impact")
            self._thresholds[criterion] = found["level"]
        return self._thresholds[criterion]

    def result(self, place: Place, trace: Trace) -> ReceptorResult:
        """What a finished run of the rules concluded, with no wall."""
        classification, category, criterion = (trace.first(k) for k in ("classification", "category", "criterion"))
        existing, build = place.existing, place.build
        return ReceptorResult(
            id=place.id,
            existing=existing,
            no_build=place.no_build,
            build=build,
            with_barrier=None,
            reduction=None,
            impacted=classification["impacted"] if classification else None,
            benefited=False,
            severity=classification["severity"] if classification else None,
            severity_with_barrier=None,
            increase=None if build is None or existing is None else build - existing,
            category=category["category"] if category else None,
            criterion=criterion["level"] if criterion else None,
            dwellings=0.0 if place.measurement_site else 1.0,
            first_row=None,
            goal=None,
            traces=(trace,),
            threshold=self.threshold(criterion["level"]) if criterion else None,
        )

    def behind_wall(self, place: Place, before: ReceptorResult, level: float | None) -> ReceptorResult:
        """The same receptor at `level` behind a wall: its benefit, and its impact classified again."""
        exempt = is_exempt(before)
        if level is None or before.build is None:
            return before.replace(with_barrier=level, benefited=False if exempt else None)
        reduction = before.build - level
        after = before.replace(with_barrier=level, reduction=reduction, severity_with_barrier=before.severity)
        if exempt:
            return after
        figures = {"decibels": self.policy.rounded(reduction), "exact": reduction, "needed": self.policy.benefit}
        fact = Fact("reduction", receptor=place.id, **figures)
        trace = self._knowledge.reasoner("benefit").run([fact], ask_user=False)
        severity = before.severity
        if reduction < 0 or (reduction > 0 and before.impacted):
            classification = self.reason(replace(place, build=level)).first("classification")
            severity = classification["severity"] if classification else None
        benefited = trace.first("benefit", benefited=True) is not None
        return after.replace(benefited=benefited, severity_with_barrier=severity, traces=(*before.traces, trace))

    def category_of(self, land_use: str) -> str:
        """The activity category that words name. Unknown words, or uses of different categories, are an error."""
        if land_use not in self._categories:
            self._categories[land_use] = category_letter(land_use) or self._category_by_rules(land_use)
        return self._categories[land_use]

    def _category_by_rules(self, land_use: str) -> str:
        uses = [Fact("land_use", receptor="", use=use) for use in kinds_of_use(land_use, self._knowledge)]
        trace = self._knowledge.reasoner("category").run([Fact("to_classify", receptor=""), *uses], ask_user=False)
        categories = sorted({fact["category"] for fact in trace.all("category")}) if uses else []
        if len(categories) == 1:
            return str(categories[0])
        cause = f"could be category {' or '.join(categories)}" if categories else "is not a land use that I know"
        remedy = "Give the activity category, A to G, or a plainer use such as homes, school, park, motel or farm."
        raise InputError(f'"{land_use}" {cause}', remedy=remedy)

    def _use(self, place: Place) -> Iterator[Fact]:
        if place.land_use and only_an_address(place.land_use, self._knowledge):
            place = replace(place, land_use=None)
        category = place.category or (self.category_of(place.land_use) if place.land_use else None)
        if place.category or (place.land_use and category_letter(place.land_use)):
            yield Fact("stated_category", receptor=place.id, category=category)
        elif place.land_use:
            yield Fact("land_use", receptor=place.id, use=kinds_of_use(place.land_use, self._knowledge)[0])
        for letter, level in self.policy.criteria.items():
            if category in (None, letter):
                yield Fact("policy_criterion", category=letter, level=level)
        if place.criterion is not None:
            yield Fact("stated_criterion", receptor=place.id, level=place.criterion)
        if place.measurement_site:
            yield Fact("measurement_site", receptor=place.id)

    def _levels(self, place: Place) -> Iterator[Fact]:
        rounded = self.policy.rounded
        if place.existing is not None:
            yield Fact("existing_level", receptor=place.id, level=rounded(place.existing))
        if place.build is not None:
            walls = self.policy.interior_reduction if place.interior_reduction is None else place.interior_reduction
            yield Fact(
                "build_level",
                receptor=place.id,
                level=rounded(place.build),
                increase=None if place.existing is None else rounded(place.build - place.existing),
                indoors=rounded(place.build - walls),
                interior_reduction=walls,
                own_reduction=place.interior_reduction is not None,
            )
        if self.policy.rounding != "none":
            yield from self._rounded_figures(place)

    def _rounded_figures(self, place: Place) -> Iterator[Fact]:
        rise = None if place.build is None or place.existing is None else place.build - place.existing
        levels = ("existing level", place.existing, "dBA"), ("build level", place.build, "dBA")
        for name, exact, unit in (*levels, ("increase", rise, "dB")):
            if exact is not None and (rounded := self.policy.rounded(exact)) != round(exact, NOISE_DIGITS):
                yield Fact("rounded_figure", receptor=place.id, figure=name, exact=exact, rounded=rounded, unit=unit)


def check_level(name: str, level: float | None) -> None:
    """Refuse a figure that cannot be a level, NaN among them. A goal or a reduction may be 0."""
    if level == 0 and name.endswith(("level", "criterion")):
        remedy = "Programs print 0 for a level that was not modeled. Give the level, or leave it out if there is none."
        raise InputError(f"0 cannot be the {name}", remedy=remedy)
    try:
        _LEVEL.validate_python(level)
    except ValidationError:
        raise InputError(f"{level} cannot be the {name}", remedy="Give it in decibels, such as 64.5.") from None


def reduced_by(receptor: ReceptorResult, reduction: float | None, policy: Policy) -> ReceptorResult:
    """The receptor with another reduction, and the benefit that goes with it."""
    counts = not is_exempt(receptor)
    if reduction is None or receptor.build is None:
        return receptor.replace(with_barrier=None, reduction=None, benefited=None if counts else False)
    benefited = counts and policy.benefits(reduction)
    return receptor.replace(with_barrier=receptor.build - reduction, reduction=reduction, benefited=benefited)


def without_wall(receptor: ReceptorResult) -> ReceptorResult:
    """The receptor as it was classified, before any wall."""
    bare = receptor.replace(with_barrier=None, reduction=None, benefited=False, severity_with_barrier=None)
    return bare.replace(traces=receptor.traces[:1])


def impact_margin(home: ReceptorResult, policy: Policy) -> float | None:
    """How far the build level could fall and leave an impact; negative where there is none."""
    compared, outdoors = home.traces[0].first("receptor"), home.traces[0].first("build_level")
    if compared is None or outdoors is None or home.build is None or home.threshold is None:
        return None
    level = home.build - (0 if compared["build"] == outdoors["level"] else outdoors["interior_reduction"])
    margin = level - policy.least_reaching(home.threshold)
    if home.increase is not None:
        margin = max(margin, home.increase - policy.least_reaching(policy.substantial_increase))
    return round(float(margin), NOISE_DIGITS)


def policy_fact(policy: Policy) -> Fact:
    """The policy's single figures, as the rules see them."""
    return Fact(
        "policy",
        name=policy.name,
        approach=policy.approach,
        substantial_increase=policy.substantial_increase,
        severe_above=policy.severity.above_criterion,
        severe_beyond=policy.severity.beyond_increase,
        benefit=policy.benefit,
        unconfirmed=policy.unconfirmed,
    )
