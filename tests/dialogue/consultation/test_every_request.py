"""Every request in the catalogue is served, whatever the study; and no line can do harm."""

import re
import shutil
from pathlib import Path

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import china2.dialogue
from china2.core.knowledge import BUILT_IN, HOME
from china2.dialogue.exchange import HANDLERS
from china2.dialogue.language.meaning import catalogue

TABLES = {"log": "leq", "runs": "insertion-loss", "passbys": "emissions", "hours": "ldn", "links": "haul"}
OTHER_WORDING = {"report": "write a report to wall.xlsx", "set_heights": "heights 10 10 12 12 12 12 10 10"}
BEFOREHAND = {
    **dict.fromkeys(("keep", "discard"), ("what if traffic doubles",)),
    **dict.fromkeys(("compare_designs", "undo", "explain"), ("raise panel 4 by 2 ft",)),
    "redo": ("raise panel 4 by 2 ft", "undo"),
    "drop_constraints": ("keep it under 16 ft",),
}
SERVED = {
    "classify": "The impact at R3 is",
    "show_levels": "Reduction",
    "show_impacted": "dwellings are impacted",
    "show_unimpacted": "are not impacted",
    "show_unbenefited": "not benefited",
    "show_benefited": "dwellings are benefited",
    "show_profile": "█",
    "show_heights": "2-7: 14 ft",
    "show_plan": "North is up",
    "show_traffic": "2,000",
    "show_policy": "typical",
    "list_policies": "kentucky",
    "show_contributions": "Panel 4 contributes most at R2",
    "suggest_change": "do it",
    "frontier": "$",
    "sensitivity": "dB",
    "advice": "0.4",
    "show_constraints": "no constraints",
    "show_cost": "$252,000",
    "check_feasible": "Yes, it is feasible",
    "check_reasonable": "Yes, it is reasonable",
    "show_verdict": "Recommended",
    "compare_policies": "florida",
    "audit": "heaper",
    "summary": "Material of W1",
    "explain": "How the verdict was reached",
    "explain_benefit": "R5 is not benefited",
    "explain_impact": "above the criterion",
    "explain_panel": "Panel 7 stands 14 ft",
    "explain_verdict": "for each benefited dwelling",
    "define": "dB",
    "discard": "Discarded",
    "field_leq": "Leq",
    "field_insertion_loss": "nsertion loss",
    "field_emissions": "auto",
    "field_ldn": "Ldn",
    "field_validate": "easured",
    "haul": "plan",
    "open": "Opened Elm Street",
    "open_example": "Opened Maple Street",
    "interview": "?",
    "save": "replace",
    "report": "Wrote the report",
    "list": "raise panel 4 by 2 ft",
    "restart": "Starting over",
    "bye": "Goodbye",
    "yes": "no question",
    "no": "no question",
    "thanks": "welcome",
    "hello": "Hello",
}
"""What shows that a request was served. Each of the others is a change, and reports a verdict."""


@pytest.fixture
def files(street):
    for name, example in TABLES.items():
        shutil.copy(HOME / "examples" / "field" / f"{example}.csv", f"{name}.csv")
    Path("measured.csv").write_text("receptor,level\nR1,70\nR2,71\n")
    Path("study.yaml").write_text(yaml.safe_dump(street()))


def test_every_intent_has_a_handler_and_no_handler_is_idle():
    assert set(HANDLERS) == set(catalogue())


@pytest.mark.parametrize("intent", catalogue())
def test_the_example_of_each_request_is_served_and_can_be_asked_about(talk_about, street, files, intent):
    request, talk = (
        catalogue()[intent],
        talk_about(street(), time_limit=0.3 if intent in ("frontier", "report") else 30),
    )
    for line in BEFOREHAND.get(intent, ()):
        talk(line)
    reply = talk.say(OTHER_WORDING.get(intent, request.example))
    assert reply.intent == ("suppose" if request.only_supposed else intent)
    assert SERVED.get(intent, "Verdict") in reply.text
    assert "Nothing has changed" not in reply.text
    assert talk("why")
    assert talk("why")


@pytest.mark.parametrize("kind", ["none", "levels", "tabled", "no wall"])
def test_every_request_gets_a_reply_with_no_path_of_ours_on_a_study_that_lacks_something(
    talk_about, street, tabled, files, tmp_path, kind
):
    unbuilt = street(receptors=street()["receptors"][1:3])
    unbuilt["barriers"][0] |= {"heights": None, "options": [0, 14]}
    levels = {"receptors": [{"id": f"R{number}", "build": 70, "with_barrier": 63} for number in (2, 3, 5)]}
    talk = talk_about({"none": None, "levels": levels, "tabled": tabled, "no wall": unbuilt}[kind], time_limit=0.2)
    start = talk.state
    for request in catalogue().values():
        if request.kind != "field" and request.intent not in ("report", "open_example"):
            talk.state = start
            said = talk(request.example) + talk("why")
            assert not any(str(folder) in said for folder in (HOME, tmp_path)), request.example


WORDS = sorted(
    {
        word
        for request in catalogue().values()
        if request.kind in ("change", "suppose")
        for word in request.example.split()
    }
)
ODD = ["0", "-1", "1e308", "nan", "99999999999999999999", "0.0001", "\x00", "{x}", "%s", "'", "../", "…", "why", "undo"]


@settings(max_examples=40, suppress_health_check=list(HealthCheck))
@given(st.lists(st.lists(st.sampled_from(WORDS + ODD), max_size=7).map(" ".join) | st.text(max_size=30), max_size=5))
def test_no_line_raises_or_loses_the_study(talk, lines):
    for line in lines:
        assert talk(line)
        assert talk.study.name == "Elm Street"


def test_a_line_past_the_limit_is_refused_by_its_length(talk):
    reply = talk.say("raise panel 4 by 2 ft " * 200)
    assert (reply.intent, "2,000" in reply.text) == (None, True)


def test_every_sentence_that_the_code_names_is_in_the_wording_file():
    groups = BUILT_IN.data("language/consultation.yaml")
    source = "".join(
        path.read_text(encoding="utf-8")
        for path in Path(china2.dialogue.__file__).parent.rglob("*.py")
        if not {"language", "interview"} & set(path.parts[-2:])
    )
    named = [key for key in re.findall(r'"(\w+)\.(\w+)"', source) if key[0] in groups and key[1] != "yaml"]
    named += [("refusal", key) for key in re.findall(r'refusal\(\s*"(\w+)"', source)]
    named += [("settings", key) for key in re.findall(r'setting\("(\w+)"', source)]
    assert len(named) > 100
    assert [key for key in named if key[1] not in groups[key[0]]] == []


@pytest.mark.parametrize(
    ("typed", "completion"),
    [
        ("is it fea", "is it feasible"),
        ("classify the impact at r", "R5"),
        ("use the kent", "kentucky"),
        ("open stu", "study.yaml"),
    ],
)
def test_requests_ids_policies_and_files_are_completed(talk, files, typed, completion):
    assert completion in dict(talk.completions(typed))


def test_the_status_names_the_study_policy_cost_and_verdict(talk):
    assert talk.status == "Elm Street | typical | $252,000 | not evaluated yet"
    talk("raise panel 4 by 2 ft")
    assert talk.status == "Elm Street | typical | $258,000 | recommended | unsaved"
