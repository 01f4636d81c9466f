"""Requests to see the levels, the impacts and the benefits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rich.console import RenderableType

from china2 import api
from china2.api import Place
from china2.core.phrases import some_names
from china2.dialogue.editing.single_receptor import about_place
from china2.dialogue.language.meaning import Understanding
from china2.dialogue.questions.classification import classify_place, facts_in, with_facts
from china2.dialogue.replies import reasons
from china2.dialogue.replies.result_diff import has_reductions, heard, reduction_of
from china2.dialogue.session.turn import Handler, Response, Turn
from china2.judging.results import ReceptorResult
from china2.report.text.blocks import text
from china2.report.text.result import impact_in_words, receptor_table, that_matter
from china2.site.land_use import kinds_of_use

INDOORS = "D"


def classify(turn: Turn) -> Response:
    told = facts_in(Understanding("classify", {key: value for key, value in turn.slots.items() if key != "receptors"}))
    if "receptors" in turn.slots:
        return _classify_as_if(turn, told) if told else _classes(turn, turn.named_receptors)
    if about_place(turn) or "build" in told:
        return classify_place(turn, with_facts(turn.work.place or Place(), told))
    if told.keys() == {"land_use"} and (alike := _with_use(turn, str(told["land_use"]))):
        return _classes(turn, alike)
    spoken_of = turn.state.memory.last_receptors
    turn = replace(
        turn, slots={"receptors": spoken_of if len(spoken_of) == 1 else [r.id for r in turn.study.receptors]}
    )
    return _classify_as_if(turn, told) if told else _classes(turn, turn.named_receptors)


def _with_use(turn: Turn, use: str) -> list[ReceptorResult]:
    """The receptors that "the playground" or "the homes" means: by their land use or id, or else by their category."""
    if same := [each for each in turn.result.receptors if each.id.casefold() == use.casefold()]:
        return same
    kinds, pairs = set(kinds_of_use(use, turn.knowledge)), zip(turn.study.receptors, turn.result.receptors, strict=True)
    named = [judged for each, judged in pairs if kinds & set(kinds_of_use(each.land_use or each.id, turn.knowledge))]
    category = api.Classifier(turn.study.local_policy, turn.knowledge).category_of(use)
    return named or [each for each in turn.result.receptors if each.category == category]


def _classify_as_if(turn: Turn, told: dict[str, object]) -> Response:
    """Classify receptors with some other figures, leaving the study alone."""
    prepared, named = turn.prepared, set(turn.slots["receptors"])
    pairs = (pair for pair in zip(prepared.places, prepared.impacts, strict=True) if pair[0].id in named)
    classify = api.Classifier(turn.study.local_policy, turn.knowledge).classify
    response = _classes(
        turn, [replace(classify(with_facts(place, told)), dwellings=now.dwellings) for place, now in pairs]
    )
    return replace(response, parts=[turn.line("assess.as_if"), *response.parts])


def _classes(turn: Turn, receptors: Sequence[ReceptorResult]) -> Response:
    if len(receptors) > turn.setting("receptors_explained"):
        return _listed(turn, receptors, turn.line("assess.impacts", **_counts(turn, receptors)))
    parts = [text(f"{impact_in_words(each)} {levels_in_words(turn, each)}".strip()) for each in receptors]
    return _about(turn, receptors, parts)


def levels_in_words(turn: Turn, receptor: ReceptorResult) -> str:
    """A receptor's build level, and what the wall makes of it."""
    if receptor.build is None:
        return ""
    key = "assess.against_indoors" if receptor.category == INDOORS else "assess.against"
    against = "" if receptor.criterion is None else turn.words(key, criterion=receptor.criterion)
    sentence = turn.words("assess.build", level=receptor.build, against=against)
    if not receptor.reduction:
        return sentence
    left = turn.words(f"classes.{receptor.severity_with_barrier or 'none'}")
    figures = {"level": receptor.with_barrier, "reduction": reduction_of(turn, receptor), "class": left}
    return f"{sentence} {turn.words('assess.with_wall', **figures)}"


def show_levels(turn: Turn) -> Response:
    if turn.work.study is None and turn.work.place is not None:
        return classify_place(turn, turn.work.place)
    receptors = turn.named_receptors or turn.result.receptors
    if "loudness" in turn.slots and (known := [each for each in receptors if heard(each) is not None]):
        found = (max if turn.slots["loudness"] == "loudest" else min)(known, key=lambda each: heard(each) or 0)
        lead = turn.line("assess.extreme_level", "bold", receptor=found.id, level=heard(found), **turn.slots)
        return _about(turn, [found], [lead, text(levels_in_words(turn, found))])
    return _listed(turn, receptors, turn.line("assess.levels"))


def show_impacted(turn: Turn) -> Response:
    everyone = turn.result.receptors
    impacted = [each for each in everyone if each.impacted]
    if not impacted:
        return replace(_about(turn, everyone, [text(turn.result.summary)]), receptors=())
    return replace(_listed(turn, impacted, turn.line("assess.impacts", **_counts(turn, everyone))), advise=True)


def show_benefited(turn: Turn) -> Response:
    result = turn.result
    if not has_reductions(result):
        raise turn.refusal("no_wall")
    benefited, counts = [each for each in result.receptors if each.benefited], result.counts
    if not benefited:
        nobody = turn.line("assess.nobody_benefited", needed=turn.policy.benefit)
        return replace(_about(turn, result.receptors, [nobody]), receptors=())
    lead = turn.line("assess.benefits", benefited=counts.benefited, both=counts.impacted_benefited, of=counts.impacted)
    return _listed(turn, benefited, lead)


def show_unimpacted(turn: Turn) -> Response:
    return _without(turn, "impacted")


def show_unbenefited(turn: Turn) -> Response:
    if not has_reductions(turn.result):
        raise turn.refusal("no_wall")
    return _without(turn, "benefited")


def _without(turn: Turn, quality: str) -> Response:
    """The receptors known not to have a quality. Any of which that cannot be told are counted apart."""
    everyone = turn.result.receptors
    found = [each for each in everyone if getattr(each, quality) is False]
    untold = sum(getattr(each, quality) is None for each in everyone)
    lead = turn.words("assess.without", quality=quality, count=len(found), of=len(everyone))
    if quality == "benefited" and (missed := [each.id for each in found if each.impacted]):
        lead += " " + turn.words("assess.missed", names=some_names(missed))
    if untold:
        lead += " " + turn.words("assess.untold", count=untold)
    if not found:
        return replace(_about(turn, everyone, [text(lead)]), receptors=())
    return _listed(turn, found, text(f"{lead} {turn.words('assess.levels')}"))


def _counts(turn: Turn, receptors: Sequence[ReceptorResult]) -> dict[str, float]:
    impacted = [each for each in receptors if each.impacted]
    return {"dwellings": sum(each.dwellings for each in impacted), "count": len(impacted), "of": len(receptors)}


def _listed(turn: Turn, receptors: Sequence[ReceptorResult], lead: RenderableType) -> Response:
    shown = that_matter(receptors, most=int(turn.setting("receptors_listed")))
    more = [turn.line("assess.more", "dim", count=len(shown), of=len(receptors))] * (len(shown) < len(receptors))
    return _about(turn, receptors, [lead, receptor_table(shown), *more])


def _about(turn: Turn, receptors: Sequence[ReceptorResult], parts: Sequence[RenderableType]) -> Response:
    names = tuple(each.id for each in receptors)
    return Response(parts, reasons.for_receptors(turn, receptors), levels_from=turn.result, receptors=names)


HANDLERS: dict[str, Handler] = {
    "classify": classify,
    "show_levels": show_levels,
    "show_impacted": show_impacted,
    "show_benefited": show_benefited,
    "show_unimpacted": show_unimpacted,
    "show_unbenefited": show_unbenefited,
}
