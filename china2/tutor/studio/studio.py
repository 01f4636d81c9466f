"""The design studio: the learner shapes a wall in the consultation's language, against the optimizer's."""

from __future__ import annotations

import re
from collections.abc import Iterable
from random import Random

from china2 import api
from china2.core.errors import InputError
from china2.dialogue.conversation import Conversation
from china2.dialogue.language.meaning import ALL_PANELS, catalogue
from china2.dialogue.session.turn import Reply
from china2.judging.design_results import Design
from china2.report.text.blocks import text
from china2.tutor.lessons.lesson_file import Exercise
from china2.tutor.lessons.question import draws
from china2.tutor.studio import screens as view
from china2.tutor.studio.coach import StudioWall, on_design, on_move
from china2.tutor.task import Parts, Scene, Task, TaskResponse

MOVES = {
    *("raise_panels", "lower_panels", "set_panels", "set_heights", "remove_panels", "extend_wall", "shorten_wall"),
    *("undo", "redo", "restart", "keep"),
}
LOOKS = {
    *("classify", "show_levels", "show_impacted", "show_benefited", "show_profile", "show_heights", "show_plan"),
    *("show_traffic", "show_policy", "show_contributions", "show_cost", "check_feasible", "check_reasonable"),
    *("show_verdict", "compare_designs", "summary", "explain", "explain_impact", "explain_verdict"),
    *("suppose", "discard", "thanks", "hello"),
}
"""The consultation's requests that neither change the site nor ask the optimizer."""
_BARE_HEIGHTS = re.compile(r"[\s\[(]*\d[\d.]*+(?:[\s,]+\d[\d.]*+)++[\s\])]*(?:ft|m)?\s*")


def open_studio(exercise: Exercise, shared: Scene, seed: str) -> Studio:
    """The studio on the learner's own study, if there is one, or else on a site drawn from the seed."""
    setting, wall = shared.setting, exercise.answer.value
    if setting.study is None:
        scene = next(draws(exercise, shared, seed))
        design = wall.value(scene)
        if not (isinstance(design, Design) and design.verdict == "recommended"):
            raise wall.error("This is not a wall that passes.", "Use best_wall, and require it proven.")
        return Studio(exercise, scene, design)
    design = api.design(setting.study, time_limit=setting.time_limit, knowledge=setting.knowledge)
    if design.verdict != "recommended":
        cause, remedy = setting.words("studio.no_wall", summary=design.summary), setting.words("studio.no_wall_remedy")
        raise InputError(cause, file=setting.study.file, remedy=remedy)
    return Studio(exercise, Scene(setting, Random(seed), shared.values), design)


class Studio(Task):
    """A wall that equals the best ends it at once; `done` hands in any other."""

    WHY = "why.comment"

    def __init__(self, exercise: Exercise, scene: Scene, design: Design) -> None:
        super().__init__(setting := scene.setting, exercise.pages(scene))
        self._site = design.study.with_heights({})
        barred = dict.fromkeys(catalogue(setting.knowledge).keys() - MOVES - LOOKS, setting.words("studio.barred"))
        self._talk = Conversation(self._site, setting.knowledge, barred=barred)
        self._prepared = api.prepare(self._site, knowledge=setting.knowledge)
        self._best, self._wall = StudioWall(self._prepared, design), self._present()
        self._within = float(exercise.answer.details["within"].value(scene))
        self._stack = scene.values.get("stack")
        if setting.study is not None:
            self.question = [setting.line("studio.own", name=setting.study.name or setting.words("studio.unnamed"))]
        self.question += view.brief(self._wall.result, self._within, setting)
        self.answer = view.typed(design.study.heights)
        self._lost: Reply | None = None

    @property
    def status(self) -> str:
        return view.standing(self._wall, self._setting)

    def hear(self, line: str) -> TaskResponse | None:
        """Requests separated by semicolons are one move, so that one line can set every barrier."""
        start, made, replies = self._talk.state, [], []
        for request in [part for part in line.split(";") if part.strip()] or [line]:
            work = self._talk.state.work
            bare = _BARE_HEIGHTS.fullmatch(request) and self._talk.state.memory.pending is None
            reply = self._talk.say(f"heights {request.strip(' []()')}" if bare else request)
            if reply.intent not in MOVES | {"suppose"} and (
                facts := view.answer_on_site(request, self._wall.result, self._stack, self._setting)
            ):
                self._talk.state = start
                return TaskResponse(facts)
            if reply.intent not in MOVES | LOOKS or self._site_changed():
                self._talk.state = start
                return self._aside(reply)
            replies.append(reply)
            if self._talk.state.work is not work:
                back = reply.intent in ("undo", "restart")
                made.append(self._setting.words("studio.back") if back else self._talk.state.work.made_by)
        whole = any(map(self._sets_whole_wall, replies))
        if (wall := self._present()).heights == self._wall.heights:
            parts = [part for reply in replies for part in reply.parts]
            if any(self._wall.heights) and any(reply.intent == "explain_verdict" for reply in replies):
                parts.append(view.falling_short(self._wall.result, self._setting))
            return TaskResponse(parts, False if whole else None)
        return self._moved(wall, [text(words, "bold") for words in made if words], whole)

    def look(self, line: str) -> TaskResponse | None:
        """The consultation changes nothing for a question, and "what if" is only a trial."""
        return self.hear(line)

    def _sets_whole_wall(self, reply: Reply) -> bool:
        if reply.intent == "set_panels":
            return reply.slots.get("panels") == ALL_PANELS and "height" in reply.slots
        counts = [barrier.panel_count for barrier in self._site.proposed]
        return reply.intent == "set_heights" and len(reply.slots.get("heights", ())) in counts

    def _aside(self, reply: Reply) -> TaskResponse | None:
        """The reply to a line that the studio answers itself."""
        self._lost = reply
        if reply.intent in (None, "define"):
            return None
        if reply.intent == "explain_benefit":
            return TaskResponse(view.reasons_at(self._wall.result, reply.slots.get("receptors", ())) or self.unread())
        if reply.intent == "extend_wall":
            return TaskResponse([self._setting.line("studio.no_room", "yellow")])
        if reply.intent in ("suggest_change", "advice"):
            return TaskResponse(self.hint())
        return TaskResponse([self._setting.line("studio.barred", "yellow")])

    def _site_changed(self) -> bool:
        works = (self._talk.state.work, self._talk.state.supposed)
        return any(
            work and (work.design or not work.study or work.study.with_heights({}) != self._site) for work in works
        )

    def _moved(self, wall: StudioWall, understood: Parts, whole: bool) -> TaskResponse:
        before, self._wall = self._wall, wall
        self._hinted = min(self._hinted, len(self._hints))
        if on_design(self._wall, self._best, self._within, self._setting)[0]:
            return TaskResponse([*understood, *self._verdict()[1]], True, over=True)
        parts = [*understood, *view.wall_now(self._wall, self._setting)]
        remark = on_move(before, self._wall, self._setting)
        self._remark = remark.reason if remark else None
        if remark is not None:
            parts.append(view.coach_says(remark.reason.text, self._setting))
            if remark.astray and self._wall.appraisal.hints:
                parts.append(view.coach_says(self._wall.appraisal.hints[0].text, self._setting, again=True))
        return TaskResponse(
            parts, False if whole else None, mistake=self._remark if remark and remark.mistake else None
        )

    def hand_in(self) -> TaskResponse:
        """Judge the wall as it stands."""
        if not any(self._wall.heights):
            return TaskResponse([self._setting.line("studio.nothing_yet")])
        matched, parts = self._verdict()
        return TaskResponse(parts, matched, missed=not matched, over=True)

    def _verdict(self) -> tuple[bool, Parts]:
        matched, idea = on_design(self._wall, self._best, self._within, self._setting)
        opening = self._setting.line(*(("studio.matched", "bold green") if matched else ("studio.unmatched", "yellow")))
        parts = [opening, *view.side_by_side(self._wall, self._best, self._setting)]
        return matched, [*parts, *([view.coach_says(idea.reason.text, self._setting)] if idea else []), *self._worked]

    def unread(self) -> Parts:
        first = self._lost.parts[:1] if self._lost and self._lost.intent is None else ()
        return [*first, view.how_to(self._wall.result, self._setting)]

    def hint(self) -> Parts:
        """Hints in order: the lesson's (the first only with no wall), the design rules' advice, then their move."""
        self._hinted = max(self._hinted, any(self._wall.heights) and bool(self._hints)) + 1
        if self._hinted <= len(self._hints):
            return [self._hints[self._hinted - 1]]
        if not self._wall.appraisal.hints:
            self.spoiled = True
            return [self._setting.line("studio.rules_spent", line=self.answer)]
        best = self._wall.appraisal.hints[0]
        if self._hinted == len(self._hints) + 1:
            return [view.coach_says(best.text, self._setting)]
        self.spoiled = True
        line = view.typed(best.heights)
        return [*([text(best.effect)] if best.effect else []), self._setting.line("studio.try", "cyan", line=line)]

    def solution(self) -> Parts:
        if any(self._wall.heights):
            return self._verdict()[1][1:]
        return [*view.side_by_side(None, self._best, self._setting), *self._worked]

    def completions(self, typed: str) -> Iterable[tuple[str, int]]:
        return self._talk.completions(typed)

    def _present(self) -> StudioWall:
        result = self._talk.result
        assert result is not None
        return StudioWall(self._prepared, result)
