"""A project in worker processes. Every other test runs its areas in turn."""

import china2
from tests.projects.corridors import project, study


def test_two_workers_design_what_one_process_does():
    alone, together = (china2.design(study(project()), jobs=jobs).to_json() for jobs in (1, 2))
    assert any(area["verdict"] == "recommended" for area in alone["alternatives"][0]["areas"])
    assert together == alone
