"""Each slip in a table of levels, planted in a sound one, is found by its rule and by no other."""

import pytest

import china2
from china2 import InputError
from china2.study.model import StudyClaims
from tests.auditing.studies import BENEFITED, IMPACTED, ROWS, audited, raised, table_study

AREA = 9_000
SLIPS = {
    "impact-missed": ("error", "R2", {"Impacted": "no"}),
    "impact-unsupported": ("error", "R4", {"Impacted": "yes"}),
    "increase-missed": ("error", "R3", {"Impacted": "no", "Substantial Increase": "no"}),
    "increase-unsupported": ("error", "R1", {"Substantial Increase": "yes"}),
    "exempt-counted": ("error", "Depot", {"Impacted": "yes"}),
    "benefit-missed": ("error", "R4", {"Benefited": "no"}),
    "benefit-unsupported": ("error", "R5", {"Benefited": "yes"}),
    "reduction-mismatch": ("error", "R1", {"Reduction": 9.6}),
    "wrong-criterion": ("error", "R5", {"Criterion": 72}),
    "wrong-category": ("error", "R5", {"Category": "E", "Criterion": 72}),
    "benefit-by-rounding": ("warning", "R5", {"With Barrier": 55.3, "Reduction": 5.0, "Benefited": "yes"}),
    "negative-reduction": ("warning", "R5", {"With Barrier": 61.2, "Reduction": -1.0}),
    "implausible-reduction": ("warning", "R1", {"With Barrier": 48.4, "Reduction": 23.0}),
    "zero-level": ("warning", "R5", {"Existing": 0}),
}


def test_a_sound_table_passes_with_nothing_to_say(tmp_path):
    audit = audited(table_study(tmp_path), area=AREA, strict=True)
    assert (audit.outcome, raised(audit)) == ("passed", set())
    assert (audit.counts.impacted, audit.counts.benefited) == (IMPACTED, BENEFITED)
    assert [claim.agrees for claim in audit.claims] == [True] * 3


@pytest.mark.parametrize("rule", SLIPS)
def test_a_slip_in_one_row(tmp_path, rule):
    level, receptor, change = SLIPS[rule]
    audit = audited(table_study(tmp_path, {receptor: change}), area=AREA)
    assert raised(audit) == {(level, rule, receptor)}
    assert audit.outcome == ("failed" if level == "error" else "passed")
    finding = next(each for each in audit.findings if each.rule == f"audit.{rule}")
    assert receptor in finding.message and finding.source and finding.remedy


def test_an_increase_that_is_flagged_but_not_counted_as_an_impact(tmp_path):
    audit = audited(table_study(tmp_path, {"R3": {"Impacted": "no"}}), area=AREA)
    assert raised(audit) == {("error", "increase-missed", "R3")}


@pytest.mark.parametrize(
    ("claims", "rule", "subject"),
    [
        ({"benefited": 4}, "points-counted", "benefited"),
        ({"impacted": 3}, "points-counted", "impacted"),
        ({"benefited": 7}, "total-unsupported", "benefited"),
        ({"impacted_benefited": 10}, "total-unsupported", "impacted_benefited"),
        ({"area": 8_000}, "outlay-unsupported", "area"),
        ({"verdict": "not_reasonable"}, "verdict-unsupported", "verdict"),
        ({"verdict": "no_impact"}, "verdict-unsupported", "verdict"),
    ],
)
def test_a_slip_in_the_totals(tmp_path, claims, rule, subject):
    study = table_study(tmp_path).replace(claims=StudyClaims(**claims))
    assert raised(audited(study, area=AREA)) == {("error", rule, subject)}


def test_true_totals_agree_and_supply_the_cost(tmp_path):
    claims = StudyClaims(impacted=7, benefited=10, impacted_benefited=7, cost=270_000, verdict="recommended")
    audit = audited(table_study(tmp_path).replace(claims=claims))
    assert (audit.outcome, audit.outlay.area, raised(audit)) == ("passed", 9_000, set())


@pytest.mark.parametrize(("outlay", "passes"), [({"area": 16_000}, True), ({"cost": 480_030}, False)])
def test_the_cost_test_at_its_edge(tmp_path, outlay, passes):
    audit = audited(table_study(tmp_path), **outlay)
    assert (audit.outcome == "passed") == passes
    assert raised(audit) == (set() if passes else {("error", "test-failed", "cost")})


def test_without_a_cost_the_audit_is_incomplete_and_says_what_it_needs(tmp_path):
    audit = audited(table_study(tmp_path))
    assert (audit.outcome, audit.verdict) == ("incomplete", "undecided")
    assert "--area" in audit.unchecked[0].needs and "passed" not in audit.conclusion
    assert audited(table_study(tmp_path), strict=True).outcome == "failed"


def test_a_repeated_row_is_kept_and_named(tmp_path):
    audit = audited(table_study(tmp_path, more=[ROWS[1]]), area=AREA)
    assert raised(audit) == {("warning", "duplicate-id", "R2")}


def test_a_measurement_site_is_left_out_whatever_it_is_flagged(tmp_path):
    changes = {"R1": {"Measurement Site": "no"}, "R5": {"Measurement Site": "yes", "Impacted": "yes"}}
    assert raised(audited(table_study(tmp_path, changes), area=AREA)) == {("warning", "site-counted", "R5")}


def test_a_block_of_flats_with_no_count_of_dwellings(tmp_path):
    study = table_study(tmp_path, {"R2": {"Land Use": "Apartments"}}, without=["Dwellings"])
    assert raised(audited(study, area=4_000)) == {("warning", "building-as-one", "R2")}


def test_a_flag_is_not_called_wrong_on_a_guess_at_the_land_use():
    audit = audited({"receptors": [{"id": "Inn", "build": 68.3, "claims": {"criterion": 72, "impacted": False}}]})
    assert {each for each in raised(audit) if each[2] == "Inn"} == {
        ("warning", "category-unstated", "Inn"),
        ("warning", "impact-missed", "Inn"),
    }


@pytest.mark.parametrize(
    "changes",
    [
        {row[0]: {"Reduction": -row[10]} for row in ROWS},
        {row[0]: {"Criterion": row[3] and row[3] - 1} for row in ROWS},
        {"R1": {"Reduction": 9.3}},
        {row[0]: {"Build": round(row[6]), "With Barrier": round(row[9]), "Reduction": round(row[10])} for row in ROWS},
    ],
    ids=["reductions as changes", "approach levels as criteria", "a tenth of rounding", "whole decibels"],
)
def test_other_ways_to_print_a_sound_table(tmp_path, changes):
    assert raised(audited(table_study(tmp_path, changes), area=AREA)) == set()


def test_a_verdict_that_hangs_on_a_fraction_of_a_decibel(tmp_path):
    study = table_study(tmp_path, {"R4": {"With Barrier": 58.4, "Reduction": 5.3}})
    assert raised(audited(study, area=11_200)) == set()
    audit = audited(study, area=11_201)
    assert raised(audit) == {("warning", "near-flip", "verdict")}
    assert "R4" in audit.findings[0].message and ("note", "near-threshold", "R4") in raised(audit, "note")


@pytest.mark.parametrize("given", [{"cost": 0}, {"area": -1}, {"cost": float("nan")}, {"time_limit": float("nan")}])
def test_nonsense_is_refused(tmp_path, given):
    with pytest.raises(InputError, match="cannot be"):
        audited(table_study(tmp_path), **given)


def test_the_kentucky_table(shared_data):
    audit = china2.audit(china2.load_study(shared_data / "kentucky/receptors.csv", policy="kentucky"), cost=1_489_492)
    assert (audit.counts.impacted, audit.counts.benefited, audit.counts.impacted_benefited) == (164, 255, 62)
    assert (audit.verdict, audit.outcome, audit.claims[0].claimed) == ("recommended", "failed", 137)
    risen = ("R01", "KR22-EX", "KR34-CON", "KR35-CON", "KR36-CON", "KR37-CON-R", "KR38-CON-R", "KR39-CON-R")
    assert raised(audit, "error") == {
        *(("error", "increase-missed", name) for name in risen),
        *(("error", "exempt-counted", name) for name in ("LBP2", "R77-F")),
    }


def whole_table(folder, row, policy="typical"):
    header = "Receiver,Existing,Build,Increase,Impacted,With Barrier,Reduction,Benefited"
    (folder / "levels.csv").write_text(f"{header}\nR1,64,72,8,Y,62,10,Y\nR2,{row}\n")
    return china2.load_study(folder / "levels.csv", policy=policy)


@pytest.mark.parametrize(
    ("row", "rounding", "found"),
    [
        ("55,65,9,N,63,2,N", "none", {("warning", "increase-by-rounding")}),
        ("55,64,10,Y,62,2,N", "none", {("warning", "increase-by-rounding")}),
        ("55,65,10,N,63,2,N", "none", {("error", "increase-missed")}),
        ("53,65,9,N,63,2,N", "none", {("error", "increase-missed"), ("error", "increase-mismatch")}),
        ("54.4,63.5,10,Y,61.5,2,N", "whole", {("warning", "increase-by-rounding")}),
        ("64.4,70.4,6,Y,65.6,4,N", "whole", {("warning", "benefit-by-rounding")}),
        ("64.4,70.4,6,Y,65.6,4,N", "none", {("error", "reduction-mismatch")}),
    ],
)
def test_what_rounding_explains_is_no_error(tmp_path, row, rounding, found):
    audit = audited(whole_table(tmp_path, row, {"rounding": rounding}), area=1_000)
    assert {(level, rule) for level, rule, subject in raised(audit) if subject == "R2"} == found


@pytest.mark.parametrize(("total", "level"), [(1, "warning"), (4, "error")])
def test_a_total_may_be_out_by_the_dwellings_that_rounding_decides(tmp_path, total, level):
    study = whole_table(tmp_path, "55,65,9,N,63,2,N").replace(claims=StudyClaims(impacted=total))
    assert (level, "total-unsupported", "impacted") in raised(audited(study, area=1_000))
