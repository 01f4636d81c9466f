"""Reduce field measurements, and check the model against them."""
