"""Drawings for CAD programs."""
