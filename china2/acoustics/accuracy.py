"""Accuracy figures from knowledge/accuracy.yaml: each model's error, and the limits on anchoring. All in decibels."""

from __future__ import annotations

from functools import cache

from pydantic import NonNegativeFloat, PositiveFloat

from china2.acoustics.constants import Cited
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.parsing.coercion import read_model
from china2.parsing.yaml_reader import read_knowledge
from china2.study.frozen import Frozen
from china2.study.model import ModelName


class ModelError(Cited):
    level: NonNegativeFloat
    reduction: NonNegativeFloat


class Anchoring(Cited):
    reduction: NonNegativeFloat
    growth: NonNegativeFloat
    greatest_power: PositiveFloat
    weak: NonNegativeFloat
    rounding: NonNegativeFloat


class Accuracy(Frozen):
    models: dict[ModelName, ModelError]
    anchoring: Anchoring


@cache
def load_accuracy(knowledge: Knowledge = BUILT_IN) -> Accuracy:
    """The built-in figures, with those of a user's own accuracy.yaml over them."""
    return read_model(Accuracy, read_knowledge(knowledge, "accuracy.yaml"))
