"""The interview inside a consultation: starting it, passing it the answers, and carrying on once it has a study."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from rich.console import RenderableType

from china2.api import Classifier, Place, load_policy
from china2.core.errors import InputError
from china2.dialogue.editing.apply_change import made
from china2.dialogue.editing.study_edits import with_criterion
from china2.dialogue.interview.interview import Interview
from china2.dialogue.language.answers import read_aside
from china2.dialogue.language.meaning import Understanding, catalogue
from china2.dialogue.questions.classification import Classifying, give_up
from china2.dialogue.questions.saving import ask_where_to_save
from china2.dialogue.replies import reasons
from china2.dialogue.replies.overview import study_in_words
from china2.dialogue.session.turn import Change, Heard, Response, Turn
from china2.dialogue.session.workspace import Session
from china2.report.text.blocks import bullets, text
from china2.study.model import Study

DESIGN = Understanding("design", {"aim": "protect", "method": "exact"})
NEVER_ANSWERS = ("list", "bye", "restart", "open", "open_example", "save", "list_policies", "show_policy", "interview")
"""Requests that interrupt the interview outright. Any other line is first tried as an answer, since "soft ground"
and "2,400 cars at 60 mph" are requests as well."""
MUCH_LIKE_ANSWERS = (None, "suppose", "set_land_use", "set_existing", "set_predicted", "yes", "no")


@dataclass(frozen=True)
class Interviewing:
    """An interview under way, and the request that waits for its study."""

    interview: Interview
    waiting: Understanding
    if_dropped = None

    @property
    def prompt(self) -> str:
        return self.interview.prompt or ""

    def why(self, turn: Turn) -> Iterable[RenderableType]:
        return map(reasons.indented, self.interview.why)

    def hear(self, turn: Turn, line: str, understanding: Understanding) -> Heard | None:
        intent, aside = understanding.intent, read_aside(line, knowledge=turn.knowledge)
        if not aside and intent == "discard":
            return Heard("discard", {}, give_up)
        if not aside and _is_no_answer(understanding):
            return None
        if intent == "use_policy" and understanding.complete and not aside:
            name = understanding.slots["policy"]
            interview = self.interview.under(load_policy(name, knowledge=turn.knowledge))
            used = turn.words("interview.policy", policy=name)
            return Heard(intent, understanding.slots, lambda turn: self.go_on(turn, interview, used))
        interview, said = self.interview.answer(line, cued_only=intent not in MUCH_LIKE_ANSWERS)
        if said is None and intent not in (None, "yes", "no"):
            return None
        slots = {each.item: each.value for each in interview.told if each not in self.interview.told}
        heard_as = "back" if aside == "back" else None if said is None else "answer"
        reply = turn.words("interview.lost") if said is None else said
        return Heard(heard_as, {} if aside == "back" else slots, lambda turn: self.go_on(turn, interview, reply))

    def go_on(self, turn: Turn, interview: Interview, said: str) -> Response:
        parts: list[RenderableType] = [text(said, "yellow" if interview is self.interview else "")] if said else []
        if interview.prompt is not None:
            return Response(parts, state=replace(turn.state, question=replace(self, interview=interview)))
        response = _carry_on(turn, interview, self.waiting)
        return replace(response, parts=[*parts, *response.parts])


def _is_no_answer(understanding: Understanding) -> bool:
    if understanding.intent is None or not understanding.complete:
        return False
    return understanding.intent in NEVER_ANSWERS or catalogue()[understanding.intent].kind == "field"


def start_interview(turn: Turn, waiting: Understanding = DESIGN) -> Response:
    """Ask for a site, leaving out whatever a classification has learnt already."""
    question = turn.state.question
    if isinstance(question, Interviewing) and waiting is not DESIGN:
        return Response(
            [turn.line("interview.afterwards")], state=replace(turn.state, question=replace(question, waiting=waiting))
        )
    place = question.place if isinstance(question, Classifying) else turn.work.place
    classified = place is not None and place != Place(criterion=place.criterion)
    policy = turn.policy if classified or turn.work.policy else None
    interview = Interview.about(place if classified else None, policy, turn.knowledge)
    parts = [turn.line("interview.opening" if waiting is DESIGN else "interview.needed")]
    parts += [turn.line("interview.carried_over")] if classified else []
    state = replace(turn.state, work=replace(turn.work, place=place), question=Interviewing(interview, waiting))
    return Response(parts, state=state)


def describing_a_site(turn: Turn, line: str, understanding: Understanding) -> Heard | None:
    """With nothing open, "I need a wall for a school" starts the interview, and is its first answer."""
    wanted = next((each for each in understanding.nearly if each.intent == "design"), None)
    if wanted is None or turn.work.study or turn.state.question:
        return None
    opening = start_interview(turn, wanted)
    state = opening.state or turn.state
    if "design" in turn.workspace.barred or not isinstance(question := state.question, Interviewing):
        return None
    interview, said = question.interview.answer(line, cued_only=True, request=wanted.slots)
    if said is None:
        return None

    def serve(turn: Turn) -> Response:
        response = question.go_on(replace(turn, state=state), interview, said)
        return replace(response, parts=[*opening.parts, *response.parts])

    return Heard(wanted.intent, wanted.slots, serve)


def _carry_on(turn: Turn, interview: Interview, waiting: Understanding) -> Response:
    """Open the interview's study, and serve the request that waited for it."""
    before, study = turn.work, interview.study
    if before.place and before.place.criterion is not None:
        category = Classifier(study.policy, turn.knowledge).category_of(before.place.land_use or "homes")
        study = with_criterion(study, category, before.place.criterion)
    wishes = before.wishes if before.study is None else None
    if wishes and wishes.max_height is not None:
        wishes = replace(wishes, max_height=study.units.length_from(wishes.max_height, turn.units))
    work = Session(
        study, before.policy, wishes=wishes, original=study, sketched=True, made_by=turn.words("interview.made_by")
    )
    slots = _in_units(waiting, turn, study)
    turn = replace(turn, state=turn.state.begun_afresh(work), slots=slots)
    opened = turn.line("interview.done", study=study_in_words(turn)), bullets(interview.assumptions), text("")
    try:
        outcome = turn.handler_of(waiting.intent or "")(turn)
        response = made(turn, outcome) if isinstance(outcome, Change) else outcome
    except InputError as error:
        response = Response([text(str(error), "yellow")])
    state = response.state or turn.state
    if waiting.intent == "design":
        state = replace(
            state, question=replace(ask_where_to_save(replace(turn, state=state)), reasons=response.reasons)
        )
    return replace(response, parts=[*opened, *response.parts], state=state)


def _in_units(waiting: Understanding, turn: Turn, study: Study) -> dict[str, object]:
    """The waiting request's slots, with its heights brought into the units that the interview settled on."""
    slots = dict(waiting.slots)
    for name in {"height", "max_height"} & set(slots):
        slots[name] = study.units.length_from(slots[name], turn.units)
    if "heights" in slots:
        slots["heights"] = [study.units.length_from(height, turn.units) for height in slots["heights"]]
    return slots
