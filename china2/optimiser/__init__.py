"""Wall optimizer: panel heights and a bound, from a contributions table and a policy."""
