"""Validate what a file holds, and word each fault for its author."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from types import NoneType, UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError

from eqarchive.errors import MAX_PROBLEMS, PaperError
from eqarchive.paperfile.yamlfile import Findings, Place
from eqengine.errors import suggestion

M = TypeVar("M", bound=BaseModel)

_SYNONYMS = {
    "description": "meaning",
    "name": "title",
    "units": "unit",
    "formula": "relation",
    "equation": "relation",
    "expr": "relation",
    "expression": "relation",
    "variables": "symbols",
    "default": "value",
    "type": "kind",
    "tolerance": "rtol",
    "premises": "from",
}
_SHAPES = {
    "string_type": "must be text; quote it if it starts with '[' or '{', or holds ': '",
    "list_type": "must be a list, each entry starting with '- '",
    "dict_type": "must hold 'key: value' lines",
    "model_type": "must hold 'key: value' lines",
    "model_attributes_type": "must hold 'key: value' lines",
}
_VALUES = {
    "float_parsing": "must be a number",
    "finite_number": "must be a finite number",
    "int_parsing": "must be a whole number",
    "bool_parsing": "must be true or false",
    "string_pattern_mismatch": "must be letters and digits, with any '.', '_' or '-' between them",
}


@dataclass(frozen=True)
class Fault:
    """Where an entry is wrong, and how. ``meant`` is the key that an unknown one was taken for."""

    place: Place
    message: str
    unknown: bool = False
    meant: str | None = None


def validate(model: type[M], data: Any, findings: Findings) -> M:
    """The model, or a `PaperError` with every problem found."""
    found, _ = examine(model, data, findings)
    if found is None or findings.problems:
        raise PaperError(findings.problems)
    return found


def examine(model: type[M], data: Any, findings: Findings) -> tuple[M | None, list[Place]]:
    """Record each fault. Return the model if it can be had, and otherwise the places that prevent it.

    An unknown key is respelt or removed in ``data``, so that it is not also reported as a missing one.
    """
    while True:
        try:
            return model.model_validate(data), []
        except ValidationError as error:
            faults = list(_faults(model, data, error))
        unknown = [fault for fault in faults if fault.unknown]
        for fault in unknown or faults:
            findings.add(fault.place, fault.message)
        if not unknown:
            return None, [fault.place for fault in faults]
        for fault in unknown:
            entry = entry_at(data, fault.place[:-1])
            value = entry.pop(fault.place[-1])
            if fault.meant and fault.meant not in entry:
                entry[fault.meant] = value
                findings.source = findings.source.renamed(fault.place, fault.meant)


def entry_at(data: Any, place: Place) -> Any:
    for key in place:
        data = data[key]
    return data


def _faults(model: type[BaseModel], data: Any, error: ValidationError) -> Iterator[Fault]:
    seen: set[Place] = set()
    for detail in error.errors(include_url=False)[: 10 * MAX_PROBLEMS]:
        place, keys = _locate(model, data, detail["loc"])
        kind, last = detail["type"], (None, *detail["loc"])[-1]
        if kind == "extra_forbidden":
            fault = _unknown_key(place, keys, data)
        elif kind == "union_tag_not_found":
            fault = _missing_kind(place, data)
        elif kind == "missing" and isinstance(last, str):
            within = place[:-1] if place[-1:] == (last,) else place
            hint = ": start it with the line 'format: 1'" if last == "format" else ""
            fault = Fault((*within, last), f"{_name(within, data)} needs '{last}'{hint}")
        else:
            fault = Fault(place, _wrong_value(place, data, detail))
        if fault.place not in seen:
            seen.add(fault.place)
            yield fault


def _locate(model: type[BaseModel], data: Any, steps: Place) -> tuple[Place, list[str]]:
    """Where a fault lies in the file, and the keys that are allowed beside it."""
    place: Place = ()
    keys: dict[str, Any] = {}
    expected: Any = model
    for step in steps:
        members = _members(expected)
        if len(members) > 1:  # this step names a member of a union, and is not in the file
            expected = next((m for m in members if step in get_args(_fields(m).get("kind"))), Any)
            continue
        if step not in (
            data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
        ):
            break
        keys = _fields(members[0])
        expected = keys.get(str(step)) or (Any, *get_args(members[0]))[-1]
        place, data = (*place, step), data[step]
    return place, list(keys)


def _members(annotation: Any) -> list[Any]:
    """The types that an annotation allows, other than None."""
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _members(parts[0])
    if origin in (Union, UnionType):
        return [member for part in parts if part is not NoneType for member in _members(part)]
    return [annotation]


def _fields(annotation: Any) -> dict[str, Any]:
    fields = getattr(annotation, "model_fields", {})
    return {field.alias or name: field.annotation for name, field in fields.items()}


def _unknown_key(place: Place, allowed: list[str], data: Any) -> Fault:
    key = str(place[-1])
    synonym = _SYNONYMS.get(key.lower())
    unused = [other for other in allowed if other not in entry_at(data, place[:-1])]
    meant = _nearest(key, unused, 0.8) or (synonym if synonym in unused else _nearest(key, allowed, 0.65))
    hint = f"Did you mean '{meant}'?" if meant else f"The keys are {', '.join(allowed)}."
    return Fault(place, f"unknown key '{key}' in {_name(place[:-1], data)}. {hint}", True, meant)


def _nearest(word: str, choices: list[str], likeness: float) -> str | None:
    return next(iter(get_close_matches(word.lower(), choices, 1, likeness)), None)


def _missing_kind(place: Place, data: Any) -> Fault:
    entry = entry_at(data, place)
    if misspelt := ("type" if "type" in entry else _nearest("kind", list(entry), 0.7)):
        return _unknown_key((*place, misspelt), ["kind"], data)
    return Fault(place, f"{_name(place, data)} needs 'kind', such as identity, follows or limit")


def _wrong_value(place: Place, data: Any, detail: Mapping[str, Any]) -> str:
    kind, name, value = detail["type"], _name(place, data), entry_at(data, place)
    context = detail.get("ctx", {})
    if value is None:
        return f"{name} is empty"
    if kind == "union_tag_invalid":
        return _not_one_of(f"'kind' of {name}", context["tag"], context["expected_tags"])
    if kind == "literal_error" and isinstance(value, str):
        return _not_one_of(name, value, context["expected"])
    if kind == "too_long" and context.get("field_type") == "List":
        return f"{name} is past the limit of {context['max_length']} entries"
    if kind in ("tuple_type", "missing", "too_long"):
        hint = ", with a point for any decimal" if kind == "too_long" else ""
        return f"{name} must have two ends, as [low, high]{hint}"
    if kind in _SHAPES:
        return f"{name} {_SHAPES[kind]}{_shape_hint(place, value)}"
    if kind in _VALUES:
        hint = "; write a decimal with a point" if "," in str(value) and "number" in _VALUES[kind] else ""
        return f"{name} {_VALUES[kind]}, not '{str(value)[:40]}'{hint}"
    return f"{name}: {detail['msg'].removeprefix('Value error, ').replace('Input', 'it', 1)}"


def _not_one_of(name: str, value: str, expected: str) -> str:
    choices = re.findall(r"'([^']*)'", expected)
    listed = expected.replace("'", "")
    return f"{name} must be {listed}, not '{value[:40]}'.{suggestion(value[:40], choices)}"


def _shape_hint(place: Place, value: Any) -> str:
    if not isinstance(value, str):
        return ""
    if place[-2:-1] == ("symbols",):
        return f", such as {{meaning: {value[:40]}}}"
    return "; a colon needs a space after it" if re.match(r"\w+:\S", value) else ""


def _name(place: Place, data: Any) -> str:
    """An entry as its author knows it: 'unit' of symbol f, or equation 3."""
    if not place:
        return "the file"
    *within, key = place
    if isinstance(key, int):
        entry = entry_at(data, place)
        label = entry.get("id") if isinstance(entry, dict) else None
        if isinstance(label, str):
            return f"{str(within[-1]).removesuffix('s')} {label[:64]}" if within else "the file"
        return f"entry {key + 1} of {_name(tuple(within), data)}"
    if within[-1:] in (["symbols"], ["columns"]):
        return f"{str(within[-1]).removesuffix('s')} {key}"
    return f"'{key}' of {_name(tuple(within), data)}" if within else f"'{key}'"
