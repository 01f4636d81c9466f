"""The direct answer to what a line asks of a change: the verdict, who gains or loses, the saving, a receptor's level."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from math import fsum

from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.core.phrases import dollars
from china2.dialogue.jobs.words import Said
from china2.dialogue.replies.parts import Part, parts_of
from china2.dialogue.replies.project_diff import level_shift
from china2.dialogue.replies.result_diff import heard, reduction_of, verdict_in_words
from china2.dialogue.session.turn import Turn
from china2.dialogue.session.workspace import Session
from china2.judging.results import ReceptorResult, Result, counted, dwellings

WHAT_IFS = "language/what_ifs.yaml"


@cache
def compiled(pattern: str, knowledge: Knowledge) -> re.Pattern[str]:
    """A pattern of what_ifs.yaml, with its parts filled in."""
    whole = re.sub(r"(?<!\?P)<(\w+)>", lambda name: knowledge.data(WHAT_IFS)["parts"][name[1]], pattern)
    return re.compile(whole.replace("\n", "").replace("'", "['’]?"), re.IGNORECASE)


def words(turn: Turn, key: str, /, **values: object) -> str:
    return Messages(turn.knowledge, WHAT_IFS)(f"say.{key}", **values)


def in_area(turn: Turn, part: Part, said: str) -> str:
    return words(turn, "area", area=part.area, said=said) if part.area else said


def answers(turn: Turn, work: Session, line: str, question: str) -> list[str]:
    """A sentence or two for each thing that `question`, a part of `line`, asks about the change to `work`."""
    data, said = turn.knowledge.data(WHAT_IFS), Said.of(turn, question)
    kinds = [kind for kind, pattern in data["asks"].items() if compiled(pattern, turn.knowledge).search(question)]
    if not (kinds or said.has("$receptor")):
        return []
    areas = said.areas(turn) or Said.of(turn, line).areas(turn)
    was = {each.area: each.result for each in parts_of(turn, [work.focus.scenario] if work.focus else (), ())}
    every = [each for each in parts_of(turn.on(work), areas=()) if each.area in was]
    parts = [each for each in every if each.area in areas] or every
    old, new = [was[each.area] for each in parts], [each.result for each in parts]
    earlier = {each.id: each for result in was.values() for each in result.receptors}
    named = [each for part in every for each in part.result.receptors if each.id in said.ids("receptor")]
    told = [_at(turn, earlier.get(it.id, it), it) for it in named[: data["most_receptors"]] if it.build is not None]
    flipped = [each for each in parts if was[each.area].verdict != each.result.verdict]
    for kind in kinds:
        if kind in ("verdict", "design_goal", "each"):
            told += [in_area(turn, it, each) for it in parts for each in _of_wall(turn, kind, was[it.area], it.result)]
        elif kind == "cost" or not named:
            told += _in_all(turn, kind, old, new)
    told += [in_area(turn, it, each) for it in flipped for each in _of_wall(turn, "verdict", was[it.area], it.result)]
    return list(dict.fromkeys(told))


def _at(turn: Turn, old: ReceptorResult, new: ReceptorResult) -> str:
    def state(name: str) -> str:
        then, now = ("not " * (not getattr(each, name)) + name for each in (old, new))
        return words(turn, "states.same" if then == now else "states.changed", now=now, then=then)

    return words(
        turn,
        "receptor_walled" if new.reduction or old.reduction else "receptor",
        **{"name": new.id, "level": heard(new), "old": heard(old) or heard(new), "build": new.build},
        **{"reduction": reduction_of(turn, new), "was": reduction_of(turn, old)},
        **{"impact": state("impacted"), "benefit": state("benefited")},
    )


def _of_wall(turn: Turn, kind: str, old: Result, new: Result) -> Iterator[str]:
    if kind == "verdict":
        key = "verdict_same" if old.verdict == new.verdict else "verdict"
        failed = [test.message for test in new.tests if test.passed is False and new.counts.impacted]
        verdicts = {"old": turn.words(f"verdicts.{old.verdict}"), "new": verdict_in_words(turn, new)}
        yield " ".join([words(turn, key, **verdicts), *failed])
    elif kind == "each" and new.cost and new.counts.benefited:
        then = old.cost / old.counts.benefited if old.cost and old.counts.benefited else None
        yield words(turn, "each", new=dollars(new.cost / new.counts.benefited), old=dollars(then))
    else:
        yield from (test.message for test in new.tests if test.name == kind)


def _in_all(turn: Turn, kind: str, old: Sequence[Result], new: Sequence[Result]) -> Iterator[str]:
    """Over several areas, a wall counts if it is recommended before or after the change, or if none is."""
    pairs = [pair for pair in zip(old, new, strict=True) if any(it.verdict == "recommended" for it in pair)]
    built = list(zip(*pairs, strict=True)) or [tuple(old), tuple(new)]
    if kind == "cost" and all(it.cost is not None or not it.area for each in built for it in each):
        then, now = (round(fsum(it.cost or 0 for it in each)) for each in built)
        key = "dearer" if now > then else "cheaper" if now < then else "cost_same"
        yield words(turn, key, by=dollars(abs(now - then)), new=dollars(now), old=dollars(then))
    elif kind == "levels":
        shifts = (level_shift(turn, old, new, level) or "0" for level in (lambda it: it.build, heard))
        yield words(turn, kind, **dict(zip(("open", "walled"), shifts, strict=True)))
    elif kind != "cost":
        flag, sides = ("benefited", built) if kind == "benefits" else ("impacted", [tuple(old), tuple(new)])
        before, after = ({r.id: r for it in each for r in counted(it.receptors) if getattr(r, flag)} for each in sides)
        counts = {"old": dwellings(before.values()), "new": dwellings(after.values())}
        if kind == "need":
            yield words(turn, "need" if after else "no_need", count=counts["new"], old=counts["old"])
            return
        moved = {"gained": [it for it in after if it not in before], "lost": [it for it in before if it not in after]}
        who = [words(turn, f"{kind}_{way}", names=", ".join(names)) for way, names in moved.items() if names]
        yield " ".join([words(turn, kind if who or counts["old"] != counts["new"] else f"{kind}_same", **counts), *who])
