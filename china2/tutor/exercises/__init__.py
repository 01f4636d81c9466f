"""From an exercise as it is written to a question that can be marked: its values, its page and its answer."""
