"""The tutor: lessons, exercises and a model of the learner."""
