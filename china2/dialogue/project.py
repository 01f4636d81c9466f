"""A consultation on a project: choosing the area that a line is about, and the requests that span them all."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from rich.console import RenderableType

from china2 import api
from china2.core.errors import InputError
from china2.dialogue.language.meaning import Understanding
from china2.dialogue.language.understanding import understand
from china2.dialogue.questions.catalog import Term, load_tables
from china2.dialogue.questions.form import querying
from china2.dialogue.questions.terms import Line
from china2.dialogue.replies.completion import context_of
from china2.dialogue.replies.situation import opening, overview
from china2.dialogue.replies.topic_wording import TOPICS, words
from china2.dialogue.session.turn import FollowUp, Heard, Reply, Response, State, Turn
from china2.dialogue.session.workspace import Focus, Session
from china2.dialogue.topics.form import on_a_topic
from china2.report.text.blocks import bullets, heading, text
from china2.study.wishes import storing

Exchange = Callable[[Turn, str], tuple[Reply, State]]
_OF_ONE_AREA = ("receptors", "barriers", "measurements")


@dataclass(frozen=True)
class AreaQuestion(FollowUp):
    """Listens for the area that a waiting line was meant for."""

    line: str

    def hear(self, turn: Turn, line: str, understanding: Understanding) -> Heard | None:
        return None


def across_areas(turn: Turn, line: str, understanding: Understanding) -> Heard | None:
    """The requests that have one answer for a whole project, while no area is chosen."""
    focus, intent = turn.work.focus, understanding.intent
    if focus is None or focus.chosen:
        return None
    if re.search(_settings(turn)["budget"], line.lower()):
        terms = Line.of(turn, line).terms(load_tables(turn.knowledge)["areas"])
        sums = [each.value for each in terms if each.kind == "number"]
        if (
            len(sums) == 1
            and sums[0].measure == "money"
            and not any(each.kind == "field" and "per" in each.value for each in terms)
        ):
            return Heard("design", {"aim": "protect", "method": "exact", "max_cost": sums[0].amount}, _design)
    if not understanding.complete or understanding.caveats:
        return None
    if intent == "design":
        return Heard(intent, understanding.slots, _design)
    if intent == "audit" and not understanding.slots:
        return Heard(intent, {}, _audit)
    if intent in _settings(turn)["overview"] and not understanding.slots:
        return Heard(intent, {}, lambda turn: Response(opening(turn), levels_from=turn.result))
    return None


def _design(turn: Turn) -> Response:
    """Design every area. A sum of money is the budget of the whole, which chooses walls and changes nothing."""
    from china2.report.text.project import project_screen
    from china2.study.wall_limits import Wishes

    work, focus, slots = turn.work, _focus(turn), turn.slots
    whole = work.whole or focus.project
    found = api.design(
        api.as_project(whole),
        aim=slots["aim"],
        method=slots["method"],
        wishes=Wishes(max_height=slots.get("max_height")),
        budget=slots.get("max_cost"),
        scenarios=[focus.scenario],
        **_job(turn),
    )
    if found.budget is not None:
        return Response([*project_screen(found, lambda _: ())[:-1], text(words(turn, "project.budget"), "dim")])
    before, areas, designs = turn.workspace.areas(whole), found.alternatives[0].areas, []
    for area in areas:
        if area.result is not None:
            whole = api.with_area(whole, focus.scenario, area.id, before[focus.scenario, area.id], area.result.study)
            designs.append(replace(area.result, study=storing(area.result.study)))
    made_by = words(turn, "project.designed", scenario=focus.scenario)
    start = Focus(whole, focus.scenario, focus.area, whole, chosen=False, designs=(*designs, *focus.designs))
    designed = replace(work, study=None, design=None, focus=start, made_by=made_by)
    after = turn.on(turn.workspace.focused(designed, focus.scenario, focus.area, chosen=False))
    told = [(f"{each.id}:", each.result.summary if each.result else str(each.error)) for each in areas]
    parts = [text(made_by, "bold"), *overview(after), bullets(told)]
    return Response(parts, state=turn.state.changed_to(after.work), levels_from=after.result)


def _audit(turn: Turn) -> Response:
    from china2.report.text.project import project_screen

    focus = _focus(turn)
    found = api.audit(api.as_project(turn.work.whole or focus.project), scenarios=[focus.scenario], **_job(turn))
    return Response(project_screen(found, lambda _: ())[:-1])


def _job(turn: Turn) -> dict[str, Any]:
    workspace = turn.workspace
    return {"time_limit": workspace.time_limit, "progress": workspace.progress, "knowledge": turn.knowledge}


def _focus(turn: Turn) -> Focus:
    assert turn.work.focus is not None
    return turn.work.focus


def _settings(turn: Turn) -> Any:
    return turn.knowledge.data(TOPICS)["project"]


def routed(turn: Turn, line: str, exchange: Exchange) -> tuple[Reply, State]:
    """The reply to a line, in the area and scenario that it is about."""
    if turn.work.focus is None or turn.state.ended or turn.asking:
        return exchange(turn, line)
    try:
        return _routed(turn, line, exchange)
    except InputError as error:
        return Reply(line, None, {}, (text(str(error), "yellow"),)), turn.state
    except Exception as fault:  # A bug must not lose the user's project.
        said = turn.line("general.fault", "red", fault=f"{type(fault).__name__}: {fault}")
        return Reply(line, None, {}, (said,), fault), turn.state


def _routed(turn: Turn, line: str, exchange: Exchange) -> tuple[Reply, State]:
    focus, settings = _focus(turn), _settings(turn)
    terms = Line.of(turn, line[:2000]).terms(load_tables(turn.knowledge)["receptors"])
    scopes = [each for each in terms if each.kind in ("area", "scenario", "everywhere")]
    if line.strip() in (names := [area for _, area in turn.workspace.areas(focus.project)]) and names:
        scopes = [Term("area", (line.strip(),), line.strip())]
    rest = line
    for each in scopes:
        spelled = r"\W*".join(map(re.escape, each.typed.split()))
        rest = re.sub(
            rf"(?i:\b(?:{settings['before_a_scope']})\s+)*(?<!\w){spelled}(?:'s)?(?!\w),?", " ", rest, count=1
        )
    rest = rest.strip(" ,:")
    going = bool(scopes) and re.fullmatch(settings["going"], rest.lower().strip(" .?!")) is not None
    rest = re.sub(rf"(?i)^(?:{settings['going']})\s+and\s+", "", rest)
    if not going and _spans_areas(turn, line, rest):
        return _in_scope(turn, line, line, exchange)
    scenarios = {name for each in scopes if each.kind == "scenario" for name in each.value}
    scenario = next(iter(scenarios), focus.scenario)
    areas = {name for each in scopes if each.kind == "area" for name in each.value}
    areas |= _owners(turn, scenario, terms)
    if len(areas) > 1 or len(scenarios) > 1:
        raise InputError(words(turn, "project.one_at_a_time"))
    chosen = bool(areas) or (focus.chosen and not any(each.kind == "everywhere" for each in scopes))
    work = turn.workspace.focused(turn.work, scenario, next(iter(areas), focus.area), chosen)
    if areas and not going:
        exchange = partial(_for_one_area, exchange)
    if work is turn.work and not going:
        return _in_scope(turn, line, rest, exchange)
    there, waiting = _moved(turn, work), turn.state.question
    lapsed = [turn.line("suppose.lapsed", "yellow")] * bool(turn.state.supposed and not there.state.supposed)
    if going and not (isinstance(waiting, AreaQuestion) and chosen):
        slots = {"scenario": scenario, "area": _focus(there).area if chosen else None}
        return Reply(line, "choose_area", slots, (*lapsed, *opening(there))), there.state
    reply, state = _in_scope(
        there, line, waiting.line if going and isinstance(waiting, AreaQuestion) else rest, exchange
    )
    key = "project.in_area" if chosen else "project.in_scenario"
    lead = text(words(turn, key, scenario=scenario, area=_focus(there).area), "dim")
    asked_only = state.work is work and state.supposed is None and not (state.question or state.memory.pending)
    if asked_only and not scopes and not any(each.kind == "barrier" for each in terms):
        state, lapsed = replace(state, work=turn.work, supposed=turn.state.supposed), []
    return replace(reply, parts=(lead, *lapsed, *reply.parts)), state


def _for_one_area(exchange: Exchange, turn: Turn, line: str) -> tuple[Reply, State]:
    """A line that names an area or its wall may not set the height limit that all areas share."""
    reply, state = exchange(turn, line)
    old, new = (work.wishes.max_height if work.wishes else None for work in (turn.work, state.work))
    areas = {area for _, area in turn.workspace.areas(_focus(turn).project)}
    if new is None or new == old or len(areas) == 1:
        return reply, state
    walls = (state.work.study or turn.study).proposed
    barrier = next((each.id for each in walls), "WALL")
    raise turn.refusal("limit_of_all", named=_focus(turn).area, barrier=barrier, height=new)


def _moved(turn: Turn, work: Session) -> Turn:
    """A what-if, and whatever "it" meant, belong to the area that is left."""
    same = work.study is turn.work.study
    memory = turn.state.memory if same else replace(turn.state.memory, last_panels=(), last_barrier=None, pending=None)
    left: dict[str, Any] = {} if work is turn.work else {"supposed": None, "hinted": None}
    return replace(turn, state=replace(turn.state, work=work, memory=memory, question=None, **left))


def _owners(turn: Turn, scenario: str, terms: Sequence[Term]) -> set[str]:
    """The areas of the receptors and barriers that a line names."""
    named = {(each.kind, name) for each in terms if each.kind in ("receptor", "barrier") for name in each.value}
    focus = _focus(turn)
    studies = turn.workspace.areas(focus.project) | {(focus.scenario, focus.area): turn.study}
    return {
        area
        for (own, area), study in studies.items()
        if own == scenario
        if named & {*(("receptor", it.id) for it in study.receptors), *(("barrier", it.id) for it in study.proposed)}
    }


def _spans_areas(turn: Turn, line: str, rest: str) -> bool:
    """Whether the line is a query or a topic that finds its own areas."""
    understanding = understand(rest, context_of(turn, rest), turn.knowledge)
    if topic := on_a_topic(turn, line, understanding) or on_a_topic(turn, rest, understanding):
        return topic.intent == "compare_alternatives"
    query = querying(turn, line, understanding)
    return query is not None and query.intent is not None


def _in_scope(turn: Turn, line: str, asked: str, exchange: Exchange) -> tuple[Reply, State]:
    """With no area chosen, a question is answered for each, and a change to only one must say which."""
    reply, state = exchange(turn, asked)
    reply, settings, before = replace(reply, said=line), _settings(turn), turn.state
    areas = [area for scenario, area in turn.workspace.areas(_focus(turn).project) if scenario == _focus(turn).scenario]
    if _focus(turn).chosen or len(areas) == 1 or reply.fault or reply.intent in (None, *settings["of_the_whole"]):
        return reply, state
    understanding = understand(asked, context_of(turn, asked), turn.knowledge)
    if (whole := across_areas(turn, asked, understanding)) and whole.intent == reply.intent:
        return reply, state
    work = state.supposed if state.supposed not in (None, before.supposed) else state.work
    changed = work is not None and work.whole != before.work.whole
    if changed and work and work.focus and (reply.intent in settings["steps"] or not _is_local(before.work, work)):
        offer = [turn.line("suppose.offer", "dim")] * (work is state.supposed)
        return replace(reply, parts=(reply.parts[0], *overview(turn.on(work)), *offer)), state
    if changed and reply.slots.get("request", reply.intent) in settings["every_area"]:
        return _in_every_area(turn, replace(reply, said=line), asked, areas, exchange)
    question = text(words(turn, "project.which_area", areas=", ".join(areas[:-1]), last=areas[-1]), "bold")
    asking = replace(reply, parts=(question,)), replace(before, question=AreaQuestion(asked))
    if changed or state.memory.pending or (state.question and state.question.prompt):
        return asking
    if ("own" in reply.slots and len(state.memory.last_receptors) == 1) or reply.intent in settings["steps"]:
        return reply, state
    if not on_a_topic(turn, asked, understanding) and querying(turn, asked, understanding):
        return reply, state
    parts, said = list[RenderableType](), set[str]()
    for area in areas:
        there = _moved(turn, turn.workspace.focused(turn.work, _focus(turn).scenario, area, chosen=True))
        own, after = exchange(replace(there, state=replace(there.state, told=before.told)), asked)
        if after.work is not there.work or after.supposed:
            return asking
        before = replace(before, told=after.told)
        parts += [heading(f"Area {area}"), *own.parts]
        said.add(own.text)
    return replace(reply, parts=tuple(parts) if len(said) > 1 else own.parts), replace(before, reasons=())


def _in_every_area(
    turn: Turn, reply: Reply, line: str, areas: Sequence[str], exchange: Exchange
) -> tuple[Reply, State]:
    """Make or try one change in each area, as one step."""
    focus, work = _focus(turn), turn.work
    for area in areas:
        _, after = exchange(_moved(turn, turn.workspace.focused(work, focus.scenario, area, chosen=True)), line)
        work = after.supposed if after.supposed and after.supposed is not turn.state.supposed else after.work
    made_by = words(turn, "project.in_every_area", line=line)
    work = replace(turn.workspace.focused(work, focus.scenario, focus.area, chosen=False), made_by=made_by)
    parts = (text(made_by, "bold"), *overview(turn.on(work)))
    if "request" in reply.slots:
        return replace(reply, parts=(*parts, turn.line("suppose.offer", "dim"))), replace(turn.state, supposed=work)
    return replace(reply, parts=parts), turn.state.changed_to(work)


def _is_local(before: Session, after: Session) -> bool:
    """Whether a change is to one area's own receptors, walls or wishes."""
    old, new = before.study, after.study
    return before.wishes != after.wishes or any(getattr(old, key) != getattr(new, key) for key in _OF_ONE_AREA)
