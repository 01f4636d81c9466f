"""Advice that the site or a question calls for. The rules of topic `advice` choose and word it; this measures."""

from china2.expert.advice.advising import advise, topics

__all__ = ["advise", "topics"]
