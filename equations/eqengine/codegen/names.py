"""Names that are safe in a language."""

import re
from itertools import count

from eqengine.codegen.languages import Language


class Names:
    """Gives out names that are not the language's own, and differ even if it ignores case."""

    def __init__(self, language: Language) -> None:
        tables = (language.functions, language.real_functions, language.constants)
        text = " ".join(
            [language.reserved, language.to_whole, *(t for each in tables for t in each.values())]
        )
        self._fold = str.lower if language.ignores_case else str
        self._taken = set(map(self._fold, re.findall(r"(?<![\w.])[A-Za-z]\w*", text)))

    def is_free(self, name: str) -> bool:
        return self._fold(name) not in self._taken

    def new(self, wanted: str) -> str:
        stem = wanted[:56]  # Fortran allows 63 characters
        spellings = (stem + ("", "_")[k] if k < 2 else f"{stem}_{k}" for k in count())
        name = next(filter(self.is_free, spellings))
        self._taken.add(self._fold(name))
        return name
