"""The cost of one run of the rules, and how it grows with the number of facts."""

import time

from china2.core.knowledge import BUILT_IN
from china2_engine import Fact


def facts(receptors):
    yield Fact("policy", name="typical", approach=1, substantial_increase=10, severe_above=5, severe_beyond=5)
    yield Fact("policy_criterion", category="B", level=67)
    for number in range(receptors):
        yield Fact("to_classify", receptor=number)
        yield Fact("stated_category", receptor=number, category="B")
        yield Fact("existing_level", receptor=number, level=61.0)
        yield Fact("build_level", receptor=number, level=68.2, increase=7.2)


def classify(receptors):
    return BUILT_IN.reasoner("category", "impact").run(facts(receptors), ask_user=False)


def test_classifying_one_receptor(benchmark):
    assert benchmark(classify, 1).first("classification")["severity"] == "moderate"


def test_one_run_is_linear_in_its_receptors():
    def seconds(receptors):
        start = time.process_time()
        assert len(classify(receptors).all("classification")) == receptors
        return time.process_time() - start

    classify(1)
    assert seconds(2000) / seconds(200) < 20
