"""Judging a study: impacts, the verdict on a wall, cautions, sensitivity and the result."""
