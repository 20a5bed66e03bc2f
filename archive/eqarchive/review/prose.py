"""What the words around a display suggest of it. They are taken to be English."""

import re

from eqarchive.review.facts import Statement
from eqengine.syntax import name_to_latex

PROSE = 250
"""Characters of prose on each side of a display that are taken to speak of it. Tuned."""

_DERIVES = re.compile(
    r"\b(hence|thus|therefore|then|so|gives?|giving|yield\w*|obtain\w*|gets?|finds?|becomes?|follows|lead\w*|"
    r"substitut\w+|insert\w+|plug\w+|combin\w+|solving|rearrang\w+|simplif\w+|result\w*|arrive\w*|have)\b",
    re.IGNORECASE,
)
_CONTRASTS = re.compile(
    r"\b(instead|whereas|similarly|likewise|analog\w+|conversely|otherwise|alternatively|define[ds]?|"
    r"convention|on the other hand|in contrast|wrong|incorrect|mistake)\b",
    re.IGNORECASE,
)


def _lead_in(statement: Statement) -> str:
    """The last sentence before its display."""
    return re.split(r"[.!?]\s+(?=[A-Z])", statement.links[-1].before.strip()[-PROSE:])[-1]


def claims_to_follow(statement: Statement) -> bool:
    return statement.continues_chain or bool(_DERIVES.search(_lead_in(statement)))


def speaks_of(name: str, statement: Statement) -> bool:
    link = statement.links[-1]
    letters = re.sub(r"\\(mathrm|text|rm)|[{}\s]", "", name_to_latex(name))
    nearby = _lead_in(statement) + " " + re.split(r"[.!?]\s", link.after[:PROSE])[0]
    spans = re.findall(r"\$([^$]+)\$|`([^`]+)`", nearby)
    return any(re.sub(r"\\(mathrm|text|rm)|[{}\s]", "", a or b).startswith(letters) for a, b in spans)


def is_a_contrast(statement: Statement) -> bool:
    """Whether it is brought in as a definition or as another case."""
    return bool(_CONTRASTS.search(_lead_in(statement)))
