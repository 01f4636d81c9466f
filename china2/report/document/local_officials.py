"""The chapter for local officials (23 CFR 772.17): how far traffic noise reaches on undeveloped land."""

from __future__ import annotations

from china2.report.document.blocks import Section, section
from china2.report.document.noise_study import NoiseStudy


def local_officials(study: NoiseStudy) -> Section:
    words = study.words
    return section(words("officials.title"), (words("officials.about"), *study.written("undeveloped_land")))
