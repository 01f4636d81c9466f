"""Design by rules: the numeric side describes a wall, and the rules of topic `design` propose and judge each move."""
