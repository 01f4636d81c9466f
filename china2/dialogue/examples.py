"""Example requests, fitted to the open study so that they work as shown."""

from __future__ import annotations

import re

from china2.dialogue.turn import Turn

RECEPTOR = re.compile(r"\bR(\d)\b")


def fitted(turn: Turn, example: str) -> str:
    """The example with one of the study's receptors in place of any that it lacks."""
    if turn.work.study is None:
        return re.sub(rf" at {RECEPTOR.pattern}$", "", example)
    names = [each.id for each in turn.study.receptors if each.id.isprintable()]
    if not names:
        return example
    return RECEPTOR.sub(lambda found: found[0] if found[0] in names else names[int(found[1]) % len(names)], example)
