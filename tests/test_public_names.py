"""What `import china2` offers."""

import inspect
import re

import pytest

import china2

FUNCTIONS = [name for name in china2.__all__ if name.islower()]


@pytest.mark.parametrize("name", china2.__all__)
def test_every_public_name_loads(name):
    assert getattr(china2, name).__name__ == name


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_types_that_a_function_returns_are_public(name):
    returned = inspect.signature(getattr(china2, name)).return_annotation
    assert set(re.findall(r"\b[A-Z]\w+", returned)) - {"Path"} <= set(china2.__all__)
