"""From a contributions table and a policy to panel heights, with a bound."""
