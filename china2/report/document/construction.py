"""The chapter on construction noise (23 CFR 772.19)."""

from __future__ import annotations

from china2.report.document.blocks import Section, section
from china2.report.document.noise_study import NoiseStudy


def construction(study: NoiseStudy) -> Section:
    words = study.words
    return section(words("construction.title"), (words("construction.about"), *study.written("construction")))
