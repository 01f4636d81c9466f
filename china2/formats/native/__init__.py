"""Native study and policy files, in YAML."""
