"""Set aside what is faulty in a paper file, so that the rest can still be searched for problems."""

import re
from collections import defaultdict
from typing import Any, TypeVar

from eqarchive.errors import PaperError
from eqarchive.paperfile.schema import Contents, PaperFile
from eqarchive.paperfile.validation import entry_at, examine
from eqarchive.paperfile.yamlfile import Findings, Place

C = TypeVar("C", bound=Contents)

_ITEMS = ("equations", "tables", "models", "figures")
_CLAIMS = ("checks", "examples")
_STAND_INS: dict[str, Any] = {"format": "1", "id": "paper", "title": ""} | dict.fromkeys(
    ("authors", "publication", "summary", "references")
)


def validate_sound_part(model: type[C], data: Any, findings: Findings) -> C:
    """The validated file or, once ``findings`` has its faults, what is sound in it."""
    file, places = examine(model, data, findings)
    if file is not None:
        return file
    dropped: dict[str, set[int]] = defaultdict(set)
    for place in places:
        match place:
            case _ if "symbols" in place[:-1] and _mend_symbol(data, place):
                pass
            case (str(key), int(position), *_) if key in _ITEMS + _CLAIMS:
                dropped[key].add(position)
            case (str(key), *_) if key in _STAND_INS:
                data[key] = _STAND_INS[key]
            case _:
                findings.close()
    for key, positions in dropped.items():
        entries = (data[key][position] for position in positions if key in _ITEMS)
        findings.faulty.update(str(entry.get("id")) for entry in entries if isinstance(entry, dict))
        data[key] = _dropping(data[key], key, positions, findings)
    file, _ = examine(model, data, Findings(findings.source))
    if file is None:
        raise PaperError(findings.problems)
    return file


def without_dependants(file: PaperFile, findings: Findings) -> PaperFile:
    """The file without the checks and examples that name a faulty item."""
    kept = {}
    for key in _CLAIMS:
        claims = getattr(file, key)
        positions = {i for i, claim in enumerate(claims) if any(map(findings.excuses, _named(claim)))}
        kept[key] = _dropping(claims, key, positions, findings)
    return file.model_copy(update=kept)


def _named(claim: Any) -> list[str]:
    labels = re.findall(r"(?:lhs|rhs|residual)\(\s*([\w.\-]+)", repr(claim))
    for key in ("equation", "premises", "uses", "table", "model"):
        named = getattr(claim, key, None) or []
        labels += [named] if isinstance(named, str) else named
    return labels


def _dropping(entries: list[Any], key: str, positions: set[int], findings: Findings) -> list[Any]:
    findings.source = findings.source.without(key, positions, len(entries))
    return [entry for position, entry in enumerate(entries) if position not in positions]


def _mend_symbol(data: Any, place: Place) -> bool:
    """Keep a faulty symbol declared, so that each use of it is not reported too."""
    depth = place.index("symbols") + 1
    symbols, name = entry_at(data, place[:depth]), place[depth]
    if not isinstance(symbols, dict):
        return False
    spec = symbols[name] if isinstance(symbols[name], dict) else {}
    symbols[name] = {"meaning": ""} | {
        key: value for key, value in spec.items() if key not in place[depth + 1 :]
    }
    return True
