"""Assess the noise and vibration of trains and buses."""
