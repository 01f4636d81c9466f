"""The interview that builds a study for someone with no file."""
