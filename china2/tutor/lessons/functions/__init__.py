"""The functions that a lesson file may call."""
