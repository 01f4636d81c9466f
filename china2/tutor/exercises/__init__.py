"""Exercises made from a seed."""
