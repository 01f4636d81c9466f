"""A waiver lets every job go on, and the finding stays in the result."""

import json

import pytest
import yaml

import china2
from china2.api import study_from_data
from china2.dialogue.conversation import Conversation
from tests.site.slips import homes, in_doubt, predicted, site

RULE, REASON = "plan.far-below-existing", "The old road closes."


def doubtful():
    data = site()
    homes(lambda it: {"existing": 99}, slice(2))(data)
    return data


def reasons(result):
    return {each.subject: each.waived for each in result.findings if each.rule == RULE}


def test_a_waiver_of_one_subject_leaves_the_others():
    result = predicted(doubtful(), waivers=[f"{RULE}:R1={REASON}"])
    assert in_doubt(result, RULE)
    assert reasons(result) == {"R1": REASON, "R2": None}


def test_a_design_goes_on_and_its_file_keeps_the_waiver(tmp_path):
    study, out = study_from_data(doubtful()), tmp_path / "out.yaml"
    design = china2.design(study, waivers=[{"rule": RULE, "reason": REASON}], out=out)
    audit = china2.audit(china2.load_study(out), time_limit=0)
    assert design.verdict == audit.verdict == "recommended"
    assert reasons(design) == reasons(audit) == {"R1": REASON, "R2": REASON}


def test_a_study_file_cannot_waive_an_unknown_rule():
    with pytest.raises(china2.InputError, match=f'Did you mean "{RULE}"'):
        study_from_data(site() | {"waivers": [{"rule": "plan.far-below-exsting", "reason": REASON}]})


@pytest.mark.parametrize("command", ["predict", "design", "audit", "report"])
def test_the_flag_works_in_every_command(china2_command, tmp_path, command):
    (file := tmp_path / "site.yaml").write_text(yaml.safe_dump(doubtful()))
    more = {"report": ["--out", tmp_path / "r.xlsx", "--method", "rules"], "design": ["--method", "rules"]}
    words = [command, file, "--json", *more.get(command, []), *["--time-limit", 0] * (command == "audit")]
    assert "the site is in doubt" in china2_command(*words).stdout
    result = json.loads(china2_command(*words, "--waive", f"{RULE}={REASON}").stdout)
    assert "in doubt" not in result["summary"]
    assert {each["waived"] for each in result["findings"] if each["rule"] == RULE} == {REASON}


@pytest.mark.parametrize(
    "lines",
    [
        [f"waive {RULE} because {REASON}"],
        [f"Waive {RULE}={REASON}"],
        [f"ignore the finding {RULE}: {REASON}"],
        [f"waive {RULE}", REASON],
        ["waive it", REASON],
        [f"waive {RULE} for r1, {REASON}", f"waive {RULE}:R2={REASON}"],
    ],
)
def test_a_consultation_waives_and_undoes(lines):
    talk = Conversation(study_from_data(doubtful()))
    assert "the site is in doubt" in talk.say("design a wall").text
    replies = [talk.say(line) for line in lines]
    assert reasons(talk.result) == {"R1": REASON, "R2": REASON}
    assert "12 dwellings are impacted" in replies[-1].text
    talk.say("undo")
    assert in_doubt(talk.result, RULE)


@pytest.mark.parametrize("area", [{}, {"area": "A"}])
def test_a_study_cannot_waive_its_own_sums_but_a_reviewer_can(china2_command, tmp_path, area):
    data = site() | {"claims": {"impacted": 3}}
    data["barriers"][0] |= {"heights": [16] * 12, **area}
    homes(lambda it: area)(data)
    file, rules = tmp_path / "site.yaml", ["audit.total-unsupported"]
    file.write_text(yaml.safe_dump(data | {"waivers": [{"rule": rule, "reason": REASON} for rule in rules]}))
    own = china2_command("audit", file, "--time-limit", 0, "--json")
    assert "audit.total-unsupported" in own.stdout
    assert f'"{REASON}"' not in own.stdout
    assert "audit.waiver-refused" in own.stdout
    flags = [word for rule in rules for word in ("--waive", f"{rule}={REASON}")]
    assert f'"{REASON}"' in china2_command("audit", file, "--time-limit", 0, "--json", *flags).stdout
