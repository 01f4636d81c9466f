"""Lesson files, and the questions generated from them."""
