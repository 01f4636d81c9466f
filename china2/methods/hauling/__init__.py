"""Construction hauling."""
