"""Several areas' answers to one question, as one reply."""

from __future__ import annotations

from collections.abc import Sequence

from rich.console import RenderableType

from china2.dialogue.replies.project_wording import words
from china2.dialogue.session.spreading import Served
from china2.dialogue.session.turn import UNWRAPPED, Turn
from china2.report.text.blocks import as_plain_text, bullets, heading, text

_LONGEST_BULLET = 400
_SENTENCES_IN_A_BULLET = 2


def plain(part: RenderableType) -> str:
    return as_plain_text(part, width=UNWRAPPED)


def joined_answers(turn: Turn, served: Sequence[Served]) -> list[RenderableType]:
    """What differs, under the name of each area that says it; and, once, what they all say."""
    blocks = [{plain(part): part for part in each.reply.parts} for each in served]
    common = set(blocks[0]).intersection(*blocks)
    groups: dict[tuple[str, tuple[str, ...]], list[int]] = {}
    for index, each in enumerate(served):
        own = tuple(said for said in blocks[index] if said not in common)
        if own:
            groups.setdefault((each.place.scenario, own), []).append(index)
    here = all(each.place.scenario == turn.work.in_project.scenario for each in served)
    rows, long = list[tuple[str, str]](), list[RenderableType]()
    for (scenario, own), members in groups.items():
        areas = tuple(served[index].place.area for index in members)
        label = words(turn, "label" if here else "label_with_scenario", scenario=scenario, areas=areas)
        rows.append((f"{label}:", " ".join(own)))
        long += [heading(label), *(blocks[members[0]][said] for said in own)]
    short = all(len(own) <= _SENTENCES_IN_A_BULLET for _, own in groups)
    short = short and all("\n" not in said and len(said) < _LONGEST_BULLET for _, said in rows)
    shared = [part for said, part in blocks[0].items() if said in common]
    opens = next((index for index, said in enumerate(blocks[0]) if said not in common), len(shared))
    body = [bullets(rows)] * bool(rows) if short else [*long, *[text("")] * bool(shared[opens:])]
    return [*shared[:opens], *body, *shared[opens:]]
