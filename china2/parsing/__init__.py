"""From hand-typed YAML to validated values, with errors that name the line."""
