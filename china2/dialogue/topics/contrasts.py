"""Comparisons: what differs between two receptors, or between a project's alternatives."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import fmean

from china2.core.phrases import in_runs, listed
from china2.dialogue.replies.parts import alternatives, parts_of
from china2.dialogue.replies.result_diff import has_reductions, verdict_in_words
from china2.dialogue.session.turn import Turn
from china2.dialogue.topics import figures
from china2.dialogue.topics.catalog import WORDS, words
from china2.judging.results import Result, counted


def show_reduction_gap(turn: Turn) -> Iterator[str]:
    return _gap(turn, "reduction") if has_reductions(turn.result) else iter([words(turn, "wall.none")])


def show_level_gap(turn: Turn) -> Iterator[str]:
    return _gap(turn, "build")


def _gap(turn: Turn, quantity: str) -> Iterator[str]:
    """Two receptors set side by side: the two named, or else the least of those named against the area's greatest."""
    named = turn.named_receptors
    every = [it for it in turn.result.receptors if getattr(it, quantity) is not None]
    every = sorted((it for it in every if it.dwellings or it in named), key=lambda it: getattr(it, quantity))
    asked = [each for each in every if each in named]
    if len(every) < 2 or (named and not asked):
        return
    less, more = (asked or every)[0], (asked if len(asked) == 2 else every)[-1]
    if less is more:
        yield words(turn, f"gap.{quantity}.most", name=more.id, value=getattr(more, quantity))
        if quantity == "reduction":
            return
        less = every[-2]
    high, low = figures.of_receptor(turn, more), figures.of_receptor(turn, less)
    names = {"more": more.id, "less": less.id}
    causes = [
        words(turn, f"gap.causes.{name}", **names, high=high[name], low=low[name])
        for name, least in turn.knowledge.data(WORDS)["causes"][quantity].items()
        if name in high and name in low
        if (high[name] - low[name]) * (1 if name == "unshielded" else turn.units.metres) / least >= 1
    ]
    told = words(turn, f"gap.{quantity}.told", **names, high=high[quantity], low=low[quantity])
    slight = high[quantity] - low[quantity] < turn.knowledge.data(WORDS)["causes"]["slight"]
    key = "gap.because" if causes else "gap.slight" if slight else "gap.alike"
    yield f"{told} {words(turn, key, causes='; '.join(causes))}"


def show_alternatives(turn: Turn) -> Iterator[str]:
    """What each alternative changes in the inputs, and what follows in this area, against the first."""
    focus, every = turn.work.focus, alternatives(turn)
    if focus is None or len(every) < 2:
        yield words(turn, "alternative.only_one")
        return
    asked = [each for each in every if each in turn.slots.get("scenarios", ())]
    names = asked if len(asked) > 1 else every
    for each in (it for it in focus.project.scenarios if it.id in names):
        inputs = [words(turn, "alternative.traffic", factor=each.traffic_factor)] * (each.traffic_factor != 1)
        inputs += [words(turn, "alternative.own", what=it.replace("_", " ")) for it in each.changes]
        inputs += [words(turn, "alternative.own", what="levels")] * bool(each.levels or each.saved_run)
        inputs += [words(turn, "alternative.acquires", names=each.acquired)] * bool(each.acquired)
        yield from [f"{each.id} {listed(inputs)}."] * bool(inputs)
    parts = [part for name in names for part in parts_of(turn, [name], [focus.area])]
    for other in parts[1:]:
        yield " ".join(_against(turn, parts[0].result, other.result, first=parts[0].scenario, other=other.scenario))


def _against(turn: Turn, base: Result, result: Result, **names: str | None) -> Iterator[str]:
    before = {each.id: each for each in counted(base.receptors)}
    pairs = [(before[each.id], each) for each in counted(result.receptors) if each.id in before]
    rises = {new.id: (old.build, new.build) for old, new in pairs if old.build is not None and new.build is not None}
    for name in [each for each in turn.slots.get("receptors", ()) if each in rises][: figures.TOLD_SINGLY]:
        yield words(turn, "alternative.at", **names, name=name, before=rises[name][0], after=rises[name][1])
    counts = {"before": base.counts.impacted, "after": result.counts.impacted}
    if rises:
        yield words(turn, "alternative.levels", **names, rise=fmean(b - a for a, b in rises.values()), **counts)
    for key, now in (("gained", True), ("lost", False)):
        if changed := in_runs(new.id for old, new in pairs if new.impacted is now and old.impacted is (not now)):
            yield words(turn, f"alternative.{key}", names=listed(changed))
    for name, each in zip(names.values(), (base, result), strict=True):
        wall = {"cost": each.cost, "benefited": each.counts.benefited, "verdict": verdict_in_words(turn, each)}
        key = "wall" if each.area and each.cost else "undesigned" if each.verdict == "undecided" else "verdict"
        yield words(turn, f"alternative.{key}", name=name, **wall)
