"""Requests that change what is known of the receptors, or the policy that they are judged by."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

from china2.api import Classifier, Place, check_level, load_policy, policy_to_data
from china2.core.phrases import some_names
from china2.dialogue.editing.single_receptor import about_place
from china2.dialogue.editing.study_edits import with_criterion
from china2.dialogue.questions.classification import with_facts
from china2.dialogue.session.turn import Change, Handler, Turn
from china2.site.land_use import category_letter


def use_policy(turn: Turn) -> Change:
    policy, work = load_policy(turn.slots["policy"], knowledge=turn.knowledge), turn.work
    old = turn.policy
    own_figures = work.study is not None and not isinstance(policy_to_data(old, turn.knowledge), str)
    notes = (turn.words("facts.figures_go", policy=old.name),) if own_figures and old != policy else ()
    if work.study is not None:
        work = work.with_study(work.study.replace(policy=policy))
    return Change(replace(work, policy=policy), turn.words("facts.policy", policy=policy.name), notes)


def set_criterion(turn: Turn) -> Change:
    level = turn.slots["level"]
    if about_place(turn):
        return _of_place(turn, "criterion", criterion=level)
    check_level("criterion", level)
    study, category = turn.study, _category_meant(turn)
    old = dict(study.policy.criteria)[category]
    understood = turn.words("facts.criterion_of", category=category, level=level, old=old)
    others = sorted({each.category for each in turn.result.receptors if each.category and each.criterion} - {category})
    notes = (turn.words("facts.other_categories", categories=tuple(others)),) if others else ()
    contrary = turn.against_the_verb([old] if old else [], level)
    return Change(turn.work.with_study(with_criterion(study, category, level)), understood, (*contrary, *notes))


def _category_meant(turn: Turn) -> Any:
    """That of the one receptor just spoken of, or else the one with the most dwellings."""
    judged = [each for each in turn.result.receptors if each.criterion is not None]
    last, spoken_of = turn.state.memory.last, turn.state.memory.last_receptors
    just_named = [each for each in judged if (each.id,) == spoken_of and last and "receptors" in last.slots]
    dwellings: Counter[str | None] = Counter()
    for each in just_named or judged:
        dwellings[each.category] += round(each.dwellings * 100)
    if not dwellings:
        raise turn.refusal("no_criterion")
    return dwellings.most_common(1)[0][0]


def set_existing(turn: Turn) -> Change:
    level = turn.slots["level"]
    check_level("existing level", level)
    if about_place(turn):
        return _of_place(turn, "existing", existing=level)
    return _of_receptors(turn, "existing", existing=float(level))


def set_predicted(turn: Turn) -> Change:
    level = turn.slots["level"]
    check_level("predicted level", level)
    if about_place(turn):
        return _of_place(turn, "build", build=level)
    return _of_receptors(turn, "build", build=float(level))


def set_land_use(turn: Turn) -> Change:
    use = turn.slots["land_use"]
    category = Classifier(turn.policy, turn.knowledge).category_of(use)
    if about_place(turn):
        change = _of_place(turn, "land_use", land_use=use)
    else:
        letter = category_letter(use)
        change = _of_receptors(turn, "land_use", land_use=None if letter else use, category=letter)
    return replace(change, notes=(turn.words("classify.category", category=category), *change.notes))


def set_goal(turn: Turn) -> Change:
    check_level("goal", turn.slots["reduction"])
    if "receptors" not in turn.slots and "all" not in turn.cues:
        impacted = [each.id for each in turn.result.receptors if each.impacted]
        turn = replace(turn, slots={**turn.slots, "receptors": impacted})
    change = _of_receptors(turn, "goal", goal=float(turn.slots["reduction"]))
    return replace(change, notes=(turn.words("facts.goals_next"),))


def _of_place(turn: Turn, key: str, **told: Any) -> Change:
    place = with_facts(turn.work.place or Place(), told)
    notes = (turn.words("facts.remembered"),) if place.build is None else ()
    return Change(replace(turn.work, place=place), turn.words(f"facts.{key}", **turn.slots, at=""), notes)


def _of_receptors(turn: Turn, key: str, **fields: Any) -> Change:
    """Change the named receptors; with none named, all if the line says so, the only one, or the one last spoken of."""
    study, spoken_of = turn.study, turn.state.memory.last_receptors
    everyone = len(study.receptors) == 1 or "all" in turn.cues
    only = [each.id for each in study.receptors] if everyone else spoken_of[: len(spoken_of) == 1]
    named = turn.slots.get("receptors") or only
    if not named:
        raise turn.refusal("which_receptor", example=study.receptors[0].id)
    chosen = set(named)
    receptors = tuple(each.replace(**fields, claims=None) if each.id in chosen else each for each in study.receptors)
    understood = turn.words(f"facts.{key}", **turn.slots, at=turn.words("facts.at", names=some_names(named)))
    return Change(turn.work.with_study(study.replace(receptors=receptors)), understood)


HANDLERS: dict[str, Handler] = {
    "use_policy": use_policy,
    "set_criterion": set_criterion,
    "set_existing": set_existing,
    "set_predicted": set_predicted,
    "set_land_use": set_land_use,
    "set_goal": set_goal,
}
