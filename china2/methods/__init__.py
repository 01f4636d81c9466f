"""Field and construction methods, one to a folder. docs/adding-a-method.md shows how to write one."""
