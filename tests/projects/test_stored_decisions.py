"""A stored cost average or budget binds every later job, and no later job claims more than it proved."""

import pytest

import china2
from tests.projects.corridors import project, study
from tests.projects.test_deliverables import TWO, page


def averaged(**keys):
    """Each wall is 900 ft by 16 ft at $30, or $432,000. A is allowed $540,000, and C $360,000."""
    return study(project("AC", 60_000, wall_keys={"height": 16}, average_cost=True, **keys))


def rules(result):
    return [each.rule for each in result.alternatives[0].reasons]


@pytest.mark.parametrize("scenarios", [[], TWO])
def test_a_design_stores_its_averaging(tmp_path, scenarios):
    out = tmp_path / "designed.yaml"
    site = study(project("AB", scenarios=scenarios and [{"id": "Alt 1"}, {"id": "Alt 2", "acquired": ["A3"]}]))
    first = china2.design(site, average_cost=True, jobs=1, out=out).alternatives[0]
    assert "cost averaging" in first.area("B").result.summary
    stored = china2.load_project(out)
    assert all(each.study.average_cost for each in stored.alternatives)
    assert china2.predict(stored).alternatives[0].cost == first.cost
    again = china2.design(stored, areas=["B"], scenarios=[first.id], jobs=1).alternatives[0]
    assert (again.area("B").built, again.cost) == (True, first.area("B").cost)


@pytest.mark.parametrize("areas", [[], ["C"]])
def test_every_job_heeds_a_stored_average(tmp_path, areas):
    site = averaged()
    assert not china2.predict(site.replace(average_cost=False)).alternatives[0].area("C").built
    reported, _ = page(site, tmp_path, "residents", time_limit=0, areas=areas)
    for result in (china2.predict(site, areas=areas), china2.audit(site, time_limit=0, areas=areas), reported):
        assert result.alternatives[0].area("C").built


@pytest.mark.parametrize("chosen", [{}, {"areas": ["C"]}, {"scenarios": ["Alt 1"]}])
@pytest.mark.parametrize("scenarios", [[{"id": "Alt 1"}], [{"id": "Alt 1"}, {"id": "Alt 2"}]])
def test_a_schedule_heeds_a_stored_average(tmp_path, chosen, scenarios):
    china2.convert(averaged(scenarios=scenarios), tmp_path / "walls.csv", **chosen)
    text = (tmp_path / "walls.csv").read_text(encoding="utf-8")
    assert ("Recommended by cost averaging" in text, "Not a recommended" in text) == (True, False)


def test_a_narrowed_study_keeps_the_average_or_says_that_it_does_not(tmp_path):
    site = averaged(scenarios=TWO)
    china2.convert(site, tmp_path / "alt.yaml", scenarios=["Alt 1"])
    assert china2.load_study(tmp_path / "alt.yaml").average_cost
    alone = china2.convert(site, tmp_path / "c.yaml", scenarios=["Alt 1"], areas=["C"])
    assert "which this file does not" in " ".join(alone.output_notes)


def test_a_design_of_some_areas_proves_nothing_of_the_budget(tmp_path):
    data = project("AB", 90_000, budget=450_000)
    data["barriers"][0]["height"] = 16
    result, text = page(study(data), tmp_path, time_limit=5)
    assert {"project.budget-in-part", "project.budget-unspent"} <= set(rules(result))
    assert "No set of passing walls" not in text
    assert "Area A was not designed in this run" in text


def test_walls_over_a_stored_budget_draw_a_warning():
    result = china2.predict(study(project("AC", wall_keys={"height": 16}, budget=500_000)))
    assert "cost $864,000, which is more than the budget of $500,000" in result.findings[0].message


def test_an_audit_adds_no_wall_beyond_the_budget():
    def better(**keys):
        return china2.api.with_better_walls(china2.audit(study(project("A", **keys)), jobs=1))

    assert better().built
    assert better(budget=1000) is None
