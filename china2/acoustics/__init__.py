"""Acoustics: computes a study's levels and its contributions table."""
