"""Plan geometry: main roads, the first row, stations, lines of sight, cross sections and land uses."""
