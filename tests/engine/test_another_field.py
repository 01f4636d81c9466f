"""The engine diagnoses bread as readily as anything else, and explains itself."""

import pickle

import pytest

from china2_engine import Fact, Reasoner, check_cases

RYE = Fact("loaf", name="rye", flour=500, water=350, crumb="dense")
SERVICES = {"rising_time": lambda key: {"hours": 60 / key["degrees"]}}


def consult(bakery, hours):
    reasoner = Reasoner(bakery)
    answer = reasoner.run([RYE]).question.answer(hours=hours, degrees=20)
    return reasoner.run([RYE, answer], services=SERVICES)


def test_its_cases_pass(bakery):
    assert [check_cases(bakery, rule) for rule in bakery.rules] == [[]] * 4


def test_nothing_is_asked_when_the_recipe_explains_the_fault(bakery):
    trace = Reasoner(bakery).run([Fact("loaf", name="rye", flour=500, water=250, crumb="dense")])
    assert trace.question is None
    assert trace.all("fault") == (Fact("fault", loaf="rye", cause="too dry"),)


def test_a_question_carries_its_declaration(bakery):
    question = Reasoner(bakery).run([RYE]).question
    assert (question.kind, question.key) == ("kitchen", {"loaf": "rye"})
    assert question.text == "How long did rye rise, and how warm was it?"
    assert (question.default, question.expects) == ({"hours": 2, "degrees": 20}, {"numbers": ["hours", "degrees"]})


def test_why_gives_the_waiting_rule(bakery):
    assert Reasoner(bakery).run([RYE]).why() == [
        "I am trying rule bread.underproofed (Kitchen practice).",
        "I know that:",
        "  there is a loaf with name rye and crumb dense",
        "  nothing shows that rye is too dry",
        "If I find that:",
        "  rye rose for HOURS hours at DEGREES degrees",
        "  dough at DEGREES degrees needs NEEDED hours",
        "  HOURS is less than NEEDED",
        "then I can conclude that:",
        "  rye is underproofed (with short (NEEDED - HOURS))",
    ]
    assert consult(bakery, 1).why() == []


def test_how_goes_down_to_given_asked_and_computed_facts(bakery):
    trace = consult(bakery, 1)
    proof = trace.how(trace.first("fault"))
    assert [premise.origin for premise in proof.premises] == ["given", "asked", "computed"]
    assert proof.lines() == [
        "rye is underproofed",
        "  by rule bread.underproofed (Kitchen practice): It rose for 1 hour and needed 3.",
        "  rye was made with 500 g of flour and 350 g of water (given)",
        "  rye rose for 1 hour at 20 degrees (your answer)",
        "  dough at 20 degrees needs 3 hours (computed)",
        "  nothing shows that rye is too dry",
    ]
    with pytest.raises(ValueError, match="not known"):
        trace.how(Fact("fault", loaf="bun"))


def test_a_firing_records_what_it_used(bakery):
    trace = consult(bakery, 1)
    firing = trace.firing_of(Fact("hydration", loaf="rye", percent=70))
    assert (firing.rule.id, firing.premises) == ("bread.hydration", (RYE,))
    assert firing.bindings == {"loaf": "rye", "flour": 500, "water": 350, "percent": 70}
    assert trace.firing_of(RYE) is None
    assert pickle.loads(pickle.dumps(firing)).because == "The water is 70% of the flour."


def test_why_not_gives_the_failed_premise_with_its_values(bakery):
    failures = consult(bakery, 4).why_not("fault", loaf="rye")
    assert [(failure.rule.id, failure.premise, failure.text) for failure in failures] == [
        ("bread.too-dry", 3, "does not apply, as it is not true that PERCENT (70) is less than 55"),
        ("bread.underproofed", 5, "does not apply, as it is not true that HOURS (4) is less than NEEDED (3)"),
    ]


def test_why_not_follows_a_missing_fact_to_its_cause(bakery):
    trace = Reasoner(bakery).run([Fact("loaf", name="bun", flour=500, crumb="dense")], ask_user=False)
    (failure,) = trace.why_not("fault", loaf="bun", cause="too dry")
    assert failure.lines() == [
        "Rule bread.too-dry does not apply, as nothing shows that bun has a hydration of PERCENT%.",
        "  Rule bread.hydration does not apply, as water is not known where there is a loaf with name bun, flour 500"
        " and crumb dense.",
    ]


def test_why_not_names_the_fact_that_a_not_ran_into(bakery):
    trace = consult(bakery, 1)
    assert [failure.text for failure in trace.why_not("advice")] == ["does not apply, as rye is underproofed"]
    assert trace.why_not("fault") == trace.why_not("weather") == ()


def test_why_not_says_what_was_concluded_instead(bakery):
    (failure,) = consult(bakery, 1).why_not("fault", cause="underproofed", short=9)
    assert failure.premise is None
    assert failure.text.endswith("rye is underproofed (with short 2)")


def test_a_rule_prints_as_english(bakery):
    assert bakery.english(bakery["bread.too-dry"]).splitlines() == [
        "If there is a loaf with name LOAF and crumb dense",
        "  and LOAF has a hydration of PERCENT%",
        "  and PERCENT is less than 55",
        "then LOAF is too dry",
        "because A stiff dough cannot stretch.",
    ]
