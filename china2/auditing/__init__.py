"""Checking someone else's design."""
