"""Advice that the site or a question calls for."""
