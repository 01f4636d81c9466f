"""JSON Schemas for what the commands print and read, made from the types themselves so that none can drift."""

from __future__ import annotations

import dataclasses
import sys
from collections.abc import Callable
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from china2.auditing.results import Audit
from china2.auditing.waivers import WaiverFile
from china2.formats.native.policy_layers import PolicyLayer
from china2.judging.results import FORMAT, Design, Result
from china2.study.model import Study

Schema = dict[str, Any]

DIALECT = "https://json-schema.org/draft/2020-12/schema"
_SCALARS = {str: "string", bool: "boolean", int: "integer", float: "number", NoneType: "null"}
_TEXT: Schema = {"type": "string"}
_NAME: Schema = {"type": ["string", "number"]}
_UNREAD: Schema = {"type": "object", "properties": {"study": _TEXT, "error": _TEXT}, "required": ["study", "error"]}


def result_schema() -> Schema:
    """One line of `predict`, `design` or `audit`. Each command's own keys are checked where they appear."""
    definitions: dict[str, Schema] = {}
    common, *fuller = (_object(kind, definitions) for kind in (Result, Design, Audit))
    own = {key: value for schema in fuller for key, value in schema["properties"].items()}
    common["properties"] = own | common["properties"]
    return _printed("A result of china2 predict, design or audit", common, definitions)


def audit_schema() -> Schema:
    """One line of `audit`, with all of its keys required."""
    definitions: dict[str, Schema] = {}
    return _printed("A result of china2 audit", _object(Audit, definitions), definitions)


def study_schema() -> Schema:
    """A study file in its plain spelling. The reader forgives more, such as "12 ft" for 12."""
    schema, policy = _of_model(Study, "A china2 study"), _of_model(PolicyLayer, "A china2 policy")
    kinds, keys = schema["$defs"], schema["properties"]
    kinds |= policy.pop("$defs") | {"Policy": {key: value for key, value in policy.items() if key != "$schema"}}
    for name in (name for name, field in Study.model_fields.items() if field.exclude):
        del keys[name]
    del kinds["Irregularities"]
    keys |= {"format": {"const": FORMAT}, "contributions": _TEXT, "policy": {"anyOf": [_TEXT, keys["policy"]]}}
    keys |= {name: {"anyOf": [_TEXT, keys[name]]} for name in ("receptors", "ballots", "measurements")}
    schema["required"] = ["receptors"]
    receptor, barrier = kinds["Receptor"], kinds["Barrier"]
    receptor["required"], barrier["required"] = ["id"], ["id", "points"]
    receptor["properties"]["category"] = {"type": ["string", "null"], "description": "A to G, or a land use."}
    receptor["properties"]["build"]["anyOf"].append({"const": "N/A"})
    barrier["properties"]["height"] = barrier["properties"]["options"]["items"]
    for kind in kinds.values():
        fields = kind.get("properties", {})
        fields |= {key: _NAME for key in ("id", "receptor", "date") if key in fields}
        if "points" in fields:
            fields["points"]["minItems"] = fields["points"]["items"]["minItems"] = 2
    return schema


def policy_schema() -> Schema:
    schema = _of_model(PolicyLayer, "A china2 policy")
    schema["properties"]["date"] = _NAME
    return schema


def waivers_schema() -> Schema:
    schema = _of_model(WaiverFile, "Waivers for china2 audit")
    schema["$defs"]["Waiver"]["properties"]["subject"] = _NAME
    return schema


SCHEMAS: dict[str, Callable[[], Schema]] = {
    "result": result_schema,
    "audit": audit_schema,
    "study": study_schema,
    "policy": policy_schema,
    "waivers": waivers_schema,
}


class _Generator(GenerateJsonSchema):
    """Leaves out the titles that only repeat a key, and passes over the fields that no file holds."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def handle_invalid_for_json_schema(self, schema: Any, error_info: str) -> Schema:
        return {}


def _of_model(model: type[BaseModel], title: str) -> Schema:
    return {"$schema": DIALECT, **model.model_json_schema(schema_generator=_Generator), "title": title}


def _printed(title: str, result: Schema, definitions: dict[str, Schema]) -> Schema:
    """Later versions may add keys, so unknown ones are allowed."""
    result["properties"] = {"format": {"const": FORMAT}, "study": _TEXT, **result["properties"]}
    result["required"].insert(0, "format")
    return {
        "$schema": DIALECT,
        "title": title,
        "if": {"required": ["error"]},
        "then": _UNREAD,
        "else": result,
        "$defs": definitions,
    }


def _object(kind: Any, definitions: dict[str, Schema]) -> Schema:
    """The fields that `plain` prints. Those that it hides may name types that are not imported."""
    properties = {}
    for field in (each for each in dataclasses.fields(kind) if each.metadata.get("json", True)):
        owner = next(base for base in kind.__mro__ if field.name in getattr(base, "__annotations__", ()))
        holder = type("Field", (), {"__annotations__": {"value": field.type}})
        properties[field.name] = _of(
            get_type_hints(holder, None, vars(sys.modules[owner.__module__]))["value"], definitions
        )
    return {
        "type": "object",
        "description": kind.__doc__.split("\n")[0],
        "properties": properties,
        "required": [*properties],
    }


def _of(annotation: Any, definitions: dict[str, Schema]) -> Schema:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin in (Union, UnionType):
        return {"anyOf": [_of(each, definitions) for each in arguments]}
    if origin in (tuple, list):
        return {"type": "array", "items": _of(arguments[0], definitions)}
    if origin is dict:
        return {"type": "object", "additionalProperties": _of(arguments[1], definitions)}
    if isinstance(annotation, type) and dataclasses.is_dataclass(annotation):
        if annotation.__name__ not in definitions:
            definitions[annotation.__name__] = _object(annotation, definitions)
        return {"$ref": f"#/$defs/{annotation.__name__}"}
    return {"type": _SCALARS[annotation]} if annotation in _SCALARS else {}
