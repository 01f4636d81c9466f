"""Collect the Python interface. Types that are not exported are keyed by the attribute path that reaches them."""

import ast
import dataclasses
import enum
import inspect
import sys
import typing
from functools import cache, cached_property

import china2
import china2_engine
from china2.api import advise
from china2.dialogue.conversation import Conversation
from china2.dialogue.language.understanding import understand
from tests.released.snapshot import REQUIRES

LANDMARKS = {
    china2: ("Audit", "Design", "Finding", "Knowledge", "Policy", "ReceptorResult", "Result", "Study"),
    china2_engine: ("Fact", "Firing", "Proof", "Question", "Reasoner", "Rule", "RuleBase", "Trace"),
}
"""Paths stop at these types, which are listed under their own names. Changing this list would change stored keys."""
OPAQUE = {"Conversation.state"}
"""Values that a caller may keep and hand back, but not look into."""
DUNDERS = {"__call__", "__contains__", "__getitem__", "__iter__", "__len__"}


def collect():
    roots = {name: getattr(china2, name) for name in china2.__all__}
    roots |= {f"china2_engine.{name}": getattr(china2_engine, name) for name in china2_engine.__all__}
    roots |= {"api.advise": advise, "Conversation": Conversation, "understand": understand}
    items = {}
    for name, thing in roots.items():
        items[name] = True
        if _is_ours(thing):
            items |= {f"{name} is {base.__name__}": True for base in thing.__mro__[1:] if _is_error(base)}
            if hasattr(thing, "model_fields"):  # The signature of a pydantic class changes once it has been used.
                items.update(_parameters(name, thing.__init__, bound=True))
            elif inspect.isfunction(thing.__init__) or dataclasses.is_dataclass(thing):
                items.update(_parameters(name, thing))
            items.update(_members(name, thing, (thing,)))
        elif inspect.isfunction(inspect.unwrap(thing)):
            items.update(_parameters(name, thing))
            items.update(_reached(f"{name}()", _returned(thing), ()))
    return items


def _is_ours(thing):
    return inspect.isclass(thing) and thing.__module__.startswith("china2")


def _is_error(base):
    return base.__module__ == "builtins" and issubclass(base, Exception)


def _parameters(path, function, *, bound=False):
    parameters = list(inspect.signature(function).parameters.values())[bound:]
    required = []
    for position, each in enumerate(parameters):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield f"{path}({'*' if each.kind is each.VAR_POSITIONAL else '**'})", True
            continue
        if each.kind is not each.POSITIONAL_ONLY:
            yield f"{path}({each.name}=)", True
        if each.kind is not each.KEYWORD_ONLY:
            yield f"{path}({each.name}) position", position
        if each.default is each.empty:
            required.append(each.name)
        else:
            yield f"{path}({each.name}) default", _default(each.default)
    yield f"{path}(){REQUIRES}", required


def _default(value):
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, tuple | list):
        return [_default(each) for each in value]
    return value if isinstance(value, str | int | float | None) else "<object>"


def _members(path, cls, seen):
    if issubclass(cls, enum.Enum):
        yield from ((f"{path} may be {each.value}", True) for each in cls)
        return
    for name, (owner, member) in _declared(cls).items():
        here = f"{path}.{name}"
        yield here, True
        if isinstance(member, property | cached_property):
            yield from _reached(here, _returned(getattr(member, "fget", None) or member.func), seen)
        elif inspect.isroutine(member):
            method = getattr(cls, name)
            yield from _parameters(here, method, bound=not isinstance(member, classmethod | staticmethod))
            if len(seen) == 1 and "(" not in path:
                yield from _reached(f"{here}()", _returned(method), seen)
        else:
            yield from _reached(here, _resolve(inspect.get_annotations(owner).get(name), owner.__module__), seen)


def _declared(cls):
    """Each public member that the product's own classes declare, with the class that does."""
    found = {}
    for owner in filter(_is_ours, reversed(cls.__mro__)):
        for name in (*_assigned(owner), *inspect.get_annotations(owner), *vars(owner)):
            if name in DUNDERS or not name.startswith(("_", "model_")):
                found[name] = owner, vars(owner).get(name)
    return found


@cache
def _assigned(cls):
    """The attributes that a handwritten `__init__` sets on self."""
    init = vars(cls).get("__init__")
    if not inspect.isfunction(init) or init.__code__.co_filename.startswith("<"):
        return ()
    return [
        node.attr
        for node in ast.walk(ast.parse("if True:\n" + inspect.getsource(init)))
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and ast.unparse(node.value) == "self"
    ]


def _reached(path, hint, seen):
    if path in OPAQUE:
        return
    if typing.get_origin(hint) is typing.Literal:
        yield from ((f"{path} may be {each}", True) for each in typing.get_args(hint))
    elif typing.get_origin(hint):
        for each in typing.get_args(hint):
            yield from _reached(path, each, seen)
    elif _is_ours(hint):
        names = [name for home, some in LANDMARKS.items() for name in some if issubclass(hint, getattr(home, name))]
        yield from ((f"{path} is {name}", True) for name in names)
        is_value = (
            dataclasses.is_dataclass(hint) or issubclass(hint, enum.Enum | tuple) or hasattr(hint, "model_fields")
        )
        if is_value and not names and hint not in seen:
            yield from _members(path, hint, (*seen, hint))


def _returned(function):
    function = inspect.unwrap(function)
    return _resolve(getattr(function, "__annotations__", {}).get("return"), function.__module__)


def _resolve(hint, module):
    if isinstance(hint, typing.ForwardRef):
        hint = hint.__forward_arg__
    return eval(hint, _namespace(module)) if isinstance(hint, str) else hint


@cache
def _namespace(name):
    """A module's names as a type checker sees them."""
    module = sys.modules[name]
    names = dict(vars(module))
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING"):
            exec(compile(ast.Module(node.body, []), name, "exec"), names)
    return names
