"""JSON Schemas for what the commands print and read. A result's is made from its type."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Literal

from pydantic import BaseModel, TypeAdapter, create_model
from pydantic.json_schema import GenerateJsonSchema

from china2.advice.results import Distances
from china2.auditing.results import Audit
from china2.formats.native.policy_file import PolicyLayer
from china2.formats.native.waivers import WaiverFile
from china2.judging.design_results import Design
from china2.judging.results import FORMAT, Conversion, Finding, Reason, ReceptorResult, ReportFile, Result, adapter
from china2.methods.registry import MethodSpec, all_methods
from china2.projects.results import ProjectResult
from china2.study.model import Study
from china2.study.policy import Policy

Schema = dict[str, Any]

DIALECT = "https://json-schema.org/draft/2020-12/schema"
_TEXT: Schema = {"type": "string"}
_NAME: Schema = {"type": ["string", "number"]}
_STATION: Schema = {"anyOf": [{"type": "number"}, {"type": "string", "pattern": r"^-?\d+\+\d{2,3}(\.\d*)?$"}]}
_UNREAD: Schema = {"type": "object", "properties": {"study": _TEXT, "error": _TEXT}, "required": ["study", "error"]}
_FORMAT = Literal[1]


def result_schema(title: str, *kinds: type, **added: Any) -> Schema:
    """What a command prints: the first type's fields and the `added` keys, and the others' fields where they appear.

    Later versions may add keys, so unknown ones are allowed.
    """
    wanted = [(kind, "serialization", adapter(kind)) for kind in (*kinds, *added.values())]
    found, definitions = TypeAdapter.json_schemas(wanted, schema_generator=_PrintedGenerator)  # type: ignore[arg-type]
    first, *others = (definitions["$defs"].pop(kind.__name__) for kind in kinds)
    properties = {key: found[kind, "serialization"]["anyOf"][0] for key, kind in added.items()}
    for kind in (*others, first):
        properties |= kind["properties"]
    required = [*added, *first["required"]]
    return {"$schema": DIALECT, **first, "title": title, "properties": properties, "required": required, **definitions}


def line_schema(title: str, *kinds: type) -> Schema:
    """One line of a command that, in a batch, also names the study, or says why it could not be read."""
    result = result_schema(title, *kinds, format=_FORMAT)
    result["properties"]["study"] = _TEXT
    outer = {key: result.pop(key) for key in ("$schema", "title", "$defs")}
    return {**outer, "if": {"required": ["error"]}, "then": _UNREAD, "else": result}


def project_schema() -> Schema:
    """What a job on a project prints. Each area is a study's result with a few more keys, or else an error."""
    schema = result_schema("A result of china2 predict, design or audit on a project", ProjectResult, format=_FORMAT)
    study = result_schema("The result of one area", Result, Design, Audit, format=_FORMAT)
    kinds = schema["$defs"]
    kinds |= study.pop("$defs")
    del study["$schema"]
    kinds["AreaResult"] |= {"if": {"properties": {"error": {"type": "null"}}}, "then": study}
    return schema


def or_project(make: Callable[[], Schema]) -> Schema:
    """A job's schema, which also allows a project's result."""
    plain, project = make(), project_schema()
    plain["$defs"] = project.pop("$defs") | plain["$defs"]
    del project["$schema"]
    study = plain.get("else", plain)
    study["anyOf"] = [{"required": study.pop("required")}, project]
    return plain


def study_schema() -> Schema:
    """Schema of a study file in standard form. The reader accepts more, such as "12 ft" for 12."""
    schema, policy = _of_model(Study, "A china2 study"), _of_model(PolicyLayer, "A china2 policy")
    kinds, keys = schema["$defs"], schema["properties"]
    kinds |= policy.pop("$defs") | {"Policy": {key: value for key, value in policy.items() if key != "$schema"}}
    for name in (name for name, field in Study.model_fields.items() if field.exclude):
        del keys[name]
    del kinds["Irregularities"]
    keys |= {"format": {"const": FORMAT}, "contributions": _TEXT, "policy": {"anyOf": [_TEXT, keys["policy"]]}}
    keys |= {name: {"anyOf": [_TEXT, keys[name]]} for name in ("receptors", "ballots", "measurements", "elevations")}
    keys["areas"] = {"anyOf": [_TEXT, keys["areas"]]}
    scenario = kinds["Scenario"]["properties"]
    del scenario["changes"], scenario["saved_run"]
    scenario |= {key: kind for key, kind in keys.items() if key not in ("format", "areas", "scenarios")}
    scenario |= {
        key: {"anyOf": [_TEXT, scenario[key]]} for key in ("levels", "roadways", "barriers", "terrain", "building_rows")
    }
    scenario["traffic"] = _TEXT
    schema["required"] = ["receptors"]
    receptor, barrier = kinds["Receptor"], kinds["Barrier"]
    receptor["required"], barrier["required"] = ["id"], ["id", "points"]
    receptor["properties"]["category"] = {"type": ["string", "null"], "description": "A to G, or a land use."}
    receptor["properties"]["build"]["anyOf"].append({"const": "N/A"})
    barrier["properties"]["height"] = barrier["properties"]["options"]["items"]
    barrier["properties"]["start_station"] = _STATION
    kinds["SiteLimit"]["properties"]["stations"]["anyOf"][0]["prefixItems"] = [_STATION, _STATION]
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
    schema = _of_model(WaiverFile, "Waivers for china2")
    schema["$defs"]["Waiver"]["properties"]["subject"] = _NAME
    return schema


def keys_schema(title: str, /, **keys: Any) -> Schema:
    """An object that a front end puts together, with these keys at least."""
    return _of_model(create_model("Keys", **keys), title)


def list_schema(item: Schema) -> Schema:
    return {key: item.pop(key) for key in ("$schema", "title", "$defs") if key in item} | {
        "type": "array",
        "items": item,
    }


def policies_schema() -> Schema:
    """The list of presets, or the one policy that was named."""
    policy = Policy.model_json_schema(mode="serialization", schema_generator=_Generator)
    del policy["additionalProperties"]  # one that was named also has `assumed` and `findings`
    listing = list_schema(policy | {"$schema": DIALECT, "title": "What china2 policies prints"})
    return {**listing["items"], **listing, "type": ["array", "object"]}


def tutor_schema() -> Schema:
    words = str | None
    return keys_schema(
        "A line of china2 tutor", question=words, said=str, correct=bool | None, reply=str, mistake=words
    )


def rules_schema() -> Schema:
    texts = dict.fromkeys(("id", "topic", "english", "source", "file"), str)
    rule = keys_schema(
        "What china2 rules prints", **texts, priority=float, line=int, cases=int, failures=list[str] | None
    )
    return list_schema(rule)


SCHEMAS: dict[str, Callable[[], Schema]] = {
    "result": lambda: line_schema("A result of china2 predict, design, audit or report", Result, Design, Audit),
    "predict": lambda: result_schema("A result of china2 predict", Result, format=_FORMAT),
    "design": lambda: result_schema("A result of china2 design", Design, format=_FORMAT),
    "audit": lambda: line_schema("A result of china2 audit", Audit),
    "report": lambda: result_schema(
        "A result of china2 report", Result, Design, Audit, format=_FORMAT, report=ReportFile
    ),
    "classify": lambda: result_schema(
        "A result of china2 classify", ReceptorResult, reasons=list[Reason], findings=list[Finding]
    ),
    "convert": lambda: result_schema("A result of china2 convert", Conversion, format=_FORMAT),
    "distances": lambda: result_schema("A result of china2 distances", Distances, format=_FORMAT),
    "consult": lambda: keys_schema("A line of china2 consult", said=str, intent=str | None, slots=dict, reply=str),
    "tutor": tutor_schema,
    "rules": rules_schema,
    "policies": policies_schema,
    "examples": lambda: list_schema(keys_schema("What china2 examples prints", name=str, command=str, description=str)),
    "project": project_schema,
    "study": study_schema,
    "policy": policy_schema,
    "waivers": waivers_schema,
}


def all_schemas() -> dict[str, Callable[[], Schema]]:
    """What makes each schema, by name. A method's name is its command, with a hyphen for a space."""
    jobs = {name: partial(or_project, SCHEMAS[name]) for name in ("result", "predict", "design", "audit", "report")}
    return SCHEMAS | jobs | {name.replace(" ", "-"): partial(_of_method, each) for name, each in all_methods().items()}


def _of_method(method: MethodSpec) -> Schema:
    return result_schema(f"A result of china2 {method.command}", method.load(method.result), format=_FORMAT)


class _Generator(GenerateJsonSchema):
    """Leaves out the titles that only repeat a key, and passes over the fields that no file holds."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def handle_invalid_for_json_schema(self, schema: Any, error_info: str) -> Schema:
        return {}


class _PrintedGenerator(_Generator):
    """Every field is printed, even one that has a default."""

    def field_is_required(self, field: Any, total: bool) -> bool:
        return True


def _of_model(model: type[BaseModel], title: str) -> Schema:
    return {"$schema": DIALECT, **model.model_json_schema(schema_generator=_Generator), "title": title}
