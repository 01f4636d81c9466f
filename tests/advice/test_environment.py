"""Advice on protected places and rising water."""

import pytest

import china2
from china2.api import advise


@pytest.mark.parametrize(("kind", "rule"), [("protected_place", "protected-place"), ("high_water", "high-water")])
def test_a_feature_brings_its_advice(tmp_path, kind, rule):
    (tmp_path / "study.yaml").write_text(
        f"policy: typical\nreceptors: [{{id: R, build: 60}}]\nfeatures: [{{kind: {kind}}}]"
    )
    assert f"advice.{rule}" in [each.rule for each in advise(china2.load_study(tmp_path / "study.yaml"))]


@pytest.mark.parametrize(("topic", "words"), [("environment", "125 alternatives"), ("climate", "within 5 ft")])
def test_each_topic_can_be_asked_about(topic, words):
    assert words in advise(None, topic)[0].message
