"""An interview, as an immutable value. The rules choose each question: it is whatever they need next and lack."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from china2 import api
from china2.api import DEFAULT_POLICY, Place, study_from_data
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.dialogue.interview.answer_reader import (
    ANOTHER_STATE,
    DAILY,
    HOURLY,
    FigureReader,
    InterviewAnswer,
    Phrasebook,
    has_phrase,
    told_in_words,
    units_shown,
    unused_words,
)
from china2.dialogue.interview.study_builder import sketch
from china2.dialogue.language.answers import read_aside, read_choice, read_yes_no
from china2.dialogue.language.meaning import Slots
from china2.judging.wall_cost import lacks_price
from china2.site.land_use import kinds_of_use
from china2.study.model import Study
from china2.study.policy import Policy
from china2.study.starting_limits import with_starting_limits
from china2_engine import Fact, Question, Trace

TOPIC = "interview"


@dataclass(frozen=True, eq=False)
class Interview:
    """Interview state: the answers so far. `earlier` is the state at the previous question, for "back"."""

    knowledge: Knowledge = BUILT_IN
    policy: Policy | None = None
    told: tuple[InterviewAnswer, ...] = ()
    chosen_units: Units | None = None
    unknown: frozenset[Question] = frozenset()
    earlier: Interview | None = None

    @classmethod
    def about(cls, place: Place | None, policy: Policy | None, knowledge: Knowledge) -> Interview:
        """An interview that does not ask again for the policy, or for what a classification has learned."""
        place = place or Place()
        use = next(iter(kinds_of_use(place.land_use or "", knowledge)), place.land_use)
        known: dict[str, float | str | None] = {"existing": place.existing, "build": place.build, "use": use}
        told = tuple(InterviewAnswer(item, value) for item, value in known.items() if value is not None)
        interview = cls(knowledge, told=told)
        return replace(interview.under(policy), earlier=None) if policy else interview

    def under(self, policy: Policy) -> Interview:
        return replace(self._with([InterviewAnswer("state", policy.name)]), policy=policy)

    @property
    def units(self) -> Units:
        return self.chosen_units or Units.US

    @property
    def prompt(self) -> str | None:
        """The next question, with its default; None once the rules need nothing more."""
        if (question := self._trace.question) is None:
            return None
        words = question.text
        if question.kind == "speed" and self.chosen_units is None:
            words += self._book.says("other_units")
        if (default := self._default(question)) is None:
            return words
        period = f" {HOURLY}" if default.fields.get("unit") == HOURLY else ""
        shown = default.value if isinstance(default.value, str) else f"{default.value:,g}{period}"
        return self._book.says("offer", question=words, default=shown)

    @property
    def asked(self) -> str:
        """The item that the question is about."""
        return self._question.kind

    @property
    def why(self) -> tuple[str, ...]:
        """The plain reason for the question, and then the rule that waits for the answer."""
        reason = (self._question.expects or {}).get("why")
        return (*([reason] if reason else []), *self._trace.why()[:1])

    def answer(
        self, line: str, *, cued_only: bool = False, request: Slots | None = None
    ) -> tuple[Interview, str | None]:
        """The interview after a line, and what to say of it: None if the line was no answer at all.

        With `cued_only`, for a line that reads as some request, a number among other words must say what it is.
        If the line opened the interview, `request` has its slots, and a land use needs no figure beside it.
        """
        aside = read_aside(line, knowledge=self.knowledge) if line.strip() else "default"
        if has_phrase(line, "all_defaults", self._book):
            return self._with_all_defaults()
        if has_phrase(line, "supposing", self._book):
            return self, None
        if aside == "back":
            return (self.earlier, "") if self.earlier else (self, self._book.says("first"))
        try:
            heard = None if aside else self._heard(line, cued_only, request)
            if heard is None and (aside or (read_yes_no(line, knowledge=self.knowledge) and len(line.split()) < 4)):
                heard = self._with_default()
            interview, said = heard or (self, None)
            objections = interview._concluding("objection")
        except InputError as error:
            return self, error.cause
        if objections or said is None:
            return self, next(iter(objections), None)
        doubts = (each for each in interview._concluding("doubt") if each not in self._concluding("doubt"))
        return interview, " ".join([said, *doubts])

    @property
    def assumptions(self) -> tuple[str, ...]:
        """The defaults that were taken, and all that the rules supposed without asking."""
        defaults = self._in_words(each for each in self.told if each.assumed)
        return (*[self._book.says("assumed", facts=defaults)] * bool(defaults), *self._concluding("assumption"))

    @property
    def study(self) -> Study:
        """The site, once there are no more questions. Its notes hold the assumptions."""
        return self._drawn(self._trace).replace(
            notes=(self._book.says("note", assumptions=" ".join(self.assumptions)),)
        )

    @property
    def _book(self) -> Phrasebook:
        return Phrasebook(self.knowledge)

    @property
    def _question(self) -> Question:
        return self._trace.question or Question("", {})

    @cached_property
    def _trace(self) -> Trace:
        """Once the site can be drawn, the rules are told what its levels come to, and if its wall has no price."""
        facts = [Fact("in_units", system=self.units.value), *(each.fact(self.units) for each in self.told)]
        facts += [Fact("counted", unit=DAILY)] * any(each.fields.get("unit") == DAILY for each in self.told)
        reasoner = self.knowledge.reasoner(TOPIC)
        trace = reasoner.run(facts, unknown=self.unknown)
        if trace.question or trace.first("objection"):
            return trace
        study = self._drawn(trace)
        impacts = api.prepare(study, knowledge=self.knowledge).impacts
        if all(each.criterion is None for each in impacts):
            return trace
        facts.append(Fact("first_look", impacted=sum(each.dwellings for each in impacts if each.impacted)))
        if lacks_price(study):
            facts.append(Fact("unpriced", unit=self.units.area))
        return reasoner.run(facts, unknown=self.unknown)

    def _drawn(self, trace: Trace) -> Study:
        model = self.knowledge.data("defaults.yaml")["new_model"]
        data = {"name": self._book.says("name"), "model": model, **sketch(trace, self.units)}
        name = trace.all("judged_by")[0]["policy"]
        policy = self.policy if self.policy and self.policy.name == name else name
        study = study_from_data(data, policy=policy, knowledge=self.knowledge)
        return study.replace(
            barriers=tuple(with_starting_limits(it, self.units, self.knowledge) for it in study.barriers)
        )

    def _concluding(self, kind: str) -> tuple[str, ...]:
        firings = self._trace.firings
        return tuple(each.because for each in firings if any(fact.kind == kind for fact in each.conclusions))

    def _heard(self, line: str, cued_only: bool, request: Slots | None) -> tuple[Interview, str] | None:
        book, asked = self._book, self.asked
        named = read_choice(line, book["phrases"]["units"], knowledge=self.knowledge)
        units = Units(named) if named else self.chosen_units or units_shown(line, book)
        period = next((each.fields["unit"] for each in self.told if each.item == "volume"), HOURLY)
        figures = FigureReader(book, asked, units or Units.US, period).read(line, cued_only=cued_only)
        told = [*figures.told, *told_in_words(line, asked, figures.told, book, request is not None)]
        if not told and not named:
            return (self, " ".join(figures.left_out)) if figures.left_out and not cued_only else None
        unplaced = tuple(each for each in figures.unplaced if each not in (request or {}).values())
        said = [*figures.left_out, *[book.says("unplaced", figures=unplaced)] * bool(unplaced)]
        said += unused_words(line, told, book)
        if (another := InterviewAnswer("state", ANOTHER_STATE)) in told:
            told[told.index(another)] = InterviewAnswer("state", DEFAULT_POLICY, assumed=True)
            said.append(book.says("another_state"))
        if units is None and any(each.has_units and each.value for each in told):
            units = Units.US
        after = replace(self._with(told), chosen_units=units)
        noted = after._in_words(each for each in told if not each.assumed)
        noted += (book.says("units", units=after.units.value),) * (after.units != self.units or bool(named))
        return after, " ".join([*[book.says("noted", facts=noted)] * bool(noted), *said])

    def _with(self, told: Sequence[InterviewAnswer]) -> Interview:
        """The interview with new answers, each replacing any earlier answer to the same item."""
        replaced = {name for each in told for name in (each.item, self._book.item(each.item).get("instead_of"))}
        return replace(self, told=(*(each for each in self.told if each.item not in replaced), *told), earlier=self)

    def _default(self, question: Question) -> InterviewAnswer | None:
        value = question.default[self.units.value] if isinstance(question.default, dict) else question.default
        measure, fields = self._book.item(question.kind).get("measure"), (question.expects or {}).get("with", {})
        return (
            None if value is None else InterviewAnswer(question.kind, value, measure, self.units, fields, assumed=True)
        )

    def _with_default(self) -> tuple[Interview, str]:
        if (default := self._default(self._question)) is None:
            return replace(self, unknown=self.unknown | {self._question}, earlier=self), self._book.says("no_default")
        return self._with([default]), self._book.says("taken", facts=self._in_words([default]))

    def _with_all_defaults(self) -> tuple[Interview, str]:
        interview = self
        while interview.prompt is not None:
            interview = interview._with_default()[0]
        objections = interview._concluding("objection")
        return (self, objections[0]) if objections else (interview, "")

    def _in_words(self, told: Iterable[InterviewAnswer]) -> tuple[str, ...]:
        wording = self.knowledge.rules(TOPIC).wording
        return tuple(wording.fact(each.fact(self.units)) for each in told)
