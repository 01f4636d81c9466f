"""Proposing lines for a wall where a study gives none."""
