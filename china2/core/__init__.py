"""Basics that every layer uses: errors, limits, units, numbers, phrases, files and knowledge."""
