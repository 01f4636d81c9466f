"""Reduce field measurements, and check the model against them."""

from china2.methods.registry import Option

CONDITIONS = (
    Option("wind", "MPH", "The strongest wind during the measurement."),
    Option("drift", "DB", "The calibrator's reading after the measurement, minus that before."),
)
