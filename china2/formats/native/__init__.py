"""Our own study and policy files, in YAML."""
