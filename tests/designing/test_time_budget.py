"""One time limit for a whole command. The clock here is wound by hand, so the machine's speed plays no part."""

from dataclasses import replace
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

import china2
from china2.cli.main import app
from china2.designing import design_job, extras
from china2.designing.designs_in_turn import take_turns
from china2.designing.siting.line_choice import design_on_new_lines
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.judging.results import Proof
from china2.optimiser import deadline
from tests.designing.test_siting import HIGHWAY, HOMES
from tests.trials import design


@pytest.fixture
def now(monkeypatch):
    time = SimpleNamespace(seconds=0.0, monotonic=lambda: time.seconds)
    monkeypatch.setattr(deadline, "time", time)
    return time


@pytest.fixture(scope="module")
def proven():
    return design(china2.load_example("maple-street"))


def bounded(wall, gap):
    return replace(wall, proof=Proof("bounded", gap), bound=wall.cost * (1 - gap), unfinished=True)


def test_the_steps_of_a_command_take_no_more_than_its_limit_between_them(proven, now, monkeypatch):
    given = []

    def greedy(answer):
        def step(*arguments, time_limit=None, **_):
            given.append(arguments[-1] if time_limit is None else time_limit)
            now.seconds += given[-1]
            return answer

        return step

    monkeypatch.setattr(design_job, "design", greedy(proven))
    for name in ("explain_subject", "cost_frontier", "compare_policies"):
        monkeypatch.setattr(extras, name, greedy(()))
    flags = "design --example maple-street --why R1 --why R9 --frontier --compare-policies --time-limit 1000"
    assert CliRunner().invoke(app, flags.split()).exit_code == 0
    assert len(given) == 5
    assert min(given) > 0
    assert 900 < sum(given) <= 1000


def test_ctrl_c_during_a_later_step_keeps_the_design(proven, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(design_job, "design", lambda *_, **__: proven)
    monkeypatch.setattr(extras, "cost_frontier", interrupt)
    run = CliRunner().invoke(app, ["design", "--example", "maple-street", "--frontier"])
    assert run.exit_code == 0
    assert "Proven best" in run.output


def test_time_that_one_design_leaves_goes_to_those_unfinished(proven, now):
    calls = []

    def job(name, rough_answer):
        def run(seconds, rough):
            calls.append((name, seconds, rough))
            now.seconds += 2
            return rough_answer if rough else proven

        return run

    designs = take_turns([job("hard", bounded(proven, 0.01)), job("easy", proven)], deadline.Deadline(10))
    assert calls == [("hard", 5, True), ("easy", 8, True), ("hard", 6, False)]
    assert [each.proof.status for each in designs] == ["optimal", "optimal"]


@pytest.mark.parametrize(("gap", "status"), [(0.05, "optimal"), (0.2, "bounded"), (None, "none")])
def test_a_wall_is_proven_best_only_if_no_other_line_might_beat_it(proven, now, gap, status):
    """The other line's wall costs a tenth more, so a gap of 5% rules that line out and one of 20% does not."""
    (barrier,) = proven.barriers
    dearer = replace(proven, barriers=(replace(barrier, cost=1.1 * barrier.cost),))
    other = replace(dearer, proof=Proof(), bound=None) if gap is None else bounded(dearer, gap)
    analysis = Analysis(study_from_data({"roadways": [HIGHWAY], "receptors": HOMES}))
    chosen = design_on_new_lines(
        analysis, "protect", deadline.Deadline(10), lambda _, place, *__: proven if place == "near the homes" else other
    )
    assert (chosen.cost, chosen.proof.status) == (proven.cost, status)
    assert ("siting.unsettled" in {finding.rule for finding in chosen.findings}) == (status != "optimal")
    assert gap != 0.2 or chosen.proof.gap == pytest.approx(1 - 1.1 * 0.8)
