"""Designing a wall: the search, its proof, its explanations, the design rules and siting."""
