"""A place that is known only by what was said of it: its classification, and how a change alters that."""

from __future__ import annotations

from collections.abc import Iterable

from rich.console import RenderableType

from china2.api import Classifier
from china2.dialogue.language.answers import read_number, read_quantities
from china2.dialogue.language.meaning import Understanding
from china2.dialogue.replies import reasons
from china2.dialogue.session.turn import Heard, Response, Turn
from china2.judging.results import ReceptorResult
from china2.report.text.blocks import text
from china2.report.text.result import impact_in_words


class AnotherCriterion:
    """Listens, just after a classification, for a bare level: the 1985 system's last question was the criterion."""

    prompt = ""
    if_dropped = ""

    def why(self, turn: Turn) -> Iterable[RenderableType]:
        return ()

    def hear(self, turn: Turn, line: str, understanding: Understanding) -> Heard | None:
        quantities = read_quantities(line, knowledge=turn.knowledge)
        if len(quantities) != 1 or quantities[0].words or (level := read_level(turn, line)) is None:
            return None
        return Heard("set_criterion", {"level": level}, turn.handler_of("set_criterion"))


def about_place(turn: Turn) -> bool:
    """Whether a request that names no receptor is about the lone place, and not the study."""
    listening = isinstance(turn.state.question, AnotherCriterion)
    return turn.work.study is None or (listening and "receptors" not in turn.slots)


def read_level(turn: Turn, line: str) -> float | None:
    """The one level in a line, if it is in the range in which a bare number is taken for a level."""
    low, high = turn.knowledge.data("language/requests.yaml")["slots"]["level"]["bare"]
    level = read_number(line, measure="level", knowledge=turn.knowledge)
    if level is None or not low <= level <= high:
        return None
    return int(level) if level == int(level) else level


def classified(turn: Turn) -> ReceptorResult | None:
    """The lone place's impact, once its build level is known."""
    place = turn.work.place
    if place is None or place.build is None:
        return None
    return Classifier(turn.policy, turn.knowledge).classify(place)


def place_movement(before: Turn, after: Turn) -> Response:
    """The lone place's impact after a change, and what it was."""
    old, new = classified(before), classified(after)
    if new is None:
        return Response([])
    words = impact_in_words(new)
    if old is not None:
        was = after.words(f"classes.{old.severity}")
        words += " " + after.words("place.same" if old.severity == new.severity else "place.changed", old=was)
    return Response([text(words)], reasons.for_receptors(after, [new]))
