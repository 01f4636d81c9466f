"""Advice that the site or a question calls for. The rules of topic `advice` choose and word it; this measures."""

from china2.advice.advice_job import advise, topics

__all__ = ["advise", "topics"]
