"""The earlier name of `core.numerals`."""

from china2.core.numerals import Quantity, read_quantity

__all__ = ["Quantity", "read_quantity"]
