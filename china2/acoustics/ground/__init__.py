"""The ground from a ground model: elevations at points, and the terrain that paths cross. It needs the `gis` extra."""
