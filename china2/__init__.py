"""CHINA-II, an expert system for highway traffic noise.

    study = china2.load_study("study.yaml")
    result = china2.design(study)
    print(result.summary)

The public names are listed in __init__.pyi. They load on first use, so that importing the package costs nothing.
"""

import importlib
from typing import Any

import lazy_loader

_load, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)


def __getattr__(name: str) -> Any:
    """A listed name, or the function or result of a method that was added to the registry."""
    if name not in __all__ and name != "api":  # `from china2 import api` asks here first
        for method in importlib.import_module("china2.methods.registry").all_methods().values():
            if name in (*method.functions, method.result):
                return method.load(name if name == method.result else method.function)
    return _load(name)
