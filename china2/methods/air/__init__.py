"""Air quality: carbon monoxide beside roads, monitor records and emission inventories."""
