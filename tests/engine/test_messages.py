"""The rule language's short forms: messages and look-ups."""

import pytest

from china2_engine import Fact, Reasoner, RuleError

MESSAGE = """
- id: bread.flat
  about: {loaf: {crumb: dense}}
  say: "{name} rose only {rise:g} cm."
  level: warning
  subject: $name
  source: Practice
"""
LOOK_UP = """
- id: bread.cure
  about: {loaf: {crumb: $crumb, rise: $rise}}
  when:
    - let:
        cure:
          look_up: $crumb
          in: {dense: "wait, it's young", open: = $rise * 2, wet: $crumb}
          else: null
  say: "{cure}"
  then:
    - cure: {by: $cure}
  source: Practice
"""


def test_a_message_takes_its_slots_from_its_fact_and_concludes_a_finding(load):
    loaves = [Fact("loaf", name="rye", rise=2, crumb="dense"), Fact("loaf", name="bap", rise=6, crumb="open")]
    (firing,) = Reasoner(load(MESSAGE)).run([*loaves, Fact("loaf", name="unmeasured", crumb="dense")]).firings
    assert firing.because == "rye rose only 2 cm."
    assert firing.conclusions == (Fact("finding", level="warning", subject="rye"),)


@pytest.mark.parametrize(("crumb", "cure"), [("dense", "wait, it's young"), ("open", 6), ("wet", "wet"), ("odd", None)])
def test_a_look_up_gives_the_value_under_a_text(load, crumb, cure):
    trace = Reasoner(load(LOOK_UP)).run([Fact("loaf", crumb=crumb, rise=3)])
    assert trace.all("cure") == (Fact("cure", by=cure),)
    assert not trace.all("finding")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (MESSAGE.replace("say:", "because:"), 4, '"because" is not a known key'),
        (MESSAGE + "  then: [flat: {}]\n", 5, '"level" is not a known key'),
        (LOOK_UP.replace("          else: null\n", ""), 7, '"else" is missing'),
        (LOOK_UP.replace('"wait, it\'s young"', "wait, then bake"), 8, "a value for each text"),
        (LOOK_UP.replace("wet: $crumb", 'wet: "{crumb} dough"'), 8, "a text with slots"),
        (LOOK_UP.replace("look_up: $crumb", "look_up: $crust"), 6, "$crust is used before"),
    ],
)
def test_a_slip_in_a_short_form_is_named_with_its_line(load, text, line, cause):
    with pytest.raises(RuleError) as raised:
        load(text)
    assert raised.value.line == line
    assert cause in raised.value.cause
