"""Spreadsheet tables: receptors, claims, ballots, measurements, panels and contributions."""
