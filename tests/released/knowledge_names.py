"""Collect what a folder given to --knowledge may rely on: file names, keys, rule ids, facts, intents and slots."""

from pathlib import Path

import china2_knowledge
import yaml

import china2

HOME = next(Path(folder) for folder in china2_knowledge.__path__ if Path(folder, "rules").is_dir())


def files():
    """Every file's name, and its keys. Rules are held by `rules`, and the examples are free to change."""
    items = {}
    for path in (*HOME.rglob("*.yaml"), *HOME.rglob("*.csv")):
        name = path.relative_to(HOME).as_posix()
        items[name] = True
        if path.suffix == ".yaml" and not name.startswith(("rules/", "examples/")):
            items |= {f"{name} {key}": True for key in key_paths(_load(path))}
    return items


def rules():
    base = china2.Knowledge().rules()
    items = {f"rule {rule.id}": True for rule in base.rules}
    facts = [(kind, (*(each.fields or ()), *each.key)) for kind, each in base.declarations.items()]
    facts += [(part.kind, part.order) for rule in base.rules for part in (*rule.patterns, *rule.conclusions)]
    for kind, fields in facts:
        items |= dict.fromkeys([f"fact {kind}", *(f"fact {kind}.{field}" for field in fields)], True)
    return items


def intents():
    items = {}
    for group in _load(HOME / "language" / "requests.yaml")["requests"].values():
        for intent, entry in group.items():
            slots = [slot for kind in ("needs", "takes", "defaults") for slot in entry.get(kind, ())]
            items |= dict.fromkeys([intent, *(f"{intent}.{slot}" for slot in slots)], True)
    return items


def key_paths(data, path=""):
    """The path of every key of every mapping. The items of a list share one path."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield f"{path}.{key}"
            yield from key_paths(value, f"{path}.{key}")
    elif isinstance(data, list):
        for value in data:
            yield from key_paths(value, f"{path}[]")


def _load(path):
    return yaml.load(path.read_text(encoding="utf-8"), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
