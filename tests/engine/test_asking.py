"""Facts are obtained from the user or a service only when needed, and once."""

import pytest

from china2_engine import Fact, RuleError

AGE = "{fact: age, key: [who], question: 'How old is {who}?'}"
ADULT = "adult: person: {name: $p}, ask: {age: {who: $p, years: $y}}, test: $y >= 18 => adult: {who: $p}"
HALF = "{fact: half, key: [of], service: halve}"
HALVE = "halve: n: {x: $x}, ask: {half: {of: $x, is: $h}} => result: {x: $x, half: $h}"
ANN, BOB = Fact("person", name="Ann"), Fact("person", name="Bob")


def test_questions_come_one_at_a_time_until_answered_or_unknown(reasoner):
    rules = reasoner(AGE, ADULT)
    first = rules.run([ANN, BOB]).question
    second = rules.run([ANN, BOB], unknown=[first]).question
    assert (first.text, second.text) == ("How old is Ann?", "How old is Bob?")
    assert {first} == {rules.run([ANN]).question}
    trace = rules.run([ANN, BOB, second.answer(years=30)], unknown={first})
    assert (trace.question, trace.all("adult")) == (None, (Fact("adult", who="Bob"),))


def test_an_answer_that_does_not_fit_the_pattern_is_not_asked_again(reasoner):
    rules = reasoner(AGE, "baby: person: {name: $p}, ask: {age: {who: $p, years: 0}} => baby: {}")
    assert rules.run([ANN, Fact("age", who="Ann", years=3)]).question is None


def test_nothing_is_asked_that_a_rule_can_conclude(reasoner):
    rules = reasoner(AGE, ADULT + " @ 9", "born: born: {who: $p, in: $y} => age: {who: $p, years: = 2020 - $y}")
    trace = rules.run([ANN, Fact("born", who="Ann", **{"in": 1990})])
    assert trace.question is None
    assert trace.first("adult", who="Ann")


def test_nothing_is_asked_for_a_conclusion_that_stands(reasoner):
    assert reasoner(AGE, ADULT).run([ANN, Fact("adult", who="Ann")]).question is None


@pytest.mark.parametrize("negated", ["age", "adult"])
def test_a_not_waits_for_the_question_and_reacts_to_no_answer(reasoner, negated):
    rules = reasoner(AGE, f"unsure: person: {{name: $p}}, not: {{{negated}: {{who: $p}}}} => unsure: {{}} @ 9", ADULT)
    asking = rules.run([ANN])
    assert asking.firings == ()
    assert rules.run([ANN], unknown=[asking.question]).first("unsure")
    assert rules.run([ANN], ask_user=False).first("unsure")
    assert not rules.run([ANN, asking.question.answer(years=40)]).first("unsure")


def test_a_default_waits_for_the_question_of_the_rule_it_excludes(reasoner):
    rules = reasoner(
        AGE,
        "default: not: {fare: {}}, not: {age: {}} => fare: {price: 2}",
        "asked: not: {fare: {}}, ask: {age: {who: Ann, years: $y}} => fare: {price: $y}",
    )
    assert rules.run([]).question.kind == "age"
    assert rules.run([], ask_user=False).all("fare") == (Fact("fare", price=2),)


@pytest.mark.parametrize(
    ("reply", "halves"), [({"is": 2}, [2]), ([{"is": 2}, {"is": -2}], [2, -2]), (None, []), ([], [])]
)
def test_a_service_is_called_once_for_each_key(reasoner, reply, halves):
    calls = []
    rules = reasoner(HALF, HALVE, HALVE.replace("halve:", "again:").replace("result", "other"))
    trace = rules.run([Fact("n", x=4), Fact("n", x=4, y=1)], services={"halve": lambda key: calls.append(key) or reply})
    assert calls == [{"of": 4}]
    assert [fact["half"] for fact in trace.all("result")] == halves


def test_a_missing_service_is_an_error_and_not_a_silence(reasoner):
    with pytest.raises(RuleError, match=r'service "halve" is not available.*"halves"'):
        reasoner(HALF, HALVE).run([Fact("n", x=4)], services={"halves": dict})


@pytest.mark.parametrize("trouble", [KeyboardInterrupt, OSError])
def test_a_reasoner_outlives_an_exception(reasoner, trouble):
    def fail(_):
        raise trouble

    rules = reasoner(HALF, HALVE)
    with pytest.raises(trouble):
        rules.run([Fact("n", x=4)], services={"halve": fail})
    trace = rules.run([Fact("n", x=6)], services={"halve": lambda _: {"is": 3}})
    assert trace.all("result") == (Fact("result", x=6, half=3),)


def test_a_service_may_run_the_same_reasoner(reasoner):
    rules = reasoner(HALF, HALVE)

    def halve(key):
        if key["of"] == 0:
            return {"is": 0}
        return {"is": 1 + rules.run([Fact("n", x=key["of"] - 2)], services={"halve": halve}).first("result")["half"]}

    assert rules.run([Fact("n", x=10)], services={"halve": halve}).all("result") == (Fact("result", x=10, half=5),)
