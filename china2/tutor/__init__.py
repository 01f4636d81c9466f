"""The tutor: lessons read from YAML, exercises drawn from a seed, and a model of the learner."""
