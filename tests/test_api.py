"""Each job gives through the api what its command prints, and a prepared study changes no answer."""

import json

import pytest
import yaml

import china2
from tests.auditing.studies import BENEFITED, site_data, write_table


@pytest.fixture
def site(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text(yaml.safe_dump(site_data()))
    return path


@pytest.fixture
def printed(china2_command):
    return lambda *arguments: json.loads(china2_command(*arguments, "--json").stdout)


def test_to_json_is_what_each_command_prints(site, printed, tmp_path):
    study, deck, book = china2.load_study(site), tmp_path / "site.dat", tmp_path / "site.xlsx"
    report = china2.make_report(study, book, time_limit=0, options=china2.ReportOptions(frontier_time=0))
    assert china2.classify(predicted=70).to_json() == printed("classify", "--predicted", 70)
    assert china2.predict(study).to_json() == printed("predict", site)
    assert china2.design(study, extras=china2.DesignOptions()).to_json() == printed("design", site)
    assert {"study": str(site), **china2.audit(study).to_json()} == printed("audit", site)
    assert china2.convert(study, deck).to_json() == printed("convert", site, "--out", deck)
    assert report.to_json() == printed("report", site, "--out", book, "--time-limit", 0, "--frontier-time", 0)


def test_the_jobs_alone_agree_with_a_design_s_extras(site):
    study = china2.load_study(site)
    whole = china2.design(study, extras=china2.DesignOptions(why=("R1", "panel 4"), frontier=True))
    bare = china2.design(study)
    assert bare.to_json().keys() == whole.to_json().keys()
    assert bare.sensitivity is None and china2.sensitivity(bare) == whole.sensitivity
    assert {subject: china2.why(bare, subject) for subject in ("R1", "panel 4")} == whole.explanations
    assert china2.frontier(study, start=bare) == whole.frontier
    assert whole.frontier[-1].benefited == 12
    (outcome,) = china2.compare_policies(study, ["typical"])
    assert (outcome.policy, outcome.verdict) == ("typical", bare.verdict)


def test_a_prepared_study_judges_as_a_fresh_one_does(site):
    study = china2.load_study(site)
    prepared = china2.prepare(study)
    for heights in ({"W1": (12,) * 8}, {"W1": (0, 0, 16, 16, 16, 16, 0, 0)}):
        fresh, kept = china2.predict(study.with_heights(heights)), prepared.review(heights)
        assert kept.to_json() == fresh.to_json()


def test_acoustics_are_reused_only_where_the_sound_is_the_same(site):
    study = china2.load_study(site)
    first = china2.prepare(study)
    other_policy = china2.prepare(china2.load_study(site, policy="florida"), reuse=[first])
    louder = china2.prepare(study.replace(calibration=10), reuse=[first])
    assert other_policy.energy() is first.energy()
    assert louder.energy() == pytest.approx(10 * first.energy())


def test_a_batch_goes_on_past_a_study_that_cannot_be_read(tmp_path):
    table = write_table(tmp_path / "levels.csv")
    lost, found = china2.audit_batch(tmp_path / "lost.csv", table, time_limit=0, jobs=1)
    assert "lost.csv" in lost.error
    assert found.counts.benefited == BENEFITED


def test_convert_spares_its_input(site):
    before = site.read_text()
    with pytest.raises(china2.InputError):
        china2.convert(china2.load_study(site), site)
    assert site.read_text() == before
