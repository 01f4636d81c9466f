"""Quick searches that find good walls and prove nothing."""
