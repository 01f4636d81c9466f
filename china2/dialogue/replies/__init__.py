"""The parts that replies are made of."""
