"""The study: its parts, its policy, its units and its YAML file."""
