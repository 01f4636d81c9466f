"""One small function for each request, grouped by kind. `routes` finds them."""
