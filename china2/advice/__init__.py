"""Advice on a site or a question. The `advice` rules choose and word it; this package takes the measurements."""

from china2.advice.advice_job import advise, topics

__all__ = ["advise", "topics"]
