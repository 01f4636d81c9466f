"""The mixed integer program and its branch and bound."""
