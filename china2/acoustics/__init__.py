"""From a study to its levels and its contributions table."""
