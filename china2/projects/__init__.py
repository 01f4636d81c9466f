"""Projects: running a job on every area of every alternative, and the decisions across areas."""
