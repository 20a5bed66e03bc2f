"""The paper file's JSON Schema, which gives completion and checking in editors."""

import ast
import inspect
from itertools import pairwise
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from eqarchive.paperfile.fields import Spec
from eqarchive.paperfile.schema import PaperFile, SectionFile


class _AsEditorsRead(GenerateJsonSchema):
    """Our reader gives scalars as text, but an editor's sees ``id: 1`` as a number and ``no`` as false."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return super().str_schema(schema) | {"type": ["string", "number", "boolean"]}

    def float_schema(self, schema: core_schema.FloatSchema) -> JsonSchemaValue:
        # To YAML 1.1, 1e-3 is text.
        spelling = r"^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$"
        return super().float_schema(schema) | {"type": ["number", "string"], "pattern": spelling}

    def literal_schema(self, schema: core_schema.LiteralSchema) -> JsonSchemaValue:
        choices = schema["expected"]
        return {"enum": [*(int(choice) for choice in choices if choice.isdigit()), *choices]}

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        """An optional key may be left empty."""
        found = super().default_schema(schema)
        if "type" in found:
            kinds = found["type"]
            found["type"] = [*([kinds] if isinstance(kinds, str) else kinds), "null"]
        return found

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        found, model = super().model_schema(schema), schema["cls"]
        for name, description in _docstrings(model).items():
            found["properties"][model.model_fields[name].alias or name]["description"] = description
        return found

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def _docstrings(model: type) -> dict[str, str]:
    """Each field's docstring. pydantic would gather these at import, and so slow every command."""
    found = {}
    for base in reversed(model.__mro__[: model.__mro__.index(Spec)]):
        definition: Any = ast.parse(inspect.getsource(base)).body[0]
        for pair in pairwise(definition.body):
            match pair:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                    found[name] = inspect.cleandoc(text)
    return found


def paper_schema(*, section: bool = False) -> dict[str, Any]:
    """The schema of a paper's file, or of the file of one of its sections."""
    schema = (SectionFile if section else PaperFile).model_json_schema(schema_generator=_AsEditorsRead)
    title = f"eqarchive {'section' if section else 'paper'} file, format 1"
    return {"$schema": _AsEditorsRead.schema_dialect, **schema, "title": title}
