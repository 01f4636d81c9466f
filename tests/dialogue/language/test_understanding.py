"""What requests mean, with the slots written out in full."""

import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.understanding import understand

TRUCKS = {"request": "change_volume", "vehicle": "heavy_truck"}


def said(context, *lines):
    for line in lines:
        understanding = understand(line, context)
        context = context.after(understanding)
    return understanding


def meant(context, *lines):
    understanding = said(context, *lines)
    assert understanding.complete, understanding
    return understanding.intent, understanding.slots


@pytest.mark.parametrize(
    ("line", "intent", "slots"),
    [
        ("classify the impact at this receptor", "classify", {}),
        ("classify 61 and 64 at a motel", "classify", {"existing": 61, "predicted": 64, "land_use": "motel"}),
        ("rate future 64, existing 61, criterion 55", "classify", {"existing": 61, "predicted": 64, "criterion": 55}),
        ("levels at R3 to R5 and r9", "show_levels", {"receptors": ["R3", "R4", "R5", "R9"]}),
        ("R2 is category C", "set_land_use", {"land_use": "C", "receptors": ["R2"]}),
        ("design the cheapest wall under 16 ft", "design", {"aim": "cheapest", "method": "exact", "max_height": 16}),
        ("design a barrier by the rules", "design", {"aim": "protect", "method": "rules"}),
        ("raise panel 4 by a foot and a half", "raise_panels", {"panels": [4], "by": 1.5}),
        ("raise panels 3 to 6 by 1½ ft", "raise_panels", {"panels": [3, 4, 5, 6], "by": 1.5}),
        ("raise panel 4 by 2 ft to help R2", "raise_panels", {"panels": [4], "by": 2}),
        ("raise panel 5, sorry, panel 4 by 2 ft", "raise_panels", {"panels": [4], "by": 2}),
        ("panel 3 is fine, raise panel 4 by 2 ft", "raise_panels", {"panels": [4], "by": 2}),
        ("raise panel 4 by 2 ft, panel 5 too", "raise_panels", {"panels": [4, 5], "by": 2}),
        ("put 2 ft on panel 4", "raise_panels", {"panels": [4], "by": 2}),
        ("put 14 ft on panel 4", "set_panels", {"panels": [4], "height": 14}),
        ("lower panel 4 by 50 ft", "lower_panels", {"panels": [4], "by": 50}),
        ("change from concrete to wood", "set_material", {"material": "wood"}),
        ("replace the berm with a wall", "set_kind", {"kind": "wall"}),
        ("switch from Kentucky to Florida", "use_policy", {"policy": "florida"}),
        ("I prefer a wall to a berm", "set_kind", {"kind": "wall"}),
        ("R5 and R6 are loud, make sure they benefit", "require_benefit", {"receptors": ["R5", "R6"]}),
        ("raise panel 4 from 12 to 14 ft", "set_panels", {"panels": [4], "height": 14}),
        ("set panel 3 to 6", "set_panels", {"panels": [3], "height": 6}),
        ("set panels 1, 3-4 and 9 to 12' 6\"", "set_panels", {"panels": [1, 3, 4, 9], "height": 12.5}),
        ("lower the last two panels 6 in", "lower_panels", {"panels": [11, 12], "by": 0.5}),
        ("four concrete panels of 10 ft", "set_heights", {"heights": [10] * 4, "material": "concrete"}),
        ("extend both ends by 2 panels", "extend_wall", {"end": "both", "count": 2}),
        ("keep it under 16", "limit_height", {"height": 16}),
        ("keep it under 450000", "limit_cost", {"cost": 450_000}),
        ("the budget is 1.2m", "limit_cost", {"cost": 1_200_000}),
        ("spend no more than one and a half million", "limit_cost", {"cost": 1_500_000}),
        ("cap it at two hundred and fifty thousand dollars", "limit_cost", {"cost": 250_000}),
        ("what if heavy trucks increase 20%", "suppose", {**TRUCKS, "change": {"factor": 1.2}}),
        ("what if trucks fall by 50 an hour", "suppose", {**TRUCKS, "change": {"by": -50}}),
        ("what if EB has 300 trucks", "suppose", {**TRUCKS, "roadway": "EB", "change": {"to": 300}}),
        ("what if there were no trucks", "suppose", {**TRUCKS, "change": {"factor": 0}}),
        ("what if the speed is 55", "suppose", {"request": "change_speed", "change": {"to": 55}}),
        ("what if I raise panel 4 by 2 ft", "suppose", {"request": "raise_panels", "panels": [4], "by": 2}),
        ("what if we use the Florida policy", "suppose", {"request": "use_policy", "policy": "florida"}),
        ("use south carolina", "use_policy", {"policy": "south-carolina"}),
        ("use the policy in Ours.yaml", "use_policy", {"policy": "Ours.yaml"}),
        ("what is a berm", "define", {"term": "berm"}),
        ("what is the cost", "show_cost", {}),
        ("load the maple street example", "open_example", {"example": "maple-street"}),
    ],
)
def test_slots_are_canonical(line, intent, slots, context):
    assert meant(context, line) == (intent, slots)


@pytest.mark.parametrize(
    ("line", "file"),
    [
        ("open Maple Street.YAML", "Maple Street.YAML"),
        ('open "don\'t raise panle 4.yaml"', "don't raise panle 4.yaml"),
        ("please load ../sites/I-16_v2.yaml.", "../sites/I-16_v2.yaml"),
        (r"open C:\My Work\new site.yaml", r"C:\My Work\new site.yaml"),
        ("save it as /tmp/a b/Übung 2.yaml", "/tmp/a b/Übung 2.yaml"),
        ("save as Option2", "Option2"),
        ("open R3.yaml", "R3.yaml"),
        ("check the model against mesured.csv", "mesured.csv"),
    ],
)
def test_file_names_are_kept_as_typed(line, file, context):
    assert meant(context, line)[1] == {"file": file}
    assert understand(line, context).corrections == ()


def test_amounts_arrive_in_the_units_of_the_study(context):
    metric = replace(context, units=Units.METRIC)
    assert meant(metric, "raise panel 4 by 2 ft")[1]["by"] == 0.6096
    assert meant(metric, "raise panel 4 by half a metre")[1]["by"] == 0.5
    assert meant(metric, "raise panel 4 by 60 cm") == meant(metric, "raise panel 4 by 0,6")
    assert meant(metric, "keep it under 4,5 m")[1]["height"] == 4.5
    assert meant(metric, "what if the speed is 50 mph")[1]["change"] == {"to": 80.4672}
    assert meant(metric, "it costs $30 per square foot")[1]["unit_cost"] == pytest.approx(322.917, abs=0.001)
    assert meant(context, "heights 3, 3 and 6 m")[1]["heights"] == pytest.approx([9.84252, 9.84252, 19.68504])


def test_ids_are_given_as_the_study_spells_them():
    context = Context(receptors=("61", "64", "111", "NSA 2-07", "Oak School", "7b"), barriers={"Wall": 8})
    assert meant(context, "why is 111 not benefited") == ("explain_benefit", {"receptors": ["111"]})
    assert meant(context, "classify the impact at 61") == ("classify", {"receptors": ["61"]})
    assert meant(context, "classify 61 and 64") == ("classify", {"existing": 61, "predicted": 64})
    assert meant(context, "set the existing level at 111 to 61")[1] == {"level": 61, "receptors": ["111"]}
    assert meant(context, "make sure nsa 2-07, OAK SCHOOL and 7B benefit")[1] == {
        "receptors": ["NSA 2-07", "Oak School", "7b"]
    }
    assert meant(context, "extend the Wall") == meant(context, "make it longer")


def test_an_id_with_a_suffix_is_not_the_id_without_it():
    context = Context(receptors=("R77", "R77-F", "KR35", "KR35-CON"))
    assert meant(context, "classify r77-f")[1] == {"receptors": ["R77-F"]}
    assert meant(context, "why is kr35 con not benefited")[1] == {"receptors": ["KR35-CON"]}
    assert said(context, "classify R77-G").unknown == ("R77-G",)


def test_an_id_may_be_an_everyday_word():
    context = Context(receptors=("Playground", "Field", "R1"))
    assert meant(context, "classify the impact at the playground")[1] == {"receptors": ["Playground"]}
    assert meant(context, "make sure the field is benefited")[1] == {"receptors": ["Field"]}
    assert meant(context, "R1 is a playground")[1] == {"land_use": "playground", "receptors": ["R1"]}


@pytest.mark.parametrize(
    ("line", "missing", "unknown"),
    [
        ("make sure R55 is benefited", "receptors", ("R55",)),
        ("classify R1b", "receptors", ("R1b",)),
        ("raise panel 40 by 2 ft", "panels", ("panel 40",)),
        ("use the Texas policy", "policy", ("Texas",)),
        ("raise panel 4", "by", ()),
        ("lower the tall panels by 2 ft", "panels", ()),
        ("swap a wall for a berm", "kind", ()),
        ("set panel 4 to -2 ft", "height", ()),
        ("raise it by 2 ft", "panels", ()),
        ("what if trucks change 20%", "change", ()),
    ],
)
def test_what_is_missing_or_unknown_is_asked_for(line, missing, unknown, context):
    understanding = understand(line, context)
    assert (understanding.missing, understanding.unknown) == ((missing,), unknown)
    assert missing not in understanding.slots
    assert "?" in understanding.message


@pytest.mark.parametrize(
    ("lines", "whole"),
    [
        (["raise panel 4", "by 2 ft"], "raise panel 4 by 2 ft"),
        (["raise a panel by 2 ft", "4"], "raise panel 4 by 2 ft"),
        (["raise panel 40 by 2 ft", "panel 4"], "raise panel 4 by 2 ft"),
        (["what if I lower panel 4", "2"], "what if I lower panel 4 by 2 ft"),
        (["open", "My Site.yaml"], "open 'My Site.yaml'"),
        (["classify R3", "and R4?"], "classify R4"),
        (["classify R3", "why is it not benefited"], "why is R3 not benefited"),
        (["lower panel 6 by 2 ft", "another foot"], "lower panel 6 by 1 ft"),
        (["raise panel 4 by 2 ft", "same for panel 5"], "raise panel 5 by 2 ft"),
        (["raise panel 4 by 2 ft", "do that again"], "raise panel 4 by 2 ft"),
        (["raise panel 4 by 2 ft", "what about panel 5?"], "what if I raise panel 5 by 2 ft"),
        (["why is panel 7 so tall", "lower that one by 2 ft"], "lower panel 7 by 2 ft"),
        (["why is panel 7 so tall", "make it 10 ft"], "set panel 7 to 10 ft"),
        (["design a barrier", "raise it 2 ft"], "raise the wall by 2 ft"),
        (["what if trucks increase 20%", "and 30%?"], "what if trucks increase 30%"),
        (["what if the speed is 55", "what about 45"], "what if the speed is 45"),
    ],
)
def test_a_line_may_lean_on_those_before_it(lines, whole, context):
    assert meant(context, *lines) == meant(context, whole)


@pytest.mark.parametrize(
    "line", ["thanks again", "say that again", "and 5", "no, make it 3 ft", "the east end is low, raise it by 2 ft"]
)
def test_a_doubtful_line_does_not_carry_on_the_last_change(line, context):
    understanding = said(context, "raise panel 4 by 2 ft", line)
    assert not understanding.complete or understanding.intent in ("thanks", "explain")


def test_among_several_barriers_a_panel_needs_its_barrier(context):
    context = replace(context, barriers={"W1": 4, "W2": 9})
    raised = ("raise_panels", {"panels": [9], "by": 2, "barrier": "W2"})
    assert said(context, "raise the last panel by 2 ft").missing == ("barrier",)
    assert meant(context, "raise the last panel by 2 ft", "w2") == raised
    assert meant(context, "raise panel 9 of wall 2 by 2 ft") == raised
    assert meant(context, "lower W2 by 1 ft", "raise panel 9 by 2 ft") == raised
    assert not said(context, "raise panel 1 of W3 by 2 ft").complete


@pytest.mark.parametrize(
    ("line", "refusal"),
    [
        ("  ", "empty"),
        ("raise panel 4 " * 200, "too_long"),
        ("don't raise panel 4", "negated"),
        ("should I raise panel 4?", "question"),
        ("panel 4 was raised by 2 ft", "statement"),
        ("raise the panel after panel 4 by 2 ft", "unclear"),
        ("undo the berm", "unclear"),
        ("undo and then save it", "several"),
        ("raise panel 4 by 2 ft and panel 5 by 4 ft", "unclear"),
        ("raise panel 4 by 2 dB", "unclear"),
        ("keep panel 4 under 16 ft", "unclear"),
        ("raise my salary by 20%", "off_topic"),
    ],
)
def test_a_refusal_says_why(line, refusal, context):
    understanding = understand(line, context)
    assert (understanding.intent, understanding.refusal) == (None, refusal)
    assert understanding.message


def test_a_lost_line_is_offered_the_nearest_requests(context):
    assert understand("raise panel 4 by two cubits", context).nearest[0] == "raise panel 4 by 2 ft"
    assert understand("flibber", context).nearest[0] == "list"


def test_slips_are_mended_and_real_words_are_not(context):
    assert understand("rasie panle 4 by 2 ft", context).corrections == (("rasie", "raise"), ("panle", "panel"))
    assert understand("deign a barrier", context).corrections == (("deign", "design"),)
    for line in ("praise panel 4 by 2 ft", "flower panel 6 by 2 ft", "make it a germ", "shave"):
        understanding = understand(line, context)
        assert (understanding.complete, understanding.corrections) == (False, ())


def test_a_user_can_teach_it_a_word_and_a_pattern(tmp_path, context):
    for name, text in {
        "words": "concepts: {raise: 'zhuzh (up|)', scoop: scoop}",
        "grammar": "patterns: {summary: {when: [scoop]}}",
    }.items():
        (tmp_path / "language" / name).mkdir(parents=True)
        (tmp_path / "language" / name / "ours.yaml").write_text(text)
    knowledge = Knowledge((tmp_path,))
    assert understand("zhuzh up panel 4 by 2 ft", context, knowledge).slots == {"panels": [4], "by": 2}
    assert understand("give me the scoop", context, knowledge).intent == "summary"


@pytest.mark.parametrize(
    ("folder", "text", "cause"),
    [
        ("grammar", "patterns: {sumary: {when: [recap]}}", 'Did you mean "summary"'),
        ("grammar", "patterns: {summary: {when: [sumary]}}", 'Did you mean "summary"'),
        ("grammar", "patterns: {summary: [recap]}", "when"),
        ("words", "[a, b]", "concepts"),
        ("words", "concepts: {raise: }", "raise"),
    ],
)
def test_a_faulty_language_file_is_named(folder, text, cause, tmp_path, context):
    (tmp_path / "language" / folder).mkdir(parents=True)
    (tmp_path / "language" / folder / "ours.yaml").write_text(text)
    with pytest.raises(InputError, match=rf"ours\.yaml.*{cause}"):
        understand("summary", context, Knowledge((tmp_path,)))


PIECES = [" ".join(phrase) for phrase in sorted(load_lexicon(BUILT_IN).phrases)][::7]
PIECES += [
    "panel",
    "panels",
    "R3",
    "to",
    "by",
    "-",
    "0",
    "4",
    "2.5",
    "9" * 17,
    "1/0",
    "'",
    '"',
    "a.csv",
    "\x1b[2J",
] * 40


@settings(max_examples=400)
@given(st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=10).map(" ".join), st.booleans())
def test_no_line_raises_and_no_message_holds_a_control_character(context, line, waiting):
    understanding = said(context, *["raise a panel"] * waiting, line)
    assert json.loads(json.dumps(understanding.slots, allow_nan=False)) == understanding.slots
    assert understanding.message.isprintable()
    assert understanding.complete or understanding.message


def test_a_number_of_walls_is_no_height(context):
    assert meant(context, "make the design of one noise barrier")[0] == "design"
    assert [said(context, line).intent for line in ("build two walls", "make 2 barriers")] == [None, None]


@pytest.mark.parametrize(
    ("line", "slots"),
    [
        ("set panel 4 to 12,5 ft", {"panels": [4], "height": 12.5}),
        ("set panel 4 to 12,25", {"panels": [4], "height": 12.25}),
        ("set panel 4 to 12'6\"", {"panels": [4], "height": 12.5}),
        ("set panels 4,5 to 12,5", {"panels": [4, 5], "height": 12.5}),
        ("set panels 1 to 3,5 to 12 ft", {"panels": [1, 2, 3, 5], "height": 12}),
        ("set panel 4,12 ft", {"panels": [4], "height": 12}),
        ("make all panels 12,5 ft", {"panels": "all", "height": 12.5}),
        ("raise the last panel 1,5 ft", {"panels": [12], "by": 1.5}),
        ("raise 4,5 by 1,5 ft", {"panels": [4, 5], "by": 1.5}),
        ("remove panels 10,12", {"panels": [10, 12]}),
        ("heights 0,10,12", {"heights": [0, 10, 12]}),
        ("heights 8,8", {"heights": [8, 8]}),
        ("heights 10,5 12,5 14", {"heights": [10.5, 12.5, 14]}),
        ("classify 58,66", {"existing": 58, "predicted": 66}),
        ("classify 58,5 and 66,5", {"existing": 58.5, "predicted": 66.5}),
        ("extend the wall by 1,200 ft", {"length": 1200}),
        ("extend the wall by 1.200,5 ft", {"length": 1200.5}),
        ("keep the cost under $1 200 000", {"cost": 1_200_000}),
        ("what if traffic is 1.200 vph", {"request": "change_volume", "change": {"to": 1200}}),
    ],
)
def test_a_comma_marks_decimals_or_thousands_or_parts_a_list(context, line, slots):
    assert meant(context, line)[1] == slots
