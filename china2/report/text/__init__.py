"""Results for the terminal, as rich renderables. Nothing here prints."""
