"""The questions that a consultation may be waiting on."""
