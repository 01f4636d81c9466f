"""Topics: questions of why and how, answered by the nearest example; and analyses that are asked for by subject."""
