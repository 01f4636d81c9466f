"""Changes to the open study."""
