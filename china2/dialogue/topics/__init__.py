"""Topics: the jobs of the commands, and explanations for a listener, asked for by their subject."""
