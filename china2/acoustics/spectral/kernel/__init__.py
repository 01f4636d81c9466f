"""The compiled kernel. It computes what `reference.py` and `section.py` do, from tables and with all bands at once.

It allocates nothing: the driver in `model.py` hands it every array.
"""
