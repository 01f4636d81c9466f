"""Small studies with given levels behind one wall, 600 ft long, for tests of how a policy is applied."""

from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis


def home(name, reduction=9, build=72, **keys):
    return {"id": name, "first_row": True, "existing": 64, "build": build, "with_barrier": build - reduction, **keys}


def study_of(policy, *receptors, height=14, length=600, **keys):
    barrier = {"id": "W1", "points": [[0, 0, 0], [length, 0, 0]], "heights": [height]}
    return study_from_data({"policy": policy, "receptors": list(receptors), "barriers": [barrier], **keys})


def judged(policy, *receptors, **keys):
    return Analysis(study_of(policy, *receptors, **keys)).review()


def outcome(result, name):
    return [test for test in result.tests if test.name == name][-1]


def said(result):
    return {finding.rule: finding.message for finding in result.findings}
