"""The many ways in which a table words its uses, flags and totals: each is read rightly, or said not to be."""

import pytest

import china2
from china2 import InputError
from china2.formats.importing import open_files
from tests.auditing.studies import audited, raised

HEADER = "Receptor,DU,Existing,Build,With Barrier"
LEVELS = ("R1,4,63.2,70.1,62.3", "R2,6,62.2,68.4,62.1", "R3,2,55.2,60.1,58.3")
FLAGS = ("Impacted,Benefited", "Yes,Yes", "Yes,Yes", "No,No")
"""R1 and R2, ten dwellings, are impacted and benefited."""


@pytest.fixture
def table(tmp_path):
    def read(columns=FLAGS, footer="", lines=(HEADER, *LEVELS)):
        rows = [f"{line},{more}" for line, more in zip(lines, columns, strict=True)]
        (tmp_path / "levels.csv").write_text("\n".join([*rows, footer]))
        return open_files([tmp_path / "levels.csv"])

    return read


def found(study):
    return raised(audited(study, area=9_000))


@pytest.mark.parametrize(
    "words",
    ["14 Factory Rd", "2 Farm Lane", "12 Elm St., Apt 4B", "Old Quarry Road", "7 Orchard View Ct", "9 Mine Trail"],
)
def test_an_address_is_no_land_use(table, words):
    audit = audited(table(("Description", "Residence", f'"{words}"', "Residence")), area=9_000)
    assert (audit.counts.impacted, audit.receptors[1].category) == (10, "B")
    assert any(each.rule == "caution.address-for-use" and "R2" in each.message for each in audit.findings)


@pytest.mark.parametrize(
    ("words", "category"),
    [
        ("Motel on Farm Rd", "E"),
        ("Elm Street Park", "C"),
        ("1 tennis court", "C"),
        ("Legacy Trail", "C"),
        ("Farm", "F"),
    ],
)
def test_a_use_beside_a_street_is_still_read(words, category):
    assert china2.classify(predicted=60, category=words).category == category


@pytest.mark.parametrize(("words", "warns"), [("Orchard Estates", True), ("Orchard", False), ("F", False)])
def test_a_name_that_exempts_a_receptor_draws_a_warning(table, words, warns):
    findings = china2.predict(table(("Description", "Residence", words, "Residence"))).findings
    assert any(each.rule == "caution.exempt-by-a-word" for each in findings) == warns


@pytest.mark.parametrize(
    ("described", "level"),
    [
        ("Park and Ride,F", None),
        ("Home Depot,F", None),
        ("Business,F", None),
        ("Dental office,C", None),
        ("Waffle House,E", "warning"),
        ("Single-family residence,E", "error"),
    ],
)
def test_only_a_plain_use_makes_a_category_an_error(table, described, level):
    study = table(("Land Use,Category", "Home,B", "Home,B", described))
    assert found(study) == ({(level, "wrong-category", "R3")} if level else set())


@pytest.mark.parametrize(
    "footer",
    [
        "Total,12,,,,{0},{0}",
        "Total dwellings,,,,,{0},{0}",
        ",12,,,,{0},{0}",
        "\nTotal impacted,{0}\nTotal benefited,{0}",
        "Number of impacted receptors,{0}\nBenefited dwellings:,{0}",
        "Total,12,,,,2,2\nImpacted dwellings,{0}\nBenefited homes,{0}",
    ],
)
def test_totals_are_checked_however_they_are_labelled(table, footer):
    assert found(table(footer=footer.format(10))) == set()
    assert found(table(footer=footer.format(15))) == {
        ("error", "total-unsupported", it) for it in ("impacted", "benefited")
    }


@pytest.mark.parametrize(("label", "level"), [("Total benefited", "warning"), ("Benefited dwellings", "error")])
def test_a_total_of_receptors_is_an_error_only_if_it_says_dwellings(table, label, level):
    assert found(table(footer=f"{label},2")) == {(level, "points-counted", "benefited")}


def test_a_footer_gives_the_cost_and_area_and_no_receptor(table):
    footer = (
        'Barrier height (ft),34\nHeight,12,ft\nBarrier cost,"$90,000"\nBarrier area (sq ft),3000\nCost/receptor,9000'
    )
    study = table(footer=footer)
    assert (len(study.receptors), study.claims.cost, study.claims.area) == (3, 90_000, 3_000)
    assert "does not check: rows 5, 6 and 9" in study.reading_notes[-1]


def test_an_area_is_brought_into_the_units_of_the_study(table, tmp_path):
    table(footer="Wall area (m2),100")
    (tmp_path / "study.yaml").write_text("units: us\nreceptors: levels.csv")
    assert china2.load_study(tmp_path / "study.yaml").claims.area == pytest.approx(1076.39, abs=0.01)


@pytest.mark.parametrize("footer", ["Subtotal,,,,,4,4", "No impact,2", "Total,,,,,4,4\nTotal,,,,,4,4", "Area,3"])
def test_other_figures_are_no_claims(table, footer):
    assert table(footer=footer).claims is None


@pytest.mark.parametrize(("marks", "expected"), [("No,Yes", set()), ("No,No", {("error", "increase-missed", "R2")})])
def test_exceeding_the_criterion_is_half_of_an_impact(table, marks, expected):
    lines = (HEADER, LEVELS[0], "R2,6,50.2,62.4,55.1")
    assert found(table(("Exceeds NAC,Substantial Increase", "Yes,No", marks), lines=lines)) == expected


@pytest.mark.parametrize("header", ["Benefited", "No. Benefited", "Benefited DUs"])
def test_counts_in_place_of_flags(table, header):
    assert found(table((header, 4, 6, 0))) == found(table((header, 4, 6, ""))) == set()
    assert found(table((header, 4, 9, 2))) == {
        ("error", "count-mismatch", "R2"),
        ("error", "benefit-unsupported", "R3"),
    }


@pytest.mark.parametrize("columns", [("Benefited", 1, 1, 0), ("Benefit", 7.8, 6.3, 1.8), ("Benefit (dB)", 8, 6, 2)])
def test_flags_and_decibels_are_no_counts(table, columns):
    assert found(table(columns)) == set()


def test_a_blank_among_flags(table):
    assert found(table((*FLAGS[:2], ",", FLAGS[3]))) == {("warning", "flag-blank", "R2")}
    assert found(table((*FLAGS[:3], ","))) == set()


@pytest.mark.parametrize(("tenths", "expected"), [("", set()), (".0", {("warning", "reduction-mismatch", "R1")})])
def test_whole_decibels_explain_a_slip_only_where_they_are_printed(table, tenths, expected):
    lines = (HEADER, f"R1,10,63,70{tenths},62{tenths}")
    assert found(table(("Reduction", f"9{tenths}"), lines=lines)) == expected


def test_a_criterion_in_the_cell_of_the_category(table):
    assert found(table(("NAC", "B (66)", "B/67", "C/72"))) == {("error", "wrong-criterion", "R3")}


def test_a_stated_increase_is_checked(table):
    assert found(table(("Increase over Existing", 6.9, 6.2, 4.9))) == set()
    assert found(table(("Increase over Existing", 6.9, 6.2, 1.9))) == {("error", "increase-mismatch", "R3")}
    assert found(table(("No Build,Increase", "69,1.1", "67,1.4", "59,1.1"))) == set()


def test_a_stated_increase_stands_in_for_the_existing_level(table):
    lines = ("Receptor,DU,Build,With Barrier", "R1,4,70.1,62.3", "R2,6,63.4,55.1")
    study = table(("Increase over Existing,Impacted", "6.9,Yes", "14.2,No"), lines=lines)
    assert (study.receptors[1].existing, found(study)) == (49.2, {("error", "increase-missed", "R2")})


HOMES = [{"id": "A", "dwellings": 4, "first_row": True, "existing": 60, "build": 70, "with_barrier": 62}]


@pytest.mark.parametrize(("area", "warns"), [(10_000, True), (4_900, False)])
def test_a_low_price_matters_only_if_the_verdict_rests_on_it(area, warns):
    """Four dwellings earn $160,000, which buys 5,000 ft2 at $32."""
    audit = audited({"policy": "kentucky", "receptors": HOMES, "claims": {"area": area, "cost": 100_000}})
    assert raised(audit) == ({("warning", "price-below-policy", "cost")} if warns else set())


@pytest.mark.parametrize(("tenants", "owners", "warns"), [(4, 4, False), (0, 5, True)])
def test_more_ballots_than_dwellings(tenants, owners, warns):
    cast = {"tenant": tenants, "owner": owners}
    ballots = [{"receptor": "A", "role": role, "in_favour": True, "count": n} for role, n in cast.items() if n]
    audit = audited({"policy": "utah", "receptors": HOMES, "ballots": ballots}, cost=100_000)
    assert any(each.rule == "caution.too-many-ballots" for each in audit.findings) == warns


def test_a_verdict_in_a_reports_own_words():
    assert (
        audited({"receptors": HOMES, "claims": {"verdict": "Feasible and reasonable"}}).study.claims.verdict
        == "recommended"
    )
    with pytest.raises(InputError, match="Use one of: no_impact, recommended"):
        audited({"receptors": HOMES, "claims": {"verdict": "is reasonable"}})


def test_classifying_says_what_it_cannot_use():
    with pytest.raises(InputError, match="not modeled"):
        china2.classify(predicted=55, existing=0)
    assert china2.classify(predicted=70, category="F", criterion=60).traces[0].first("finding")["level"] == "warning"
