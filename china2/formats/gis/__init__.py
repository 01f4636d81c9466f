"""Shapefiles, GeoPackages and GeoJSON."""
