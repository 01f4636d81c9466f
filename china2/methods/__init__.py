"""Field and construction methods."""
