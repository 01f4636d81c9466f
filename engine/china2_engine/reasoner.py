"""Forward chaining: fire the rules in their order, and ask for a fact only when nothing else can be done."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import takewhile
from typing import Any, TypeAlias

from china2_engine.errors import LanguageError, RuleError, suggestion
from china2_engine.facts import Fact
from china2_engine.rete import Match, Network
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Pattern, Rule
from china2_engine.trace import Firing, Origin, Question, Trace, Waiting

Service: TypeAlias = Callable[[Mapping[str, Any]], Mapping[str, Any] | Sequence[Mapping[str, Any]] | None]
_Request: TypeAlias = tuple[int, int, Pattern, Match]  # the rule's number, the premise's position, and so on

MAX_FIRINGS = 50_000
_ASKS_FOR_IT = -1


class _Plan:
    """Static analysis of a rule base. A set of rules is a bit mask in firing order."""

    def __init__(self, rule_base: RuleBase) -> None:
        self.rule_base = rule_base
        self.rules = sorted(rule_base.rules, key=lambda rule: -rule.priority)
        self.waits = _stratify(self.rules)
        self.needs = [_kinds_needed(rule) for rule in self.rules]
        self.unconditional = sum(1 << number for number, kinds in enumerate(self.needs) if not kinds)
        self.readers: dict[str, int] = {}
        for number, rule in enumerate(self.rules):
            for pattern in rule.patterns:
                self.readers[pattern.kind] = self.readers.get(pattern.kind, 0) | 1 << number


def _kinds_needed(rule: Rule) -> frozenset[str]:
    """The kinds without which the rule can neither fire nor ask, so that its network need not be fed."""
    before_asking = takewhile(lambda pattern: pattern.mode != "ask", rule.patterns)
    return frozenset(pattern.kind for pattern in before_asking if pattern.mode == "match")


def _members(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class Reasoner:
    """Runs a rule base over facts. Build it once: runs share nothing, and may nest or overlap."""

    def __init__(self, rule_base: RuleBase, *, max_firings: int = MAX_FIRINGS) -> None:
        self.rule_base = rule_base
        self._max_firings = max_firings
        self._plan = _Plan(rule_base)
        self._spare_networks: list[dict[int, Network]] = []

    def run(
        self,
        facts: Iterable[Fact],
        *,
        services: Mapping[str, Service] | None = None,
        unknown: Collection[Question] = (),
        ask_user: bool = True,
    ) -> Trace:
        """Draw every conclusion from the facts, or stop at the first question for the user.

        To go on after a question, run again with its answer among the facts, or with the question in `unknown`.
        """
        try:
            networks = self._spare_networks.pop()
        except IndexError:
            networks = {}
        run = _Run(self._plan, networks, services or {}, unknown, ask_user)
        for fact in sorted(facts, key=repr) if isinstance(facts, set | frozenset) else facts:
            run.add(fact, "given")
        trace = run.finish(self._max_firings)
        # After an exception the networks are in an unknown state, so only a finished run hands them back.
        for network in networks.values():
            if network.started:
                network.reset()
        self._spare_networks.append(networks)
        return trace


class _Run:
    """The working memory and agenda of one run."""

    def __init__(
        self,
        plan: _Plan,
        networks: dict[int, Network],
        services: Mapping[str, Service],
        unknown: Collection[Question],
        ask_user: bool,
    ) -> None:
        self._plan = plan
        self._networks = networks
        self._services = services
        self._ask_user = ask_user
        self._facts: list[Fact] = []
        self._numbers: dict[str, list[int]] = {}
        self._origins: dict[Fact, Firing | Origin] = {}
        self._firings: list[Firing] = []
        self._settled = {self._topic(question.kind, question.key) for question in unknown}
        self._stale = plan.unconditional  # rules that have not seen the latest facts
        self._ready = 0  # rules that can fire
        self._asking = 0  # rules that may have reached an ask

    def add(self, fact: Fact, origin: Firing | Origin) -> None:
        if fact in self._origins:
            return
        kind = fact.kind
        self._origins[fact] = origin
        self._numbers.setdefault(kind, []).append(len(self._facts))
        self._facts.append(fact)
        self._stale |= self._plan.readers.get(kind, 0)
        declared = self._plan.rule_base.declarations.get(kind)
        if declared and (declared.question or declared.service):
            self._settled.add(self._topic(kind, fact))

    def finish(self, max_firings: int) -> Trace:
        waiting = None
        while waiting is None and (step := self._next_step()) is not None:
            if not isinstance(step, int):
                waiting = self._obtain(*step)
            elif len(self._firings) < max_firings:
                self._fire(step)
            else:
                raise self._runaway()
        return Trace(self._plan.rule_base, self._facts, self._numbers, self._origins, self._firings, waiting)

    def _topic(self, kind: str, fields: Fact | Mapping[str, Any]) -> tuple[Any, ...]:
        """What identifies a question: its kind and the values of its key."""
        declared = self._plan.rule_base.declarations.get(kind)
        return (kind, *[fields.get(name) for name in declared.key]) if declared else (kind,)

    def _can_fire(self, number: int) -> bool:
        """Whether the rule has a complete match. Its network is brought up to date only now, when it matters."""
        bit = 1 << number
        if self._stale & bit:
            self._stale ^= bit
            if self._numbers.keys() >= self._plan.needs[number]:
                if (network := self._networks.get(number)) is None:
                    network = self._networks[number] = Network(self._plan.rules[number])
                network.update(self._facts, self._numbers)
                self._ready = self._ready | bit if network.complete.matches or network.faults else self._ready & ~bit
                if network.requests:
                    self._asking |= bit
        return self._ready & bit != 0

    def _next_step(self) -> int | _Request | None:
        """The first rule that is free to fire, or else the first request that is free to be made."""
        waits = self._plan.waits
        for number in _members(self._stale | self._ready):
            if self._can_fire(number) and not self._any_waiting(waits[number][-1]):
                return number
        first_request = None
        for number in _members(self._asking):
            if request := self._request_of(number):
                if not self._any_waiting(waits[number][request[1]]):
                    return request
                first_request = first_request or request
        # Three or more rules may wait for each other in a ring; their order then decides.
        if self._ready and (first_request is None or next(_members(self._ready)) <= first_request[0]):
            return next(_members(self._ready))
        return first_request

    def _any_waiting(self, rules: int) -> bool:
        if (unsure := rules & (self._stale | self._ready)) and any(map(self._can_fire, _members(unsure))):
            return True
        return bool(asking := rules & self._asking) and any(self._request_of(number) for number in _members(asking))

    def _request_of(self, number: int) -> _Request | None:
        """The rule's first request that is still worth making. Facts are only added, so the others can be dropped."""
        network = self._networks[number]
        for position, pattern, queue in network.requests:
            askable = self._ask_user or self._plan.rule_base.declarations[pattern.kind].service
            while askable and queue.matches:
                match = queue.first()
                settled = self._topic(pattern.kind, pattern.known(match)) in self._settled
                if not settled and not self._conclusions_stand(network.rule, match):
                    return number, position, pattern, match
                queue.take()
        self._asking &= ~(1 << number)
        return None

    def _conclusions_stand(self, rule: Rule, match: Match) -> bool:
        """Whether all that the rule could conclude is known already, whatever the answer."""
        for conclusion in rule.conclusions:
            for term in conclusion.terms.values():
                if not all(name in match for name in term.variables):
                    return False
        try:
            return all(conclusion.fact(match) in self._origins for conclusion in rule.conclusions)
        except LanguageError:
            return False

    def _obtain(self, number: int, position: int, pattern: Pattern, match: Match) -> Waiting | None:
        """Get a fact from its service, or else say what to ask the user."""
        rule, declared = self._plan.rules[number], self._plan.rule_base.declarations[pattern.kind]
        known = pattern.known(match)
        key = {name: known[name] for name in declared.key}
        if declared.question:
            question = Question(pattern.kind, key, declared.question.value(key), declared.default, declared.expects)
            return Waiting(question, rule, position, match)
        name = str(declared.service)
        if name not in self._services:
            remedy = suggestion(name, self._services, "Ask for this fact only in a topic that is run with its service.")
            raise rule.error(pattern.line, f'The service "{name}" is not available here.', remedy)
        self._settled.add(self._topic(pattern.kind, key))
        reply = self._services[name](dict(key))
        for fields in [reply] if isinstance(reply, Mapping) else reply or ():
            self.add(Fact(pattern.kind, **{**key, **fields, **key}), "computed")
        return None

    def _fire(self, number: int) -> None:
        network = self._networks[number]
        if network.faults:
            raise next(iter(network.faults.values()))
        rule, match = network.rule, network.complete.take()
        if not network.complete.matches:
            self._ready &= ~(1 << number)
        facts = []
        for conclusion in rule.conclusions:
            try:
                facts.append(conclusion.fact(match))
            except LanguageError as error:
                raise rule.error(conclusion.line, error.cause, error.remedy) from None
        firing = Firing(rule, tuple([self._facts[match[mark]] for mark in network.marks]), tuple(facts), match)
        self._firings.append(firing)
        for fact in facts:
            self.add(fact, firing)

    def _runaway(self) -> RuleError:
        fired = [firing.rule for firing in self._firings]
        rule = max(self._plan.rules, key=fired.count)
        cause = f"The run has not ended after {len(fired):,} firings, {fired.count(rule):,} of them of this rule."
        return rule.error(rule.line, cause, "Add a test that stops it from firing on its own conclusions.")


def _stratify(rules: Sequence[Rule]) -> list[list[int]]:
    """For each rule, and each premise position up to its end, the rules that the `not`s before it wait for.

    `rules` are in firing order, and a set of them is a bit mask. A `not` waits for every rule that could lead to the
    fact it negates. Where two rules would wait for each other, one is let go first: see `_goes_first`.
    """
    makers = {pattern: _makers(pattern, rules) for rule in rules for pattern in rule.patterns}
    feeders = [{maker for pattern in rule.patterns for maker in makers[pattern]} for rule in rules]
    upstream = {pattern: _distances(found, feeders) for pattern, found in makers.items() if pattern.mode == "not"}
    nearest: list[dict[int, int]] = [{} for _ in rules]
    for number, rule in enumerate(rules):
        for pattern in rule.patterns:
            for other, distance in upstream.get(pattern, {}).items():
                nearest[number][other] = min(distance, nearest[number].get(other, distance))
    table = []
    for number, rule in enumerate(rules):
        masks = [0]
        for premise in rule.premises:
            others = upstream.get(premise, {}) if isinstance(premise, Pattern) else {}
            masks.append(masks[-1] | sum(1 << other for other in others if _goes_first(other, number, rules, nearest)))
        table.append(masks)
    return table


def _makers(pattern: Pattern, rules: Sequence[Rule]) -> dict[int, int]:
    """The rules that could directly supply a fact for the pattern, by asking for it or by concluding it."""
    found = {}
    for number, rule in enumerate(rules):
        for conclusion in rule.conclusions:
            if conclusion.kind == pattern.kind and conclusion.could_have(pattern.literals):
                found[number] = 0
        for premise in rule.premises:
            if isinstance(premise, Pattern) and premise.mode == "ask" and premise.kind == pattern.kind:
                found[number] = _ASKS_FOR_IT
    return found


def _distances(makers: dict[int, int], feeders: list[set[int]]) -> dict[int, int]:
    """Every rule that leads to one of `makers`, with the number of rules between."""
    distances, frontier, steps = dict(makers), set(makers), 0
    while frontier:
        steps += 1
        frontier = {feeder for number in frontier for feeder in feeders[number]} - distances.keys()
        distances.update(dict.fromkeys(frontier, steps))
    return distances


def _goes_first(other: int, number: int, rules: Sequence[Rule], nearest: list[dict[int, int]]) -> bool:
    """Whether rule `other`, which could lead to what rule `number` negates, goes before it.

    It does, unless the reverse holds too. Then the first is the one that asks for the fact the other negates, or else
    has the higher priority, or else leads to that fact more directly, or else comes earlier.
    """
    if other not in nearest[number] or number not in nearest[other]:
        return True

    def rank(first: int, second: int) -> tuple[bool, float, int, int]:
        distance = nearest[second][first]
        return distance != _ASKS_FOR_IT, -rules[first].priority, distance, first

    return rank(other, number) < rank(number, other)
