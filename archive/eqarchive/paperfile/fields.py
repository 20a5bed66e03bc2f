"""Field types that the file's sections share. The YAML reader gives every scalar as text."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from eqengine.expr.variables import Assumption


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


LABEL = r"^[A-Za-z0-9]([A-Za-z0-9_.\-]*[A-Za-z0-9])?$"

Label = Annotated[str, Field(pattern=LABEL, max_length=64)]
Labels = Annotated[list[Label], BeforeValidator(_listed, json_schema_input_type=Label | list[Label])]
Words = Annotated[list[str], BeforeValidator(_listed, json_schema_input_type=str | list[str])]
Entries = str | list[str] | list[list[str]]
"""One value, a list, or a list of rows."""
Tolerance = Annotated[float, Field(ge=0, allow_inf_nan=False)]


class Null(str):
    """A bare ``null``. It is the word where a key is required, and nothing where a key may be left out."""


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _without_empty_values(cls, data: Any) -> Any:
        """A key with nothing after it is as good as absent."""
        if not isinstance(data, dict) or not any(v is None or isinstance(v, Null) for v in data.values()):
            return data
        known = {field.alias or name: field for name, field in cls.model_fields.items()}

        def is_absent(key: str, value: Any) -> bool:
            return value is None or (isinstance(value, Null) and not known[key].is_required())

        return {key: value for key, value in data.items() if key not in known or not is_absent(key, value)}


class SymbolSpec(Spec):
    meaning: str
    """What it stands for."""
    unit: Entries | None = None
    """The unit of its plain numbers; 1 for a pure number. A matrix may have one for each entry."""
    assume: Assumption = "real"
    range: tuple[str, str] | None = None
    """Where checks sample and plots run. It does not limit evaluation."""
    value: str | None = None
    """A default. Checks hold the symbol at this value unless it also has a range."""
    latex: str = ""
    """How to typeset it, if its name does not say. Never within double quotes."""
    decibels: Literal["power", "field"] | None = None
    """How to read a value given in dB: as 10 log or as 20 log of this ratio."""
    of: Words = Field(default_factory=list)
    """The symbols that it is an unspecified function of."""
    indexed: bool = False
    """It is a sequence, written psi[r]."""
    first_index: int = 0
    length: str | None = None
    """The symbol that defaults to the length of this sequence."""
    vector: bool = False
    """It has three Cartesian components."""
    shape: list[int] | None = None
    """It is a matrix of [rows, columns], or a column of [length]. Its entries are written A[0, 1]."""


Symbols = Annotated[dict[str, SymbolSpec], Field(default_factory=dict)]
